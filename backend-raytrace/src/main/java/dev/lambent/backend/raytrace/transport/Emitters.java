package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.raytrace.sampling.DiscreteDistribution;
import dev.lambent.backend.raytrace.sampling.LightTree;
import dev.lambent.kernels.LaneBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects that glow, as one light. An object is picked by its power and nearness, and a point of it evenly. */
final class Emitters {
    /** How many points tell an object's mean emission. What they miss is still found by the paths that hit it. */
    private static final int TRIALS = 256;

    private final List<TracedObject> shapes = new ArrayList<>();
    private final List<DiscreteDistribution> triangles = new ArrayList<>();
    private final @Nullable LightTree tree;

    /** By object of the world, its number among these, or -1. */
    private final int[] numbers;

    Emitters(List<TracedObject> all, boolean shining) {
        PathState[] probes = Stream.generate(PathState::probe).limit(TRIALS).toArray(PathState[]::new);
        numbers = new int[all.size()];
        Arrays.fill(numbers, -1);
        LaneBatch batch = new LaneBatch();
        List<Double> power = new ArrayList<>();
        for (TracedObject shape : all) {
            if (!shining || !(emits(shape, false) || emits(shape, true))) {
                continue;
            }
            DiscreteDistribution areas = DiscreteDistribution.ofAreas(shape.object);
            double own = areas.total() > 0 ? areas.total() * meanEmission(shape, areas, probes, batch) : 0;
            if (own > 0) {
                numbers[shape.index] = shapes.size();
                shapes.add(shape);
                triangles.add(areas);
                power.add(own);
            }
        }
        tree = shapes.isEmpty()
                ? null
                : new LightTree(
                        shapes.stream().map(shape -> shape.box).toList(),
                        power.stream().mapToDouble(Double::doubleValue).toArray());
    }

    List<TracedObject> largestFirst() {
        return shapes.stream()
                .sorted(Comparator.comparingDouble(
                        shape -> -triangles.get(numbers[shape.index]).total()))
                .toList();
    }

    static boolean emits(TracedObject shape, boolean back) {
        return shape.material(back).lit && shape.material(back).emissive && (!back || shape.showsBack);
    }

    private static double meanEmission(
            TracedObject shape, DiscreteDistribution areas, PathState[] probes, LaneBatch batch) {
        double sum = 0;
        for (boolean back : new boolean[] {false, true}) {
            if (!emits(shape, back)) {
                continue;
            }
            for (int i = 0; i < TRIALS; i++) {
                probes[i].begin(0, shape.index, i, false);
                probes[i].drawPair(PathSampler.FOR_LIGHT);
                place(probes[i], shape, areas.pick((i + 0.5) / TRIALS), probes[i], back);
                probes[i].set(Field.VIEW, probes[i].normal(0), probes[i].normal(1), probes[i].normal(2));
            }
            shape.material(back).emission.run(batch, probes, 0, TRIALS);
            for (int i = 0; i < TRIALS; i++) {
                sum += probes[i].greatest(Field.EMISSION);
            }
        }
        return sum / TRIALS;
    }

    private static void place(PathState probe, TracedObject shape, int triangle, PathState random, boolean back) {
        float root = (float) Math.sqrt(random.get(Field.RANDOM, 0));
        float along = random.get(Field.RANDOM, 1);
        shape.place(probe, triangle, root * (1 - along), root * along, back);
        probe.footprint.atHit = 16 * probe.hit.gap;
    }

    boolean isEmpty() {
        return shapes.isEmpty();
    }

    /**
     * Puts a probe on a glowing point that faces a path, and gives the path all of its light-sample fields but the radiance.
     *
     * @return whether that side of it glows
     */
    boolean sample(PathState path, PathState probe, LightTree.Query query) {
        locate(query, path.position(0), path.position(1), path.position(2));
        int picked = requireNonNull(tree).pick(query, shapes.size() > 1 ? path.draw(PathSampler.FOR_EMITTER) : 0);
        TracedObject shape = shapes.get(picked);
        int triangle = triangles.get(picked).pick(path.draw(PathSampler.FOR_TRIANGLE));
        place(probe, shape, triangle, path, false);
        float x = probe.position(0) - path.position(0);
        float y = probe.position(1) - path.position(1);
        float z = probe.position(2) - path.position(2);
        float distance = (float) Math.sqrt(x * x + y * y + z * z);
        float nearness = 1 / distance;
        path.set(Field.LAMP_DIRECTION, x * nearness, y * nearness, z * nearness);
        probe.set(Field.VIEW, -x * nearness, -y * nearness, -z * nearness);
        float cosine = probe.dot(Field.VIEW, Field.FACE_NORMAL);
        if (!(Math.abs(cosine) > 1e-6f) || !emits(shape, cosine < 0)) {
            return false;
        }
        if (cosine < 0) {
            place(probe, shape, triangle, path, true);
        }
        path.values[Field.LAMP_DISTANCE.at()] = distance - probe.hit.gap / Math.abs(cosine);
        path.values[Field.LAMP_DENSITY.at()] = density(picked, query.chance, distance, cosine);
        return true;
    }

    /** Returns how likely the point that a path has met is to be picked from where its ray started, per steradian. */
    float density(PathState path, LightTree.Query query) {
        int number = numbers[path.hit.shape().index];
        if (tree == null || number < 0) {
            return 0;
        }
        locate(query, path.ray.originX, path.ray.originY, path.ray.originZ);
        return density(number, tree.chance(query, number), path.ray.distance, path.dot(Field.VIEW, Field.FACE_NORMAL));
    }

    private float density(int number, float chance, float distance, float cosine) {
        return chance / (float) triangles.get(number).total() * distance * distance / Math.abs(cosine);
    }

    private static void locate(LightTree.Query query, float x, float y, float z) {
        query.x = x;
        query.y = y;
        query.z = z;
        query.normalX = 0;
        query.normalY = 0;
        query.normalZ = 0;
    }
}
