package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.Size;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleSupplier;

/**
 * Sends paths through the pixels of a view, in rounds that each cover all that have not converged.
 *
 * @param paths the most paths for a pixel
 * @param centered whether all go through its centre
 * @param seconds the time after which no round is to end, though the first always does; 0 for no limit
 * @param threshold the noise, over a pixel's light, at which it has converged; 0 if none is to
 * @param limit the most radiance that a path may add at once after a diffuse bounce; 0 for no limit
 * @param seed chooses among equally good sets of random numbers
 * @param denoised whether the film is to remove its noise
 */
public record FilmRenderer(
        int paths, boolean centered, double seconds, double threshold, double limit, int seed, boolean denoised) {
    private static final int SEARCHES_PER_WAVE = 6;

    /** A guess at the speed of two cores, for the study of a view with a time limit. */
    private static final double PATHS_PER_SECOND = 300_000;

    /** Returns a film without any path. */
    public Film newFilm(Size size) {
        return new Film(size, threshold, denoised);
    }

    /** Adds paths to a film until it has some number of them. If that is cancelled, a later call can go on with it. */
    public void expose(
            Film film, int wanted, TracedWorld world, Estimator estimator, Viewport viewport, Monitor monitor) {
        Study study = study(film, wanted, world, estimator, viewport, monitor.part(0, 0));
        Exposure exposure = new Exposure(
                this,
                film,
                estimator,
                study,
                viewport,
                new Lens(viewport, centered, paths),
                ShadowCatcher.Floor.of(world, viewport));
        long start = System.nanoTime();
        DoubleSupplier spent = () -> seconds > 0 ? (double) (System.nanoTime() - start) / 1e9 / seconds : 0;
        int had = film.paths();
        int round = Math.min(wanted - had, seconds > 0 && had == 0 ? 1 : Film.ROUND);
        while (round > 0 && !film.hasConverged()) {
            int done = film.paths() - had;
            int added = round;
            double before = spent.getAsDouble();
            exposure.round(world, round, monitor.mapped(fraction -> {
                double whole =
                        Math.min(0.999, Math.max((done + fraction * added) / (wanted - had), spent.getAsDouble()));
                world.kernels.progress(whole);
                return whole;
            }));
            double now = spent.getAsDouble();
            int affordable =
                    seconds > 0 ? (int) Math.min(film.paths(), (1 - now) * round / (now - before)) : Film.ROUND;
            round = Math.min(Math.min(Film.ROUND, affordable), wanted - film.paths());
        }
    }

    /** A film that may go on is studied for all its paths. A shorter preview is not, so that it comes soon. */
    private Study study(
            Film film, int wanted, TracedWorld world, Estimator estimator, Viewport viewport, Monitor monitor) {
        if (film.study == null) {
            double all = (double) viewport.size().width()
                    * viewport.size().height()
                    * (wanted < Film.ROUND ? wanted : paths);
            long work = (long) (seconds > 0 ? Math.min(all, PATHS_PER_SECOND * seconds) : all);
            film.study = Study.of(world, estimator, viewport, work, seed, monitor);
        }
        return film.study;
    }

    private record Exposure(
            FilmRenderer options,
            Film film,
            Estimator estimator,
            Study study,
            Viewport viewport,
            Lens lens,
            Optional<ShadowCatcher.Floor> floor) {
        /** Gives some more paths to each pixel that needs them. A wave holds all those of a run of pixels. */
        void round(TracedWorld world, int count, Monitor monitor) {
            int[] pixels = film.startRound(count);
            int perWave = Wave.SIZE / count;
            // By place in the order of the pixels, so that the one that is named does not depend on the threads.
            NavigableMap<Integer, String> faults = new ConcurrentSkipListMap<>();
            int searches = film.faulty ? 0 : SEARCHES_PER_WAVE;
            world.forEachWave((pixels.length + perWave - 1) / perWave, monitor, (wave, job) -> {
                int first = job * perWave;
                wave.sums.searchesLeft = searches;
                trace(wave, pixels, first, Math.min(pixels.length, first + perWave), count);
                SampleSums.Fault fault = wave.sums.fault;
                if (fault != null) {
                    faults.put(first + fault.slot() / count, fault.cause());
                }
            });
            film.finishRound();
            if (!faults.isEmpty()) {
                film.faulty = true;
                int pixel = pixels[faults.firstKey()];
                viewport.reportNonFinite(
                        pixel % width(), pixel / width(), faults.firstEntry().getValue());
            }
        }

        private int width() {
            return viewport.size().width();
        }

        private void trace(TracedWave wave, int[] pixels, int from, int to, int count) {
            wave.sums.limit = options.limit > 0 ? (float) options.limit : Float.POSITIVE_INFINITY;
            wave.intersector.look(viewport);
            wave.follow(study, null);
            wave.guides.start(options.denoised);
            int[] quarters = new int[(to - from) * count];
            for (int slot = 0; slot < quarters.length; slot++) {
                quarters[slot] = start(wave, pixels[from + slot / count], slot, film.paths() + slot % count);
            }
            wave.floor.start(floor);
            estimator.trace(wave);
            wave.floor.finish(slot -> pixels[from + slot / count]);
            for (int i = from; i < to; i++) {
                film.add(pixels[i], wave, (i - from) * count, quarters);
            }
        }

        /**
         * Starts a camera path, and returns the quarter of the pixel that it goes through. Each quarter takes an aligned
         * block of the pixel's Sobol sequence, so each is stratified.
         */
        private int start(TracedWave wave, int pixel, int slot, int sample) {
            int column = pixel % width();
            int row = pixel / width();
            int key = Sobol.hash(Sobol.hash(options.seed) + row) + column;
            int block = Integer.highestOneBit(2 * ((options.paths + Film.QUARTERS - 1) / Film.QUARTERS) - 1);
            int turn = sample % Film.QUARTERS;
            int quarter = options.centered ? 0 : (turn + Sobol.hash(~key)) & (Film.QUARTERS - 1);
            PathState path = wave.add();
            path.begin(slot, key, turn * block + sample / Film.QUARTERS, true);
            if (!lens.generateRay(path, column, row, quarter)) {
                wave.sums.count(slot, SampleSums.CLEAR, 1);
            }
            return quarter;
        }
    }
}
