package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.bvh.Bvh;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;
import java.util.Optional;
import java.util.function.Function;

/**
 * What is worked out for one view before its paths are traced. The effort is a small share of the picture's own.
 *
 * @param bvh the tree that suits the number of paths
 * @param guided whether the integrator {@linkplain World#guided asked} for the rest
 * @param sky absent if the picture is too small or too open to repay it
 * @param guidance likewise
 * @param caustics absent if the scene has none
 */
record Study(
        Bvh bvh, boolean guided, Optional<SkySamples> sky, Optional<Guidance> guidance, Optional<Caustics> caustics) {
    // Trial paths and photons, for each path of the picture.
    private static final double TRIAL_SHARE = 1 / 32.0;
    private static final double PHOTON_SHARE = 1 / 32.0;

    private static final int FEWEST_TRIALS = 4 * Wave.SIZE;
    private static final int MOST_TRIALS = 1 << 18;
    private static final int FEWEST_PHOTONS = 1 << 16;
    private static final int MOST_PHOTONS = 1 << 21;

    static Study plain(Bvh bvh) {
        return new Study(bvh, false, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Studies a view that is to get some paths in all. */
    static Study of(TracedWorld world, Estimator estimator, Viewport viewport, long paths, int seed, Monitor monitor) {
        Bvh bvh = world.bvhFor(paths);
        if (!(estimator instanceof GuidedEstimator) || !viewport.showsObjects()) {
            return plain(bvh);
        }
        world.prepareCoveredLamps();
        int photons = (int) Math.min(
                MOST_PHOTONS, Math.max(PHOTON_SHARE * paths, Math.min(FEWEST_PHOTONS, 0.5 * paths + Wave.SIZE)));
        Function<Sharpness, Optional<Caustics>> caustics =
                sharpness -> Caustics.of(world, sharpness, photons, seed, monitor.part(0, 0));
        int trials = (int) Math.min(MOST_TRIALS, TRIAL_SHARE * paths);
        Optional<Study> learnt = Optional.empty();
        if (trials >= FEWEST_TRIALS) {
            Study exploring =
                    new Study(bvh, true, SkySamples.of(world.lampTree().few, seed), Optional.empty(), Optional.empty());
            learnt = new Trials(world, estimator, viewport, seed)
                    .learn(exploring, trials, () -> caustics.apply(Sharpness.HIGHLIGHTS), monitor);
        }
        return learnt.orElseGet(
                () -> new Study(bvh, true, Optional.empty(), Optional.empty(), caustics.apply(Sharpness.MIRRORS)));
    }

    Study with(Optional<Caustics> found) {
        return new Study(bvh, guided, sky, guidance, found);
    }

    Study with(Guidance learnt) {
        return new Study(bvh, guided, sky, Optional.of(learnt), caustics);
    }
}
