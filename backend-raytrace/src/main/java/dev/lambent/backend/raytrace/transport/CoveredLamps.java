package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.backend.raytrace.sampling.DiscreteDistribution;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The flat, double-sided lamps that hang just before a ceiling or a wall. Their hidden side makes a small hot spot, which
 * only a few paths would meet, each as a speck. The eye still sees that spot, but the light that gets out of the gap is
 * measured once, and sent into the room from the lamp's open side, where light samples find it.
 */
final class CoveredLamps {
    static final CoveredLamps NONE = new CoveredLamps(Map.of());

    private static final int TRIALS = 1024;

    /** Each measurement costs as much as a few thousand paths, so only the largest lamps get one. */
    private static final int MOST_LAMPS = 64;

    /** The widest gap, over the root of the lamp's area. */
    private static final double WIDEST_GAP = 0.3;

    /** Within this many gaps, 98% of the hidden side's light has landed. */
    private static final float REACH = 8;

    private static final int MOST_BOUNCES = 32;

    /** By object. */
    private final Map<Integer, Cover> covers;

    /**
     * A lamp's hidden side.
     *
     * @param back whether that is its back
     * @param up its normal
     * @param floor the height along that below which a point is outside the gap
     * @param reach the distance within which its light counts as caught in the gap
     * @param escaping the share that gets out again
     */
    private record Cover(boolean back, Vector3 up, double floor, float reach, Vector3 escaping) {}

    private CoveredLamps(Map<Integer, Cover> covers) {
        this.covers = covers;
    }

    static CoveredLamps of(TracedWorld world) {
        List<TracedObject> lamps = world.emitters().largestFirst().stream()
                .filter(shape -> shape.showsBack && shape.object.backMaterial().isEmpty())
                .limit(MOST_LAMPS)
                .toList();
        Map<Integer, Cover> covers = new ConcurrentHashMap<>();
        world.forEachWave(lamps.size(), Monitor.NONE, (wave, lamp) -> {
            Optional<Cover> front = measure(wave, lamps.get(lamp), false);
            Optional<Cover> back = measure(wave, lamps.get(lamp), true);
            if (front.isPresent() != back.isPresent()) {
                covers.put(lamps.get(lamp).index, front.or(() -> back).orElseThrow());
            }
        });
        return new CoveredLamps(Map.copyOf(covers));
    }

    private static Optional<Cover> measure(TracedWave wave, TracedObject lamp, boolean back) {
        wave.clear();
        DiscreteDistribution areas = DiscreteDistribution.ofAreas(lamp.object);
        SplittableRandom random = new SplittableRandom(lamp.index);
        List<PathState> paths = new ArrayList<>();
        Vector3 normal = Vector3.ZERO;
        for (int i = 0; i < TRIALS; i++) {
            float root = (float) Math.sqrt(random.nextDouble());
            float along = random.nextFloat();
            MeshPoint point =
                    MeshPoint.of(lamp.index, areas.pick((i + 0.5) / TRIALS), root * (1 - along), root * along);
            paths.add(wave.start(point.onBack(back), 0, lamp.index, i));
            normal = normal.add(paths.get(i).vector(Field.FACE_NORMAL).mul(1.0 / TRIALS));
        }
        // Under a lamp that faces down, something may stand that the floor lights.
        if (normal.length() < 0.99 || normal.y() < -0.5) {
            return Optional.empty();
        }
        Vector3 onLamp = new Vector3(
                paths.get(0).position(0), paths.get(0).position(1), paths.get(0).position(2));
        wave.emit();
        Vector3 sent = total(paths.stream().filter(path -> path.alive));
        wave.advance();
        Vector3 up = normal;
        double[] heights = paths.stream()
                .mapToDouble(
                        path -> -path.ray.distance * path.vector(Field.VIEW).dot(up))
                .sorted()
                .toArray();
        double gap = heights[TRIALS / 2];
        boolean level = heights[TRIALS / 20] > 0.9 * gap && heights[TRIALS - TRIALS / 20] < 1.1 * gap;
        if (!level || !(gap < WIDEST_GAP * Math.sqrt(areas.total()))) {
            return Optional.empty();
        }
        float reach = REACH * (float) gap;
        Vector3 escaped = escaped(wave, paths, up, gap, reach);
        return Optional.of(new Cover(
                back,
                up,
                up.dot(onLamp) - 0.1 * gap,
                reach,
                new Vector3(share(escaped.x(), sent.x()), share(escaped.y(), sent.y()), share(escaped.z(), sent.z()))));
    }

    /** Follows paths from the ceiling until they leave the gap. */
    private static Vector3 escaped(TracedWave wave, List<PathState> paths, Vector3 up, double gap, float reach) {
        paths.stream().filter(path -> path.ray.distance > reach).forEach(PathState::end);
        Vector3 escaped = Vector3.ZERO;
        for (int bounce = 0; bounce < MOST_BOUNCES && wave.size() > 0; bounce++) {
            wave.sampleBsdf();
            wave.scatter();
            List<PathState> flying = paths.stream().filter(path -> path.alive).toList();
            wave.advance();
            List<PathState> out = flying.stream()
                    .filter(path -> !(Math.abs(
                                    path.ray.distance * path.vector(Field.VIEW).dot(up))
                            < 1.5 * gap))
                    .toList();
            escaped = escaped.add(total(out.stream()));
            out.forEach(PathState::end);
        }
        return escaped;
    }

    private static Vector3 total(Stream<PathState> paths) {
        return paths.map(path -> new Vector3(path.red, path.green, path.blue)).reduce(Vector3.ZERO, Vector3::add);
    }

    private static double share(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }

    /**
     * Changes the {@link Field#EMISSION} of a point on a lamp to what lights a surface.
     *
     * @param distance from that surface
     * @param bounced where the eye's path has bounced so far; light that stays in the gap is not sent from the open side
     */
    void adjust(PathState lamp, float distance, BounceBox bounced) {
        Cover cover = covers.isEmpty() ? null : covers.get(lamp.hit.shape().index);
        if (cover != null && cover.back != lamp.hit.back) {
            lamp.set(
                    Field.EMISSION,
                    lamp.emission(0) * (float) (1 + cover.escaping.x()),
                    lamp.emission(1) * (float) (1 + cover.escaping.y()),
                    lamp.emission(2) * (float) (1 + cover.escaping.z()));
        } else if (cover != null && distance < cover.reach && bounced.reachesBelow(cover.up, cover.floor)) {
            lamp.set(Field.EMISSION, 0, 0, 0);
        }
    }
}
