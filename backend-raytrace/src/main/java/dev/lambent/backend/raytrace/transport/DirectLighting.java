package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.guiding.GuideCell;
import dev.lambent.kernels.LaneBatch;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lights the surfaces of paths, and runs their materials. For one thread. */
final class DirectLighting {
    /** So many stratified samples of a panel leave a few percent of noise on a matte surface. */
    private static final int ESTIMATE_SAMPLES = 16;

    private final TracedWorld world;
    private final LaneBatch batch;
    private final ShadowRays shadowRays;
    private final Screening screening;
    private final LightSampler lights;

    DirectLighting(TracedWorld world, LaneBatch batch, ShadowRays shadowRays, IntFunction<PathState> probes) {
        this.world = world;
        this.batch = batch;
        this.shadowRays = shadowRays;
        screening = new Screening(shadowRays);
        lights = new LightSampler(world, batch, screening, probes);
    }

    void shade(PathQueue paths, Study study, @Nullable Observer observer) {
        study.guidance().ifPresent(guidance -> locate(paths, guidance));
        screening.follow(study.guidance(), observer);
        lights.pickAny(paths, LightSampler.Choice.ALL, study);
        screening.follow(Optional.empty(), null);
        sampleBsdf(paths, study.guidance().isPresent());
        weigh(paths, study.caustics().orElse(null));
        add(paths, study.guided() ? ShadowRays.Glass.PANES : ShadowRays.Glass.SHEETS);
        fill(paths);
        for (int i = 0; observer != null && i < paths.size; i++) {
            observer.bounce(paths.items[i]);
        }
    }

    private static void locate(PathQueue paths, Guidance guidance) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.matteShare = guidance.matteShares().get(path.hit.material().index);
            path.cell = guidance.cells().cell(path.position(0), path.position(1), path.position(2), path.facing());
        }
    }

    void shadeExactly(PathQueue paths) {
        for (int light = 0; light < Math.max(1, lights.count()); light++) {
            lights.pickOne(paths, light);
            sampleBsdf(paths);
            weigh(paths, null);
            add(paths, ShadowRays.Glass.ALL);
        }
        fill(paths);
    }

    /** Finds {@link Field#DIRECT}: what each path's surface reflects from all lights but skies, with little or no noise. */
    void estimate(PathQueue paths, boolean throughGlass) {
        for (int i = 0; i < paths.size; i++) {
            paths.items[i].set(Field.DIRECT, 0, 0, 0);
        }
        for (int light = 0; light < lights.count(); light++) {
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
        lights.pickOne(paths, light);
        sampleBsdf(paths);
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.sampler.index = Integer.divideUnsigned(path.sampler.index, samples);
            path.light.dim(path, Field.REFLECTED, 1f / samples);
        }
        shadowRays.apply(paths, throughGlass ? ShadowRays.Glass.ALL : ShadowRays.Glass.SHEETS);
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
        sampleBsdf(paths, false);
    }

    /** Takes each direction from the BSDF or from the path's cell, and weighs it by the density of that mixture. */
    private void sampleBsdf(PathQueue paths, boolean guided) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (path.hit.material().disperses && !path.dispersed) {
                path.values[Field.SPECTRUM.at()] = 3 * path.draw(PathSampler.FOR_SPECTRUM) - 1.5f;
            }
            path.drawPair(PathSampler.FOR_LOBE);
            // A direction from the guide is wasted on a narrow lobe.
            path.guideChance = guided && path.cell != null && path.cell.guidesBounces() && path.hit.material().guided
                    ? GuideCell.GUIDED_SHARE * path.matteShare * path.matteShare
                    : 0;
            if (path.hit.material().transmits || path.guideChance > 0) {
                path.values[Field.RANDOM.at() + 2] = path.draw(PathSampler.FOR_LOBE_CHOICE);
            }
            path.set(Field.GUIDED, 0, 0, 0);
            if (path.cell != null && path.guideChance > 0 && path.get(Field.RANDOM, 2) < path.guideChance) {
                path.set(Field.GUIDED, path.get(Field.RANDOM, 0), path.get(Field.RANDOM, 1), 0);
                path.cell.sampleDirection(path.values, Field.GUIDED.at());
            }
        }
        paths.run(batch, world.materialCount(), material -> material.scatter);
        for (int i = 0; i < paths.size; i++) {
            paths.items[i].weighGuide();
        }
    }

    /** A path that finds no light gets a probe of length 0 along its normal. */
    void sampleLights(PathQueue paths, Study study) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.setProbe(path.normal(0), path.normal(1), path.normal(2), 0);
        }
        lights.pickAny(paths, LightSampler.Choice.ALL, study);
    }

    /** Samples a light for each path, and leaves its irradiance, after the cosine and shadows, in the path's reservoir. */
    void irradiate(PathQueue paths, LightSampler.Choice choice, Study study) {
        lights.pickAny(paths, choice, study);
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            float cosine = Math.max(0, path.dot(Field.TO_LIGHT, Field.FACE_NORMAL));
            path.light.dim(cosine, cosine, cosine);
        }
        shadowRays.apply(paths, ShadowRays.Glass.SHEETS);
    }

    /** Multiplies each light sample by the BSDF, less the share that photons stand for. */
    private static void weigh(PathQueue paths, @Nullable Caustics caustics) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            Reservoir light = path.light;
            float rival = path.get(Field.REFLECTED_DENSITY, 0);
            boolean wanted = path.seesCaustics || rival <= PathState.SPECULAR_DENSITY;
            float share = caustics != null && isLeftTo(caustics, path) ? 1 - caustics.sharpness.ofLight(path) : 1;
            if (light.density == 0 && path.isLitFromBehind()) {
                light.dim(path, Field.TRANSMITTED, path.seesCaustics ? 1 : 0);
            } else {
                light.dim(path, Field.REFLECTED, wanted ? share * Reservoir.powerHeuristic(light.density, rival) : 0);
            }
        }
    }

    /** Returns whether photons carry on what a path's surface reflects sharply of its light sample. */
    private static boolean isLeftTo(Caustics caustics, PathState path) {
        Reservoir light = path.light;
        return light.density == 0
                && (light.caustic || (path.scattered && light.distance > 0 && caustics.startOn(path.hit.material())));
    }

    private void add(PathQueue paths, ShadowRays.Glass glass) {
        shadowRays.apply(paths, glass);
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
