package dev.lambent.backend.software;

import dev.lambent.kernels.Batch;
import java.util.Arrays;

/** Finishes a tile of opaque surfaces: whole pixels go straight to the picture, and shared ones are averaged. */
final class Resolver implements Sink {
    private final Canvas canvas;
    private final Tile tile;
    private final int allSamples;
    private final float sampleWeight;

    /** For each shared pixel, the sums of red, green, blue and coverage so far. */
    private final float[] sums;

    /** For each row, a bit for each shared pixel. */
    private final long[] shared = new long[Grid.TILE];

    Resolver(Frame frame, Tile tile, float[] sums) {
        this.tile = tile;
        this.sums = sums;
        canvas = frame.canvas;
        allSamples = frame.grid.allSamples;
        sampleWeight = 1f / frame.grid.samples;
        Arrays.fill(sums, 0);
    }

    @Override
    public void accept(Material material, Batch batch, int lane, int pixel, int length, int mask) {
        if (mask == allSamples && canvas.clamps) {
            canvas.putSteps(
                    tile.inPicture(pixel),
                    batch.output(ShaderCode.STEPS),
                    batch.output(ShaderCode.STEPS + 1),
                    batch.output(ShaderCode.STEPS + 2),
                    lane,
                    length);
            return;
        }
        float[] red = batch.output(0);
        float[] green = batch.output(1);
        float[] blue = batch.output(2);
        if (mask == allSamples) {
            for (int i = 0; i < length; i++) {
                canvas.put(tile.inPicture(pixel) + i, red[lane + i], green[lane + i], blue[lane + i], 1);
            }
        } else {
            float weight = sampleWeight * Integer.bitCount(mask);
            sums[4 * pixel] += weight * canvas.limit(red[lane]);
            sums[4 * pixel + 1] += weight * canvas.limit(green[lane]);
            sums[4 * pixel + 2] += weight * canvas.limit(blue[lane]);
            sums[4 * pixel + 3] += weight;
            shared[pixel >> Grid.TILE_BITS] |= 1L << (pixel & (Grid.TILE - 1));
        }
    }

    void finish(Fragments fragments) {
        for (int run = 0; run < fragments.count; run++) {
            if (fragments.ids[run] == 0 && fragments.masks[run] == allSamples) {
                canvas.putBackground(tile.inPicture(fragments.pixels[run]), fragments.lengths[run]);
            }
        }
        float[] behind = canvas.background;
        for (int row = 0; row < tile.height; row++) {
            for (; shared[row] != 0; shared[row] &= shared[row] - 1) {
                int pixel = (row << Grid.TILE_BITS) + Long.numberOfTrailingZeros(shared[row]);
                int at = 4 * pixel;
                float open = 1 - sums[at + 3];
                canvas.put(
                        tile.inPicture(pixel),
                        sums[at] + open * canvas.limit(behind[0]),
                        sums[at + 1] + open * canvas.limit(behind[1]),
                        sums[at + 2] + open * canvas.limit(behind[2]),
                        sums[at + 3] + open * behind[3]);
                Arrays.fill(sums, at, at + 4, 0);
            }
        }
    }
}
