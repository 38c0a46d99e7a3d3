package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.image.Image;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.NonFinite;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sums of every pixel, and the picture that they make. Each quarter of a pixel is tone mapped by itself, as a
 * rasteriser's edge samples are, so that the edges of bright things are smooth.
 */
final class Film {
    static final int QUARTERS = 4;

    private static final int PIXEL = QUARTERS * SampleSums.STRIDE;

    private final Size size;

    /** By row. */
    private final float[][] sums;

    Film(Size size) {
        this.size = size;
        sums = new float[size.height()][PIXEL * size.width()];
    }

    /** Adds the slots of a pixel's quarters. */
    void add(int column, int row, SampleSums found, int firstSlot) {
        for (int i = 0; i < PIXEL; i++) {
            sums[row][PIXEL * column + i] += found.values[SampleSums.STRIDE * firstSlot + i];
        }
    }

    /** Returns the images of a {@linkplain Viewport#resolve() resolve program}. */
    List<Image> develop(Kernels kernels, Viewport viewport, int paths) {
        BoundProgram resolve = viewport.resolve();
        boolean reported = false;
        LaneBatch batch = new LaneBatch();
        batch.load(kernels.compile(resolve.program()).bind(resolve));
        List<Input> inputs = resolve.program().inputs();
        float[][] images = new float[resolve.program().outputs().size() / 3][4 * size.width() * size.height()];
        for (int row = 0; row < size.height(); row++) {
            float[] line = sums[row];
            for (int first = 0; first < QUARTERS * size.width(); first += LaneBatch.CAPACITY) {
                int count = Math.min(LaneBatch.CAPACITY, QUARTERS * size.width() - first);
                for (int slot = 0; slot < inputs.size(); slot++) {
                    for (int lane = 0; lane < count; lane++) {
                        batch.input(slot)[lane] = mean(
                                line,
                                SampleSums.STRIDE * (first + lane),
                                inputs.get(slot).component());
                    }
                }
                batch.run(count);
                for (int lane = 0; lane < count; lane++) {
                    if (!reported
                            && !Float.isFinite(batch.output(0)[lane] + batch.output(1)[lane] + batch.output(2)[lane])) {
                        reported = true;
                        report(viewport, row, first + lane);
                    }
                    accumulate(line, first + lane, batch, lane, images, 4 * row * size.width());
                }
            }
        }
        return Stream.of(images).map(rgba -> straight(rgba, paths)).toList();
    }

    /** The sums are finite, so the tone mapper is to blame. */
    private void report(Viewport viewport, int row, int quarter) {
        List<Input> inputs = viewport.resolve().program().inputs();
        float[] given = new float[inputs.size()];
        for (int slot = 0; slot < given.length; slot++) {
            given[slot] = mean(
                    sums[row], SampleSums.STRIDE * quarter, inputs.get(slot).component());
        }
        NonFinite.cause(viewport.resolve(), given, IntStream.range(0, 3))
                .ifPresent(cause -> viewport.reportNonFinite(quarter / QUARTERS, row, cause));
    }

    private static float mean(float[] sums, int at, int component) {
        float mean = sums[at + component] / Math.max(1, sums[at + SampleSums.PATHS]);
        return component == SampleSums.CLEAR ? 1 - mean : mean;
    }

    /** Adds a quarter's colours, and in the place of alpha how much of it is clear. */
    private static void accumulate(
            float[] sums, int quarter, LaneBatch resolved, int lane, float[][] images, int rowStart) {
        int at = SampleSums.STRIDE * quarter;
        int to = rowStart + 4 * (quarter / QUARTERS);
        float paths = sums[at + SampleSums.PATHS];
        for (int image = 0; image < images.length && paths > 0; image++) {
            for (int channel = 0; channel < 3; channel++) {
                images[image][to + channel] += paths * resolved.output(3 * image + channel)[lane];
            }
            images[image][to + 3] += sums[at + SampleSums.CLEAR];
        }
    }

    private Image straight(float[] rgba, int paths) {
        for (int at = 0; at < rgba.length; at += 4) {
            // Glass is followed at random, so it may seem to pass more than all of the background.
            float covered = Math.max(0, (float) paths - rgba[at + 3]);
            for (int channel = 0; channel < 3; channel++) {
                rgba[at + channel] /= Math.max(covered, 1);
            }
            rgba[at + 3] = covered / (float) paths;
        }
        return Image.ofLinear(size.width(), size.height(), rgba);
    }
}
