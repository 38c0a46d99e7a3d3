package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Assembly;
import dev.lambent.backend.ShadowFloor;
import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.surface.SurfacePoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Darkens the background where camera paths cross a {@link ShadowFloor}, by the share of the direct light that objects
 * take from a white matte surface there. The floor is no object, so it hides and reflects nothing. For one thread.
 */
final class ShadowCatcher {
    /** The share is a ratio of two estimates, which needs several samples to have little bias. */
    private static final int SAMPLES = 8;

    /** An extended light that is this many of the floor's radii away is a sky. */
    private static final double FAR_RADII = 1e4;

    private final TracedWorld world;
    private final TracedWave wave;
    private final List<Crossing> crossings = new ArrayList<>();
    private Optional<Floor> floor = Optional.empty();

    /**
     * The floor of one view.
     *
     * @param kernel takes the distance from the centre in radii and, as the random pair, the place in the picture; gives the
     *     share of the shadow that shows as the opacity, and the light that casts none as the fill
     * @param underEvenSky whether no light casts shadows, so that an even sky stands in for them
     */
    record Floor(ShadowFloor disc, Viewport viewport, PathKernel kernel, boolean underEvenSky) {
        static Optional<Floor> of(TracedWorld world, Viewport viewport) {
            return viewport.floor().filter(disc -> !world.shapes.isEmpty()).map(disc -> {
                Assembly assembly = world.stage.assemble();
                Vec3 up = Vec3.of(Scalar.ZERO, Scalar.ONE, Scalar.ZERO);
                PathKernel kernel = new KernelBuilder(assembly)
                        .put(Field.OPACITY, ShadowFloor.fade(Field.DISTANCE.scalar(), Field.RANDOM.pair()))
                        .put(Field.FILL, assembly.fill(SurfacePoint.of(Field.FROM.vector(), up, up)))
                        .finish(world.kernels);
                return new Floor(disc, viewport, kernel, world.lamps.stream().noneMatch(TracedLight::shadows));
            });
        }
    }

    /**
     * A path on the floor.
     *
     * @param seen the red, green and blue that the background gave it
     * @param clear how much of a transparent background it saw
     */
    private record Crossing(int slot, int seed, int index, Vector3 point, Vector3 seen, float clear) {}

    ShadowCatcher(TracedWorld world, TracedWave wave) {
        this.world = world;
        this.wave = wave;
    }

    /** Begins a wave of camera paths. */
    void start(Optional<Floor> ofView) {
        floor = ofView;
        crossings.clear();
    }

    /** Takes paths that have just ended a flight. All objects lie above the floor, so only those that escaped can cross it. */
    void record(PathQueue paths) {
        for (int i = 0; floor.isPresent() && i < paths.size; i++) {
            PathState path = paths.items[i];
            Ray ray = path.ray;
            ShadowFloor disc = floor.get().disc;
            double along = (disc.center().y() - ray.originY) / ray.directionY;
            if (path.fromEye && ray.instance < 0 && ray.directionY < 0 && along > 0) {
                Vector3 point = new Vector3(
                        ray.originX + along * ray.directionX, disc.center().y(), ray.originZ + along * ray.directionZ);
                if (point.sub(disc.center()).length() < disc.radius()) {
                    cross(path, point, floor.get().viewport.background());
                }
            }
        }
    }

    private void cross(PathState path, Vector3 point, Background background) {
        float alpha = background.equals(Background.ENVIRONMENT) ? 1 : (float) background.alpha();
        Vector3 seen = new Vector3(
                        path.red * path.emission(0), path.green * path.emission(1), path.blue * path.emission(2))
                .mul(alpha);
        float clear = (1 - alpha) * path.leastWeight();
        seen = seen.add(new Vector3(path.red, path.green, path.blue).mul(1 - alpha))
                .sub(new Vector3(clear, clear, clear));
        crossings.add(new Crossing(path.slot, path.sampler.seed, path.sampler.index, point, seen, clear));
    }

    /** Casts the shadows, once the wave has been traced. It takes the number of each slot's pixel, counted along the rows. */
    void finish(IntUnaryOperator pixels) {
        if (!crossings.isEmpty()) {
            darken(floor.orElseThrow(), pixels);
        }
        start(Optional.empty());
    }

    private void darken(Floor on, IntUnaryOperator pixels) {
        for (int i = 0; i < wave.size(); i++) {
            wave.path(i).end();
        }
        // This drops the paths that have ended, so that those below can use their memory.
        wave.select(false);
        crossings.forEach(crossing -> place(on, crossing, pixels.applyAsInt(crossing.slot)));
        PathQueue paths = wave.select(false);
        paths.run(wave.batch, on.kernel);
        float[] lost = new float[3 * paths.size];
        float[] total = new float[paths.size];
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (int i = 0; i < paths.size; i++) {
                paths.items[i].sampler.index = SAMPLES * crossings.get(i).index + sample;
            }
            measure(on, paths, lost, total);
        }
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            float fill = on.underEvenSky
                    ? 0
                    : luminance(path.get(Field.FILL, 0), path.get(Field.FILL, 1), path.get(Field.FILL, 2));
            float[] darkness = new float[3];
            for (int channel = 0; channel < 3; channel++) {
                float loss = lost[3 * i + channel];
                float share = loss > 0 ? loss / (total[i] + SAMPLES * (float) Math.PI * fill) : 0;
                darkness[channel] = Math.min(1, share * (float) on.disc.strength()) * path.get(Field.OPACITY, 0);
            }
            apply(on, crossings.get(i), darkness);
        }
    }

    private void place(Floor on, Crossing crossing, int pixel) {
        PathState path = wave.add();
        path.begin(crossing.slot, crossing.seed, crossing.index, false);
        path.hit.moveTo(world.shapes.get(0), 0, 0, 0, false);
        path.hit.setMaterial(world.white);
        path.hit.detailed = true;
        path.hit.gap = 1e-6f * (float) on.disc.radius();
        path.footprint.atHit = 16 * path.hit.gap;
        Vector3 point = crossing.point;
        for (Field field : List.of(Field.POSITION, Field.FROM)) {
            path.set(field, (float) point.x(), (float) point.y(), (float) point.z());
        }
        for (Field field : List.of(Field.NORMAL, Field.FACE_NORMAL, Field.VIEW)) {
            path.set(field, 0, 1, 0);
        }
        int width = on.viewport.size().width();
        int row = pixel / width;
        path.set(
                Field.RANDOM,
                (pixel % width + 0.5f) / width,
                (row + 0.5f) / on.viewport.size().height(),
                0);
        path.values[Field.DISTANCE.at()] = (float) (point.sub(on.disc.center()).length() / on.disc.radius());
    }

    /** Adds one sample of each path's irradiance to the total, and the part of it that is hidden to the loss. */
    private void measure(Floor on, PathQueue paths, float[] lost, float[] total) {
        if (on.underEvenSky) {
            for (int i = 0; i < paths.size; i++) {
                aimAtSky(paths.items[i]);
            }
        } else {
            wave.sampleLights();
        }
        wave.traceProbes(ShadowRays.Glass.ALL_FOR_EVERY_LIGHT);
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            float light = on.underEvenSky
                    ? 1
                    : Math.max(0, path.probeDirection(1))
                            * luminance(path.incident(0), path.incident(1), path.incident(2));
            // A sky's faint shadow would fill the picture, so it is kept near the objects, as the rasterisers keep it.
            boolean sky =
                    on.underEvenSky || (path.light.density > 0 && path.light.distance > on.disc.radius() * FAR_RADII);
            double near = sky
                    ? ShadowFloor.contactFade(on.disc.footprint(), on.disc.rim(), path.position(0), path.position(2))
                    : 1;
            total[i] += light;
            for (int channel = 0; channel < 3; channel++) {
                lost[3 * i + channel] += (float) near * light * (1 - path.transmittance(channel));
            }
        }
    }

    /** Lifts an even point of the unit disc to the hemisphere, which distributes it by the cosine. */
    private static void aimAtSky(PathState path) {
        float squared = path.random(0);
        double angle = 2 * Math.PI * path.random(1);
        path.setProbe(
                (float) (Math.sqrt(squared) * StrictMath.cos(angle)),
                (float) Math.sqrt(1 - squared),
                (float) (Math.sqrt(squared) * StrictMath.sin(angle)),
                Float.MAX_VALUE);
    }

    private static float luminance(float red, float green, float blue) {
        return 0.2126f * red + 0.7152f * green + 0.0722f * blue;
    }

    private void apply(Floor on, Crossing crossing, float[] darkness) {
        boolean sky = on.viewport.background().equals(Background.ENVIRONMENT);
        float[] seen = {(float) crossing.seen.x(), (float) crossing.seen.y(), (float) crossing.seen.z()};
        wave.sums.add(
                crossing.slot,
                sky ? SampleSums.LIT : SampleSums.PLAIN,
                -darkness[0] * seen[0],
                -darkness[1] * seen[1],
                -darkness[2] * seen[2]);
        wave.sums.count(
                crossing.slot, SampleSums.CLEAR, -(darkness[0] + darkness[1] + darkness[2]) / 3 * crossing.clear);
        wave.guides.meetFloor(crossing.slot, sky ? seen : new float[3]);
    }
}
