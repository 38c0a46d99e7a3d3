package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.image.Image;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.NonFinite;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a picture of a film's rows. Each quarter of a pixel is tone mapped by itself, as a rasteriser's edge samples are,
 * so that the edges of bright things are smooth.
 */
final class FilmResolver {
    private final Viewport viewport;
    private final int width;
    private final List<Input> inputs;
    private final LaneBatch batch = new LaneBatch();
    private final float[][] images;
    private boolean reported;

    FilmResolver(Kernels kernels, Viewport viewport) {
        this.viewport = viewport;
        width = viewport.size().width();
        BoundProgram resolve = viewport.resolve();
        batch.load(kernels.compile(resolve.program()).bind(resolve));
        inputs = resolve.program().inputs();
        images = new float[resolve.program().outputs().size() / 3]
                [4 * width * viewport.size().height()];
    }

    /** Takes the sums of a row's quarters. */
    void resolve(int row, float[] line) {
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
                if (!reported
                        && !Float.isFinite(batch.output(0)[lane] + batch.output(1)[lane] + batch.output(2)[lane])) {
                    reported = true;
                    report(row, line, first + lane);
                }
                accumulate(row, line, first + lane, lane);
            }
        }
        for (int column = 0; column < width; column++) {
            straighten(row, line, column);
        }
    }

    /** The sums are finite, so the tone mapper is to blame. */
    private void report(int row, float[] line, int quarter) {
        float[] given = new float[inputs.size()];
        for (int slot = 0; slot < given.length; slot++) {
            given[slot] = mean(line, quarter, inputs.get(slot).component());
        }
        NonFinite.cause(viewport.resolve(), given, IntStream.range(0, 3))
                .ifPresent(cause -> viewport.reportNonFinite(quarter / Film.QUARTERS, row, cause));
    }

    private static float mean(float[] line, int quarter, int component) {
        int at = Film.STRIDE * quarter;
        float mean = line[at + component] / Math.max(1, line[at + Film.PATHS]);
        // Corrections that were found by chance may take away more light than there is.
        return component == SampleSums.CLEAR ? 1 - mean : Math.max(0, mean);
    }

    private void accumulate(int row, float[] line, int quarter, int lane) {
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

    List<Image> images() {
        return Stream.of(images)
                .map(rgba -> Image.ofLinear(width, viewport.size().height(), rgba))
                .toList();
    }
}
