package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.kernels.SrgbEncoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finishes a tile of opaque surfaces: pixels that one triangle covers go straight to the images, and those that several share are averaged. */
final class Resolver implements FragmentSink {

    private final Pass pass;
    private final ColorBuffer[] canvases;
    private final @Nullable ResolveCode resolve;
    private final LaneBatch resolving;
    private final int targets;
    private final TileBounds tile;
    private final int allSamples;
    private final float sampleWeight;

    /** By image, for each shared pixel, the sums of red, green, blue and coverage so far. */
    private final float[][] sums;

    /** For each row, a bit for each shared pixel. */
    private final long[] shared = new long[SampleGrid.TILE];

    /** The rows that hold the last batch's red, green and blue for each image. */
    private final float[][] rows;

    private final SrgbEncoder encoder;

    /** The last batch's pixels, if the picture is sRGB. */
    private int[] encoded = {};

    Resolver(PassState frame, TileBounds tile, ThreadState.Scratch scratch) {
        this.tile = tile;
        encoder = scratch.encoder;
        pass = frame.pass;
        canvases = frame.canvases;
        resolve = frame.resolve;
        resolving = scratch.resolving;
        targets = frame.pass.targets();
        sums = scratch.clearedSums(canvases.length);
        rows = new float[3 * canvases.length][];
        allSamples = frame.grid.allSamples;
        sampleWeight = 1f / frame.grid.samples;
    }

    @Override
    public void shaded(BoundShader material, LaneBatch batch, int lanes) {
        float[] zeroIfFinite =
                resolve == null ? take(material.shader, batch) : resolve(resolve, material, batch, lanes);
        if (!FiniteCheck.holds(zeroIfFinite, lanes)) {
            pass.reportNonFinite();
        }
        if (canvases[0].clamps) {
            encoded = encoder.encode(rows, lanes);
        }
    }

    /** Points the rows at a shader's own outputs, and returns the row of their {@link FiniteCheck}. */
    private float[] take(Shader shader, LaneBatch batch) {
        for (int row = 0; row < rows.length; row++) {
            rows[row] = batch.output(shader.firstOutput(row / 3) + row % 3);
        }
        return batch.output(shader.pixel().outputs().size());
    }

    /** The same for what the pass's resolve program makes of them. */
    private float[] resolve(ResolveCode resolve, BoundShader material, LaneBatch batch, int lanes) {
        resolving.load(resolve.kernel());
        for (int slot = 0; slot < resolve.components().length; slot++) {
            int component = resolve.components()[slot];
            if (component == 3 * targets) {
                Arrays.fill(resolving.input(slot), 0, lanes, 1);
            } else {
                float[] from = batch.output(material.shader.firstOutput(component / 3) + component % 3);
                System.arraycopy(from, 0, resolving.input(slot), 0, lanes);
            }
        }
        resolving.run(lanes);
        for (int row = 0; row < rows.length; row++) {
            rows[row] = resolving.output(row);
        }
        return resolving.output(rows.length);
    }

    @Override
    public void accept(BoundShader material, LaneBatch batch, int lane, int pixel, int length, int mask) {
        if (mask == allSamples && canvases[0].clamps) {
            canvases[0].putEncoded(tile.inPicture(pixel), encoded, lane, length);
            return;
        }
        for (int image = 0; image < canvases.length; image++) {
            ColorBuffer canvas = canvases[image];
            float[] red = rows[3 * image];
            float[] green = rows[3 * image + 1];
            float[] blue = rows[3 * image + 2];
            if (mask == allSamples) {
                for (int i = 0; i < length; i++) {
                    canvas.put(tile.inPicture(pixel) + i, red[lane + i], green[lane + i], blue[lane + i], 1);
                }
            } else {
                float weight = sampleWeight * Integer.bitCount(mask);
                float[] sum = sums[image];
                sum[4 * pixel] += weight * canvas.limit(red[lane]);
                sum[4 * pixel + 1] += weight * canvas.limit(green[lane]);
                sum[4 * pixel + 2] += weight * canvas.limit(blue[lane]);
                sum[4 * pixel + 3] += weight;
                shared[pixel >> SampleGrid.TILE_BITS] |= 1L << (pixel & (SampleGrid.TILE - 1));
            }
        }
    }

    void finish(Fragments fragments) {
        for (int image = 0; image < canvases.length; image++) {
            ColorBuffer canvas = canvases[image];
            for (int run = 0; run < fragments.count; run++) {
                if (fragments.ids[run] == 0 && fragments.masks[run] == allSamples) {
                    canvas.putBackground(tile.inPicture(fragments.pixels[run]), fragments.lengths[run]);
                }
            }
            average(canvas, sums[image]);
        }
        Arrays.fill(shared, 0);
    }

    private void average(ColorBuffer canvas, float[] sum) {
        float[] behind = canvas.background;
        for (int row = 0; row < tile.height; row++) {
            for (long left = shared[row]; left != 0; left &= left - 1) {
                int pixel = (row << SampleGrid.TILE_BITS) + Long.numberOfTrailingZeros(left);
                int at = 4 * pixel;
                float open = 1 - sum[at + 3];
                canvas.put(
                        tile.inPicture(pixel),
                        sum[at] + open * canvas.limit(behind[0]),
                        sum[at + 1] + open * canvas.limit(behind[1]),
                        sum[at + 2] + open * canvas.limit(behind[2]),
                        sum[at + 3] + open * behind[3]);
                Arrays.fill(sum, at, at + 4, 0);
            }
        }
    }
}
