package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.guiding.GuideCell;
import dev.lambent.backend.raytrace.guiding.Observations;
import dev.lambent.backend.raytrace.guiding.PathGuide;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Traces paths all over a view to see where their light comes from. What they find is not part of the picture. */
record Trials(TracedWorld world, Estimator estimator, Viewport viewport, int seed) {
    /** The shares of the paths that have been traced after each round. A round is guided by those before it. */
    private static final double[] ROUNDS = {0.125, 0.375, 1};

    /** In the open, plain samples are better spread than guided ones, and little is lost to shadows. */
    private static final double LEAST_HIDDEN = 0.65;

    /** Returns a study with a guide and some caustics, unless the view would gain nothing by a guide. */
    Optional<Study> learn(Study unguided, int paths, Supplier<Optional<Caustics>> caustics, Monitor monitor) {
        Lens lens = new Lens(viewport, false, 1);
        Observations seen = new Observations();
        int[] samples = new int[world.materialCount()];
        int[] matte = new int[world.materialCount()];
        Study study = unguided;
        int done = 0;
        for (int round = 0; round < ROUNDS.length; round++) {
            int first = done;
            done = Math.max(first + 1, (int) (ROUNDS[round] * paths) / Wave.SIZE);
            Observer[] observers = new Observer[done - first];
            Study learning = study;
            world.forEachWave(observers.length, monitor.step(round, ROUNDS.length), (wave, job) -> {
                observers[job] = new Observer(wave.sums);
                wave.follow(learning, observers[job]);
                trace(wave, lens, first + job);
                observers[job].finish();
            });
            if (round == 0
                    && Stream.of(observers)
                                    .mapToDouble(each -> each.hidden - LEAST_HIDDEN * each.offered)
                                    .sum()
                            <= 0) {
                return Optional.empty();
            }
            study = round == 0 ? study.with(caustics.get()) : study;
            double expected = 0;
            for (Observer observer : observers) {
                seen.addAll(observer.seen);
                observer.countLobes(samples, matte);
                expected += observer.expected / Math.max(1, observer.firstSurfaces) / observers.length;
            }
            float exposure = (float) (1 / Math.max(1e-20, expected));
            study = study.with(new Guidance(
                    new PathGuide(
                            seen,
                            unguided.sky().map(sky -> sky.powers).orElseGet(() -> new float[GuideCell.SKY_PARTS])),
                    shares(samples, matte),
                    exposure));
        }
        return Optional.of(study);
    }

    private static List<Float> shares(int[] samples, int[] matte) {

        return IntStream.range(0, samples.length)
                .mapToObj(material -> matte[material] / (samples[material] + 4f))
                .toList();
    }

    private void trace(TracedWave wave, Lens lens, int job) {
        Size size = viewport.size();
        wave.intersector.look(viewport);
        for (int slot = 0; slot < Wave.SIZE; slot++) {
            PathState path = wave.add();
            path.begin(slot, ~seed, job * Wave.SIZE + slot, true);
            path.drawPair(PathSampler.FOR_TRIAL);
            int column = (int) (path.get(Field.RANDOM, 0) * (double) size.width());
            int row = (int) (path.get(Field.RANDOM, 1) * (double) size.height());
            lens.generateRay(path, column, row, slot % Film.QUARTERS);
        }
        estimator.trace(wave);
    }
}
