package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.backend.raytrace.bvh.Traversal;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Traces shadow rays, and multiplies the light that each path has sampled by their transmittance. For one thread. */
final class ShadowRays {
    /** A shadow ray stops this short of its light, so that a ceiling does not hide a panel that lies on it. */
    static final float SHORT = 1 - 0x1p-13f;

    /** Below this cosine with a face, a shadow ray starts from the smooth surface that the face stands for. */
    private static final float TERMINATOR = 0.1f;

    /** What lets the light of a point through. */
    enum Glass {
        /** Only clear sheets. */
        SHEETS,
        /** Also smooth solids that leave its {@linkplain Deflection direction} as it was. */
        PANES,
        /** All glass, as if none bent it. */
        ALL,
        /** The same for extended lights too, which is right where no path goes on to find them. */
        ALL_FOR_EVERY_LIGHT
    }

    long rays;

    private final TracedWorld world;
    private final Traversal traversal;
    private final LaneBatch batch;
    private final IntFunction<PathState> probes;
    private final Contacts contacts;
    private final Ray ray = new Ray();
    private final PathQueue owners = new PathQueue();
    private final PathQueue walking = new PathQueue();

    ShadowRays(TracedWorld world, Traversal traversal, LaneBatch batch, IntFunction<PathState> probes) {
        this.world = world;
        this.traversal = traversal;
        this.batch = batch;
        this.probes = probes;
        contacts = new Contacts(world, traversal);
    }

    void apply(PathQueue paths, Glass glass) {
        owners.clear();
        walking.clear();
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (!path.light.shines() || path.light.clear || !(path.light.distance > path.light.near)) {
                continue;
            }
            rays++;
            spawnShadowRay(path, ray);
            Traversal.Shadow shadow = traversal.shadow(ray);
            if (shadow == Traversal.Shadow.BLOCKED) {
                path.light.dim(0, 0, 0);
            } else if (shadow == Traversal.Shadow.PARTIAL) {
                PathState probe = probes.apply(owners.size);
                spawnShadowRay(path, probe.ray);
                probe.setDirection(ray.directionX, ray.directionY, ray.directionZ);
                probe.values[Field.DISTANCE.at()] = ray.distance;
                probe.footprint.atHit = path.footprint.atHit;
                probe.media.copy(path.media);
                if (path.isLitFromBehind()) {
                    probe.media.cross(path);
                }
                probe.deflection.begin(probe);
                owners.add(path);
                walking.add(probe);
            }
        }
        for (int layer = 0; layer < Intersector.MAX_LAYERS && walking.size > 0; layer++) {
            step();
            walking.run(batch, world.materialCount(), material -> requireNonNull(material.cover));
            filter(glass);
        }
    }

    /** Tells what lies between a path's surface and the sample in its light-sample fields, which is in front. */
    Traversal.Shadow test(PathState path) {
        rays++;
        spawn(path, Field.LAMP_DIRECTION, path.get(Field.LAMP_DISTANCE, 0), false, ray);
        ray.near = 0;
        return traversal.shadow(ray);
    }

    /** Finds the transmittance along each path's probe, and leaves its reservoir as it was. */
    void measure(PathQueue paths, Glass glass) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            Arrays.fill(path.transmittance, 1);
            path.light.swap(path.transmittance);
        }
        apply(paths, glass);
        for (int i = 0; i < paths.size; i++) {
            paths.items[i].light.swap(paths.items[i].transmittance);
        }
    }

    private static void spawnShadowRay(PathState path, Ray toLight) {
        spawn(
                path,
                Field.TO_LIGHT,
                path.light.distance,
                path.isLitFromBehind() || path.scattersFrom(Field.TO_LIGHT),
                toLight);
        toLight.near = path.light.near;
    }

    private static void spawn(PathState path, Field direction, float distance, boolean behind, Ray toLight) {
        path.spawnRay(toLight, behind);
        if (!behind && path.dot(direction, Field.FACE_NORMAL) < TERMINATOR) {
            path.hit.shape().liftToSmoothSurface(path.hit, toLight);
        }
        // The light's point as seen from the lifted origin, over the distance.
        float x = path.get(direction, 0) - (toLight.originX - path.position(0)) / distance;
        float y = path.get(direction, 1) - (toLight.originY - path.position(1)) / distance;
        float z = path.get(direction, 2) - (toLight.originZ - path.position(2)) / distance;
        float length = (float) Math.sqrt(x * x + y * y + z * z);
        toLight.directionX = x / length;
        toLight.directionY = y / length;
        toLight.directionZ = z / length;
        toLight.distance = distance * length * SHORT;
    }

    /** Moves each probe to the next surface, and drops those that have reached their light. */
    private void step() {
        int kept = 0;
        rays += walking.size;
        for (int i = 0; i < walking.size; i++) {
            PathState probe = walking.items[i];
            Ray own = probe.ray;
            own.distance = probe.get(Field.DISTANCE, 0);
            if (!owners.items[i].light.shines()) {
                continue;
            }
            if (!traversal.nearest(own, false)) {
                if (!probe.deflection.isNone()) {
                    owners.items[i].light.dim(0, 0, 0);
                }
                continue;
            }
            world.shapes.get(own.instance).place(probe, own.triangle, own.u, own.v, own.back);
            contacts.resolve(probe);
            if (probe.hit.material().isOpaque()) {
                owners.items[i].light.dim(0, 0, 0);
            } else {
                owners.items[kept] = owners.items[i];
                walking.items[kept++] = probe;
            }
        }
        walking.size = kept;
        owners.size = kept;
    }

    private void filter(Glass glass) {
        for (int i = 0; i < walking.size; i++) {
            PathState probe = walking.items[i];
            Reservoir light = owners.items[i].light;
            // Paths find an extended light through any glass by themselves.
            Glass passing = light.density == 0 || glass == Glass.ALL_FOR_EVERY_LIGHT ? glass : Glass.SHEETS;
            light.dim(passed(probe, 0, passing), passed(probe, 1, passing), passed(probe, 2, passing));
            if (passing == Glass.PANES && !probe.isOnHiddenBoundary() && probe.greatest(Field.PANE) > 0) {
                probe.findOuterIndex();
                probe.deflection.refract(probe);
            }
            probe.media.cross(probe);
            probe.ray.near = probe.ray.distance * Intersector.BEYOND;
        }
    }

    private static float passed(PathState probe, int channel, Glass glass) {
        float bent = glass == Glass.SHEETS ? 0 : probe.get(glass == Glass.PANES ? Field.PANE : Field.BENT, channel);
        float share = probe.isOnHiddenBoundary() ? 1 : probe.get(Field.PASSED, channel) + bent;
        float length = probe.ray.distance - probe.ray.near;
        return probe.media.absorbs()
                ? share * (float) StrictMath.exp(-probe.media.absorption(channel) * length)
                : share;
    }
}
