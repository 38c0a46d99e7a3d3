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

    long rays;

    private final TracedWorld world;
    private final Traversal traversal;
    private final LaneBatch batch;
    private final IntFunction<PathState> probes;
    private final Ray ray = new Ray();
    private final PathQueue owners = new PathQueue();
    private final PathQueue walking = new PathQueue();

    ShadowRays(TracedWorld world, Traversal traversal, LaneBatch batch, IntFunction<PathState> probes) {
        this.world = world;
        this.traversal = traversal;
        this.batch = batch;
        this.probes = probes;
    }

    /** @param throughGlass whether light is taken to pass straight through glass that would really bend it */
    void apply(PathQueue paths, boolean throughGlass) {
        owners.clear();
        walking.clear();
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (!path.light.shines() || !(path.light.distance > path.light.near)) {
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
                probe.inMedium = false;
                owners.add(path);
                walking.add(probe);
            }
        }
        for (int layer = 0; layer < Intersector.MAX_LAYERS && walking.size > 0; layer++) {
            step();
            walking.run(batch, world.materialCount(), material -> requireNonNull(material.cover));
            filter(throughGlass);
        }
    }

    /** Finds the transmittance along each path's probe, and leaves its reservoir as it was. */
    void measure(PathQueue paths) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            Arrays.fill(path.transmittance, 1);
            path.light.swap(path.transmittance);
        }
        apply(paths, false);
        for (int i = 0; i < paths.size; i++) {
            paths.items[i].light.swap(paths.items[i].transmittance);
        }
    }

    private static void spawnShadowRay(PathState path, Ray toLight) {
        path.spawnRay(toLight, path.scattersFrom(Field.TO_LIGHT));
        float distance = path.light.distance;
        // The light's point as seen from the lifted origin, over the distance.
        float spawnRay = path.hit.gap / distance;
        float x = path.get(Field.TO_LIGHT, 0) - spawnRay * path.get(Field.FACE_NORMAL, 0);
        float y = path.get(Field.TO_LIGHT, 1) - spawnRay * path.get(Field.FACE_NORMAL, 1);
        float z = path.get(Field.TO_LIGHT, 2) - spawnRay * path.get(Field.FACE_NORMAL, 2);
        float length = (float) Math.sqrt(x * x + y * y + z * z);
        toLight.directionX = x / length;
        toLight.directionY = y / length;
        toLight.directionZ = z / length;
        toLight.near = path.light.near;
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
            if (!owners.items[i].light.shines() || !traversal.nearest(own, false)) {
                continue;
            }
            world.shapes.get(own.instance).place(probe, own.triangle, own.u, own.v, own.back);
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

    private void filter(boolean throughGlass) {
        for (int i = 0; i < walking.size; i++) {
            PathState probe = walking.items[i];
            Reservoir light = owners.items[i].light;
            float bent = throughGlass && light.density == 0 ? 1 : 0;
            float length = probe.inMedium ? probe.ray.distance - probe.ray.near : 0;
            light.dim(passed(probe, 0, bent, length), passed(probe, 1, bent, length), passed(probe, 2, bent, length));
            probe.cross(probe);
            probe.ray.near = probe.ray.distance * Intersector.BEYOND;
        }
    }

    private static float passed(PathState probe, int channel, float bent, float length) {
        float share = probe.get(Field.PASSED, channel) + bent * probe.get(Field.BENT, channel);
        return length > 0 ? share * (float) StrictMath.exp(-probe.medium[channel] * length) : share;
    }
}
