package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.denoise.DenoisedRows;
import dev.lambent.backend.raytrace.denoise.Denoiser;
import dev.lambent.backend.raytrace.denoise.PathSample;
import dev.lambent.backend.raytrace.denoise.PixelStatistics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.internal.Log;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.WorkerPool;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sums of the paths through each quarter of each pixel. Threads may add to different pixels. */
public final class Film {
    static final int QUARTERS = 4;

    /** The paths that a pixel gets at a time: a pair for each quarter, whose differences measure its noise. */
    static final int ROUND = 2 * QUARTERS;

    /** A quarter holds {@link SampleSums}, then the number of its paths. */
    static final int PATHS = SampleSums.STRIDE;

    /** The mean of the channels of the radiance that the denoiser holds in the quarter's place. */
    static final int REFLECTED = PATHS + 1;

    static final int STRIDE = REFLECTED + 1;
    static final int PIXEL = QUARTERS * STRIDE;

    /** Whether a path has found light that was not finite. */
    boolean faulty;

    /** What its paths follow. */
    @Nullable
    Study study;

    private final Size size;

    /** By row. */
    private final float[][] sums;

    private final Convergence convergence;
    private final @Nullable PixelStatistics statistics;
    private int paths;

    /** The paths for each pixel of a round that has not been finished, or 0. */
    private int round;

    Film(Size size, double threshold, boolean denoised) {
        this.size = size;
        sums = new float[size.height()][PIXEL * size.width()];
        convergence = new Convergence(size, threshold);
        statistics = denoised ? new PixelStatistics(size) : null;
    }

    /** Returns how many paths the pixels have that have not converged. */
    public int paths() {
        return paths;
    }

    /** Returns whether adding paths until there are some number gives the same film as tracing them all at once. */
    public boolean leadsTo(int wanted) {
        return round == 0
                ? paths == wanted || (paths < wanted && paths % ROUND == 0)
                : round == ROUND && paths % ROUND == 0 && paths + round <= wanted;
    }

    boolean hasConverged() {
        return convergence.active().length == 0;
    }

    /** Returns the pixels that are to get some more paths. Those that got them in a cancelled round are left out. */
    int[] startRound(int count) {
        boolean resumed = round > 0;
        round = count;
        return resumed
                ? IntStream.of(convergence.active())
                        .filter(pixel -> pathsOf(pixel) == paths)
                        .toArray()
                : convergence.active();
    }

    private float pathsOf(int pixel) {
        return total(sums[pixel / size.width()], pixel % size.width(), PATHS);
    }

    /** Returns the sum of one number of a pixel's quarters. */
    static float total(float[] line, int column, int sum) {
        int at = PIXEL * column + sum;
        return line[at] + line[at + STRIDE] + line[at + 2 * STRIDE] + line[at + 3 * STRIDE];
    }

    void finishRound() {
        paths += round;
        round = 0;
        convergence.update(paths);
    }

    /** Adds a pixel's paths of this round, which lie in consecutive slots. The quarters are given by slot. */
    void add(int pixel, TracedWave wave, int firstSlot, int[] quarters) {
        int column = pixel % size.width();
        int row = pixel / size.width();
        int apart = round == ROUND ? QUARTERS : 1;
        int step = round == ROUND ? 1 : 2;
        for (int slot = firstSlot; slot + apart < firstSlot + round; slot += step) {
            convergence.compare(pixel, wave.sums, slot, slot + apart);
        }
        float[] line = sums[row];
        float[] samples = wave.guides.samples;
        for (int slot = firstSlot; slot < firstSlot + round; slot++) {
            int at = PIXEL * column + STRIDE * quarters[slot];
            if (statistics != null) {
                int sample = PathSample.LENGTH * slot;
                wave.guides.finish(slot);
                statistics.add(column, row, samples, sample);
                line[at + REFLECTED] += PathSample.gray(samples, sample + PathSample.DIRECT)
                        + PathSample.gray(samples, sample + PathSample.INDIRECT);
            }
            for (int i = 0; i < SampleSums.STRIDE; i++) {
                line[at + i] += wave.sums.values[SampleSums.STRIDE * slot + i];
            }
            line[at + PATHS]++;
        }
        for (int slot = firstSlot; statistics != null && slot + apart < firstSlot + round; slot += step) {
            statistics.compare(column, row, samples, PathSample.LENGTH * slot, PathSample.LENGTH * (slot + apart));
        }
    }

    /** Returns the images of a {@linkplain Viewport#resolve() resolve program}. The film stays as it is. */
    public List<Image> develop(Kernels kernels, WorkerPool pool, Viewport viewport, Monitor monitor) {
        FilmResolver resolver = new FilmResolver(kernels, pool, viewport);
        if (statistics == null) {
            resolver.resolve(0, size.height(), row -> sums[row]);
            return resolver.finish();
        }
        Denoiser denoiser = new Denoiser(statistics, pool, monitor);
        for (int top = 0; top < size.height(); ) {
            int first = top;
            DenoisedRows denoised =
                    Log.of(Film.class).timed(() -> "denoised from row " + first, () -> denoiser.from(first));
            resolver.resolve(top, denoised.end(), row -> DenoisedQuarters.of(sums[row], denoised, row));
            top = denoised.end();
        }
        return resolver.finish();
    }
}
