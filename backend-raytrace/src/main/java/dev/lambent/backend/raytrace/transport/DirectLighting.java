package dev.lambent.backend.raytrace.transport;

import dev.lambent.kernels.LaneBatch;
import java.util.function.IntFunction;

/** Samples the lights from the surfaces of paths, and runs their materials. For one thread. */
final class DirectLighting {
    /** So many stratified samples of a panel leave a few percent of noise on a matte surface. */
    private static final int ESTIMATE_SAMPLES = 16;

    /** The cosine below which light counts as wrapped. It is that of the rasterisers, so that their shadows agree. */
    private static final float GRAZING = 0.05f;

    private final TracedWorld world;
    private final LaneBatch batch;
    private final ShadowRays shadowRays;
    private final IntFunction<PathState> probes;
    private final PathQueue owners = new PathQueue();
    private final PathQueue glowing = new PathQueue();

    DirectLighting(TracedWorld world, LaneBatch batch, ShadowRays shadowRays, IntFunction<PathState> probes) {
        this.world = world;
        this.batch = batch;
        this.shadowRays = shadowRays;
        this.probes = probes;
    }

    /** Returns the number of lights, where all glowing objects together count as the last. */
    private int count() {
        return world.lamps.size() + (world.emitters().isEmpty() ? 0 : 1);
    }

    void shade(PathQueue paths) {
        pick(paths, 0, count());
        reflect(paths, false);
        fill(paths);
    }

    void shadeExactly(PathQueue paths) {
        for (int light = 0; light < Math.max(1, count()); light++) {
            pick(paths, light, Math.min(light + 1, count()));
            reflect(paths, true);
        }
        fill(paths);
    }

    /** Finds {@link Field#DIRECT}: what each path's surface reflects from all lights but skies, with little or no noise. */
    void estimate(PathQueue paths, boolean throughGlass) {
        for (int i = 0; i < paths.size; i++) {
            paths.items[i].set(Field.DIRECT, 0, 0, 0);
        }
        for (int light = 0; light < count(); light++) {
            boolean lamp = light < world.lamps.size();
            if (lamp && world.lamps.get(light).sky()) {
                continue;
            }
            int samples = lamp && world.lamps.get(light).along().isEmpty() ? 1 : ESTIMATE_SAMPLES;
            for (int sample = 0; sample < samples; sample++) {
                addToEstimate(paths, light, sample, samples, throughGlass);
            }
        }
    }

    /** The samples of a path are an aligned block of its Sobol sequence. */
    private void addToEstimate(PathQueue paths, int light, int sample, int samples, boolean throughGlass) {
        for (int i = 0; i < paths.size; i++) {
            paths.items[i].sampler.index = paths.items[i].sampler.index * samples + sample;
        }
        pick(paths, light, light + 1);
        sampleBsdf(paths);
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.sampler.index = Integer.divideUnsigned(path.sampler.index, samples);
            path.light.dim(path, Field.REFLECTED, 1f / samples);
        }
        shadowRays.apply(paths, throughGlass);
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.set(
                    Field.DIRECT,
                    path.get(Field.DIRECT, 0) + path.light.red,
                    path.get(Field.DIRECT, 1) + path.light.green,
                    path.get(Field.DIRECT, 2) + path.light.blue);
        }
    }

    void sampleBsdf(PathQueue paths) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (path.hit.material().disperses && !path.dispersed) {
                path.values[Field.SPECTRUM.at()] = 3 * path.draw(PathSampler.FOR_SPECTRUM) - 1.5f;
            }
            path.drawPair(PathSampler.FOR_LOBE);
            if (!path.hit.material().isOpaque()) {
                path.values[Field.RANDOM.at() + 2] = path.draw(PathSampler.FOR_LOBE_CHOICE);
            }
        }
        paths.run(batch, world.materialCount(), material -> material.scatter);
    }

    /** A path that finds no light gets a probe of length 0 along its normal. */
    void sampleLights(PathQueue paths) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.setProbe(path.normal(0), path.normal(1), path.normal(2), 0);
        }
        pick(paths, 0, count());
    }

    /** Samples a light for each path, and leaves its irradiance, after the cosine and shadows, in the path's reservoir. */
    void irradiate(PathQueue paths, boolean fromSurfaces) {
        pick(paths, 0, fromSurfaces ? count() : world.lamps.size());
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            float cosine = Math.max(0, path.dot(Field.TO_LIGHT, Field.FACE_NORMAL));
            path.light.dim(cosine, cosine, cosine);
        }
        shadowRays.apply(paths, false);
    }

    private void pick(PathQueue paths, int first, int end) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.drawPair(PathSampler.FOR_LIGHT);
            path.light.clear(end - first > 1 ? path.draw(PathSampler.FOR_LIGHT_CHOICE) : 0);
        }
        for (int light = first; light < end; light++) {
            if (light == world.lamps.size()) {
                offerEmitters(paths);
                continue;
            }
            TracedLight lamp = world.lamps.get(light);
            paths.run(batch, lamp.sample());
            for (int i = 0; i < paths.size; i++) {
                paths.items[i].light.offer(paths.items[i], lamp.shadows());
            }
        }
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.light.settle();
            path.light.near = isWrapped(path) ? path.hit.shape().leaveSphere(path, Field.TO_LIGHT) : 0;
        }
    }

    /** Light that wraps past the terminator is hidden only by what lies outside the object's bounding sphere. */
    private static boolean isWrapped(PathState path) {
        return path.hit.material().wraps
                && (path.dot(Field.TO_LIGHT, Field.NORMAL) < GRAZING
                        || path.dot(Field.TO_LIGHT, Field.FACE_NORMAL) < GRAZING);
    }

    private void offerEmitters(PathQueue paths) {
        owners.clear();
        glowing.clear();
        Emitters emitters = world.emitters();
        for (int i = 0; i < paths.size; i++) {
            PathState probe = probes.apply(glowing.size);
            if (emitters.sample(paths.items[i], probe)) {
                owners.add(paths.items[i]);
                glowing.add(probe);
            }
            if (glowing.size == LaneBatch.CAPACITY || i == paths.size - 1) {
                offerGlowing();
            }
        }
    }

    /** Taking a batch at a time keeps the probes in the cache. */
    private void offerGlowing() {
        glowing.run(batch, world.materialCount(), material -> material.emission);
        for (int i = 0; i < glowing.size; i++) {
            PathState probe = glowing.items[i];
            PathState path = owners.items[i];
            float opacity = probe.get(Field.OPACITY, 0);
            path.set(
                    Field.LAMP_RADIANCE,
                    opacity * probe.emission(0),
                    opacity * probe.emission(1),
                    opacity * probe.emission(2));
            path.light.offer(path, true);
        }
        owners.clear();
        glowing.clear();
    }

    private void reflect(PathQueue paths, boolean throughGlass) {
        sampleBsdf(paths);
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            Reservoir light = path.light;
            float rival = path.get(Field.REFLECTED_DENSITY, 0);
            boolean wanted = path.seesCaustics || rival <= PathState.SPECULAR_DENSITY;
            light.dim(path, Field.REFLECTED, wanted ? Reservoir.powerHeuristic(light.density, rival) : 0);
        }
        shadowRays.apply(paths, throughGlass);
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.add(path.light.red, path.light.green, path.light.blue);
        }
    }

    /** Ambient light stands for light that has bounced already, so it does not bounce again. */
    static void fill(PathQueue paths) {
        for (int i = 0; i < paths.size; i++) {
            if (paths.items[i].diffuseBounces == 0) {
                paths.items[i].add(SampleSums.LIT, Field.FILL, 1);
            }
        }
    }
}
