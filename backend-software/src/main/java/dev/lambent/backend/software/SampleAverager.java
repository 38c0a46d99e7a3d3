package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the samples of a peeled tile into pixels. Samples of a pixel that are alike are resolved as one. */
final class SampleAverager {
    private final Pass pass;
    private final ColorBuffer[] canvases;
    private final @Nullable ResolveCode resolve;
    private final LaneBatch batch;
    private final TileBounds tile;
    private final int samples;

    /** How many floats of a sample are colours; its transmittance follows them. */
    private final int colors;

    private final float[][] sums;

    /** By component, the colours of the samples that wait, over the background, and then their alpha. */
    private final float[][] rows;

    private final int[] pixels = new int[LaneBatch.CAPACITY];
    private final float[] weights = new float[LaneBatch.CAPACITY];
    private int lanes;

    SampleAverager(PassState frame, TileBounds tile, ThreadState.Scratch scratch) {
        this.tile = tile;
        pass = frame.pass;
        canvases = frame.canvases;
        resolve = frame.resolve;
        batch = scratch.resolving;
        samples = frame.grid.samples;
        colors = 3 * frame.pass.targets();
        sums = scratch.clearedSums(canvases.length);
        rows = new float[colors + 1][LaneBatch.CAPACITY];
    }

    /** Takes each sample's colours and transmittance, indexed like the keys of {@link VisibilityBuffer}. */
    void finish(float[] light) {
        for (int row = 0; row < tile.height; row++) {
            for (int column = 0; column < tile.width; column++) {
                if (lanes + samples > LaneBatch.CAPACITY) {
                    flush();
                }
                gather(light, (row << SampleGrid.TILE_BITS) + column);
            }
        }
        flush();
        for (int image = 0; image < canvases.length; image++) {
            float[] sum = sums[image];
            for (int row = 0; row < tile.height; row++) {
                for (int pixel = row << SampleGrid.TILE_BITS, end = pixel + tile.width; pixel < end; pixel++) {
                    int at = 4 * pixel;
                    canvases[image].put(tile.inPicture(pixel), sum[at], sum[at + 1], sum[at + 2], sum[at + 3]);
                }
            }
            Arrays.fill(sum, 0);
        }
    }

    private void gather(float[] light, int pixel) {
        int stride = colors + 3;
        float[] behind = canvases[0].background;
        float weight = 1f / samples;
        for (int sample = 0; sample < samples; sample++) {
            int at = stride * (sample * VisibilityBuffer.PLANE + pixel);
            if (sample > 0 && isAlike(light, at, at - stride * VisibilityBuffer.PLANE, stride)) {
                weights[lanes - 1] += weight;
                continue;
            }
            int through = at + colors;
            for (int i = 0; i < colors; i++) {
                rows[i][lanes] = i < 3 ? light[at + i] + light[through + i] * behind[i] : light[at + i];
            }
            rows[colors][lanes] = behind[3] == 1
                    ? 1
                    : canvases[0].limit(1 - (light[through] + light[through + 1] + light[through + 2]) / 3);
            pixels[lanes] = pixel;
            weights[lanes++] = weight;
        }
    }

    private static boolean isAlike(float[] light, int first, int second, int count) {
        for (int i = 0; i < count; i++) {
            if (light[first + i] != light[second + i]) {
                return false;
            }
        }
        return true;
    }

    private boolean isFinite() {
        if (resolve != null) {
            return SrgbSteps.isFinite(batch.output(3 * canvases.length + 3), lanes);
        }
        float sum = 0;
        for (int lane = 0; lane < lanes; lane++) {
            sum += rows[0][lane] + rows[1][lane] + rows[2][lane];
        }
        return Float.isFinite(sum);
    }

    private void flush() {
        if (resolve != null) {
            batch.load(resolve.kernel());
            for (int slot = 0; slot < resolve.components().length; slot++) {
                System.arraycopy(rows[resolve.components()[slot]], 0, batch.input(slot), 0, lanes);
            }
            batch.run(lanes);
        }
        if (!isFinite()) {
            pass.reportNonFinite();
        }
        for (int image = 0; image < canvases.length; image++) {
            ColorBuffer canvas = canvases[image];
            float[] sum = sums[image];
            for (int channel = 0; channel < 4; channel++) {
                int component = 3 * image + channel;
                float[] row = channel == 3 ? rows[colors] : resolve == null ? rows[component] : batch.output(component);
                for (int lane = 0; lane < lanes; lane++) {
                    sum[4 * pixels[lane] + channel] += weights[lane] * canvas.limit(row[lane]);
                }
            }
        }
        lanes = 0;
    }
}
