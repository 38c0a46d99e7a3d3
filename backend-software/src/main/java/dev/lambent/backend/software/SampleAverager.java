package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the sums of a peeled tile into pixels: first all first samples, and then the pixels whose samples differ. */
final class SampleAverager {
    private final Pass pass;
    private final ColorBuffer[] canvases;
    private final @Nullable ResolveCode resolve;
    private final LaneBatch batch;
    private final TileBounds tile;
    private final LayerSums sums;
    private final int samples;
    private final int colors;

    /** By component, the samples that wait. Once resolving starts, the colours are over the background and alpha follows them. */
    private final float[][] rows;

    /** The red, green and blue of each image. */
    private final float[][] results;

    private final int[] pixels = new int[LaneBatch.CAPACITY];

    SampleAverager(PassState frame, TileBounds tile, LayerSums sums, LaneBatch batch) {
        this.tile = tile;
        this.sums = sums;
        this.batch = batch;
        pass = frame.pass;
        canvases = frame.canvases;
        resolve = frame.resolve;
        samples = frame.grid.samples;
        colors = sums.colors;
        rows = new float[colors + 3][LaneBatch.CAPACITY];
        results = new float[3 * canvases.length][];
    }

    void finish() {
        int together = LaneBatch.CAPACITY / tile.width;
        for (int row = 0; row < tile.height; row += together) {
            finishRows(row, Math.min(together, tile.height - row));
        }
        int lanes = 0;
        for (int row = 0; row < tile.height; row++) {
            for (long left = sums.split[row]; left != 0; left &= left - 1) {
                if (lanes + samples > LaneBatch.CAPACITY) {
                    average(lanes);
                    lanes = 0;
                }
                pixels[lanes] = (row << SampleGrid.TILE_BITS) + Long.numberOfTrailingZeros(left);
                lanes += samples;
            }
        }
        average(lanes);
    }

    private void finishRows(int first, int count) {
        int width = tile.width;
        for (int plane = 0; plane < rows.length; plane++) {
            for (int row = 0; row < count; row++) {
                System.arraycopy(
                        sums.planes[plane], (first + row) << SampleGrid.TILE_BITS, rows[plane], row * width, width);
            }
        }
        resolve(count * width);
        float[] alpha = rows[colors];
        for (int image = 0; image < canvases.length; image++) {
            ColorBuffer canvas = canvases[image];
            float[] red = results[3 * image];
            float[] green = results[3 * image + 1];
            float[] blue = results[3 * image + 2];
            for (int row = 0; row < count; row++) {
                int to = tile.inPicture((first + row) << SampleGrid.TILE_BITS);
                for (int lane = row * width, end = lane + width; lane < end; lane++) {
                    canvas.put(
                            to++,
                            canvas.limit(red[lane]),
                            canvas.limit(green[lane]),
                            canvas.limit(blue[lane]),
                            alpha[lane]);
                }
            }
        }
    }

    private void average(int lanes) {
        for (int plane = 0; plane < rows.length; plane++) {
            float[] from = sums.planes[plane];
            float[] to = rows[plane];
            for (int lane = 0; lane < lanes; lane++) {
                to[lane] = from[(lane & (samples - 1)) * SampleGrid.TILE_PIXELS + pixels[lane & -samples]];
            }
        }
        resolve(lanes);
        for (int image = 0; image < canvases.length; image++) {
            ColorBuffer canvas = canvases[image];
            for (int lane = 0; lane < lanes; lane += samples) {
                canvas.put(
                        tile.inPicture(pixels[lane]),
                        mean(canvas, results[3 * image], lane),
                        mean(canvas, results[3 * image + 1], lane),
                        mean(canvas, results[3 * image + 2], lane),
                        mean(canvas, rows[colors], lane));
            }
        }
    }

    private float mean(ColorBuffer canvas, float[] row, int first) {
        float sum = 0;
        for (int lane = first; lane < first + samples; lane++) {
            sum += canvas.limit(row[lane]);
        }
        return sum / (float) samples;
    }

    private void resolve(int lanes) {
        putOverBackground(lanes);
        boolean finite;
        if (resolve == null) {
            System.arraycopy(rows, 0, results, 0, results.length);
            float sum = 0;
            for (int lane = 0; lane < lanes; lane++) {
                sum += rows[0][lane] + rows[1][lane] + rows[2][lane];
            }
            finite = Float.isFinite(sum);
        } else {
            batch.load(resolve.kernel());
            for (int slot = 0; slot < resolve.components().length; slot++) {
                System.arraycopy(rows[resolve.components()[slot]], 0, batch.input(slot), 0, lanes);
            }
            batch.run(lanes);
            Arrays.setAll(results, batch::output);
            finite = FiniteCheck.holds(batch.output(results.length), lanes);
        }
        if (!finite) {
            pass.reportNonFinite();
        }
    }

    private void putOverBackground(int lanes) {
        float[] behind = canvases[0].background;
        for (int channel = 0; channel < 3; channel++) {
            float[] color = rows[channel];
            float[] through = rows[colors + channel];
            float share = behind[channel];
            for (int lane = 0; lane < lanes; lane++) {
                color[lane] += through[lane] * share;
            }
        }
        float[] alpha = rows[colors];
        if (behind[3] == 1) {
            Arrays.fill(alpha, 1);
            return;
        }
        float[] green = rows[colors + 1];
        float[] blue = rows[colors + 2];
        for (int lane = 0; lane < lanes; lane++) {
            alpha[lane] = 1 - (alpha[lane] + green[lane] + blue[lane]) / 3;
        }
        for (int lane = 0; lane < lanes; lane++) {
            alpha[lane] = canvases[0].limit(alpha[lane]);
        }
    }
}
