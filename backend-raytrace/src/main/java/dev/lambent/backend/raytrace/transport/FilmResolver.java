package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.kernels.BoundKernel;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.kernels.WorkerPool;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.NonFinite;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a picture of a film's rows. Each quarter of a pixel is tone mapped by itself, as a rasteriser's edge samples are,
 * so that the edges of bright things are smooth.
 */
final class FilmResolver {
    private final Viewport viewport;
    private final int width;
    private final List<Input> inputs;
    private final WorkerPool pool;
    private final LaneBatch[] batches;
    private final float[][] images;

    /** The first quarter whose colour is not finite. */
    private @Nullable Fault fault;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Fault(int row, int quarter, float[] inputs) {}

    FilmResolver(Kernels kernels, WorkerPool pool, Viewport viewport) {
        this.pool = pool;
        this.viewport = viewport;
        width = viewport.size().width();
        BoundProgram resolve = viewport.resolve();
        BoundKernel kernel = kernels.compile(resolve.program()).bind(resolve);
        batches = Stream.generate(LaneBatch::new).limit(pool.size()).toArray(LaneBatch[]::new);
        Stream.of(batches).forEach(batch -> batch.load(kernel));
        inputs = resolve.program().inputs();
        images = new float[resolve.program().outputs().size() / 3]
                [4 * width * viewport.size().height()];
    }

    /** Resolves some rows, given the sums of each one's quarters. */
    void resolve(int first, int end, IntFunction<float[]> lines) {
        pool.run(
                end - first,
                Monitor.NONE,
                (thread, row) -> resolve(batches[thread], first + row, lines.apply(first + row)));
    }

    private void resolve(LaneBatch batch, int row, float[] line) {
        boolean finite = true;
        for (int first = 0; first < Film.QUARTERS * width; first += LaneBatch.CAPACITY) {
            int count = Math.min(LaneBatch.CAPACITY, Film.QUARTERS * width - first);
            for (int slot = 0; slot < inputs.size(); slot++) {
                float[] input = batch.input(slot);
                int component = inputs.get(slot).component();
                for (int lane = 0; lane < count; lane++) {
                    input[lane] = mean(line, first + lane, component);
                }
            }
            batch.run(count);
            for (int lane = 0; lane < count; lane++) {
                if (finite && !Float.isFinite(batch.output(0)[lane] + batch.output(1)[lane] + batch.output(2)[lane])) {
                    finite = false;
                    note(row, line, first + lane);
                }
                accumulate(batch, row, line, first + lane, lane);
            }
        }
        for (int column = 0; column < width; column++) {
            straighten(row, line, column);
        }
    }

    private synchronized void note(int row, float[] line, int quarter) {
        if (fault == null || row < fault.row) {
            float[] given = new float[inputs.size()];
            for (int slot = 0; slot < given.length; slot++) {
                given[slot] = mean(line, quarter, inputs.get(slot).component());
            }
            fault = new Fault(row, quarter, given);
        }
    }

    /** The sums are finite, so the tone mapper is to blame. */
    private void report(Fault first) {
        NonFinite.cause(viewport.resolve(), first.inputs, IntStream.range(0, 3))
                .ifPresent(cause -> viewport.reportNonFinite(first.quarter / Film.QUARTERS, first.row, cause));
    }

    private static float mean(float[] line, int quarter, int component) {
        int at = Film.STRIDE * quarter;
        float mean = line[at + component] / Math.max(1, line[at + Film.PATHS]);
        // Corrections that were found by chance may take away more light than there is.
        return component == SampleSums.CLEAR ? 1 - mean : Math.max(0, mean);
    }

    private void accumulate(LaneBatch batch, int row, float[] line, int quarter, int lane) {
        int to = 4 * (row * width + quarter / Film.QUARTERS);
        float paths = line[Film.STRIDE * quarter + Film.PATHS];
        for (int image = 0; image < images.length && paths > 0; image++) {
            for (int channel = 0; channel < 3; channel++) {
                images[image][to + channel] += paths * batch.output(3 * image + channel)[lane];
            }
        }
    }

    /** Turns a pixel's sums into a colour with straight alpha. */
    private void straighten(int row, float[] line, int column) {
        float paths = Film.total(line, column, Film.PATHS);
        // Glass is followed at random, so it may seem to pass more than all of the background.
        float covered = Math.max(0, paths - Film.total(line, column, SampleSums.CLEAR));
        int at = 4 * (row * width + column);
        for (float[] rgba : images) {
            for (int channel = 0; channel < 3; channel++) {
                rgba[at + channel] /= Math.max(covered, 1);
            }
            rgba[at + 3] = covered / paths;
        }
    }

    synchronized List<Image> finish() {
        if (fault != null) {
            report(fault);
        }
        return Stream.of(images)
                .map(rgba -> Image.ofLinear(width, viewport.size().height(), rgba))
                .toList();
    }
}
