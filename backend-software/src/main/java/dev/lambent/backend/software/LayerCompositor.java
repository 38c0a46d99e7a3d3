package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.kernels.LaneBatch;

/** Composes the layers of a tile that has cut-out or blended surfaces, from the front. */
final class LayerCompositor implements FragmentSink {
    private static final float[] ZEROS = new float[LaneBatch.CAPACITY];

    /** Shorter runs are quicker lane by lane. */
    private static final int LONG_RUN = 4;

    private final DepthPeeler peeler;
    private final LayerSums sums;
    private final boolean depthOnly;
    private final int allSamples;

    /** A cut-out that covers more than this share of a pixel is solid there, and one that covers the rest of it or less is a hole. */
    private final float solidAbove;

    /** The last batch as a blended layer, in the order of the planes of the sums. */
    private final float[][] rows;

    /** Holds the rows of a cut-out: its colours times its share, and then what passes. */
    private final float[][] cutOut;

    LayerCompositor(PassState frame, DepthPeeler peeler, LayerSums sums) {
        this.peeler = peeler;
        this.sums = sums;
        rows = new float[sums.planes.length][];
        cutOut = new float[sums.colors + 1][LaneBatch.CAPACITY];
        depthOnly = frame.pass.output() == Pass.Output.DEPTH;
        allSamples = frame.grid.allSamples;
        solidAbove = frame.grid.samples == 1 ? 0.5f : 1 - 1f / 512;
    }

    @Override
    public void shaded(BoundShader material, LaneBatch batch, int lanes) {
        Shader shader = material.shader;
        int colors = sums.colors;
        for (int row = 0; row < colors && !depthOnly; row++) {
            rows[row] = batch.output(shader.firstOutput(row / 3) + row % 3);
        }
        for (int channel = 0; channel < 3; channel++) {
            rows[colors + channel] = switch (shader.coverage()) {
                case OPAQUE -> ZEROS;
                case CUTOUT -> cutOut[colors];
                case BLENDED -> batch.output(3 + channel);
            };
        }
        if (shader.coverage() == Shader.Coverage.CUTOUT) {
            cut(batch.output(3), lanes);
        }
    }

    private void cut(float[] shares, int lanes) {
        float[] passed = cutOut[sums.colors];
        for (int lane = 0; lane < lanes; lane++) {
            float share = shares[lane];
            passed[lane] = share > solidAbove ? 0 : share > 1 - solidAbove ? 1 - share : 1;
        }
        for (int row = 0; row < sums.colors && !depthOnly; row++) {
            float[] whole = rows[row];
            rows[row] = cutOut[row];
            for (int lane = 0; lane < lanes; lane++) {
                // The colour in a hole may be anything.
                cutOut[row][lane] = passed[lane] == 1 ? 0 : whole[lane] * (1 - passed[lane]);
            }
        }
    }

    @Override
    public void accept(BoundShader material, LaneBatch batch, int lane, int pixel, int length, int mask) {
        int row = pixel >> SampleGrid.TILE_BITS;
        int column = pixel & (SampleGrid.TILE - 1);
        long passing = material.opaque ? 0 : passing(lane, length);
        if (passing != 0) {
            peeler.goOn(row, passing << column, mask);
        }
        if (depthOnly) {
            for (int i = 0; i < length; i++) {
                if (((passing >>> i) & 1) == 0) {
                    peeler.stop(pixel + i);
                }
            }
            return;
        }
        if (mask != allSamples) {
            sums.splitPixel(pixel);
            addSamples(lane, pixel, mask);
            return;
        }
        if (length < LONG_RUN) {
            for (int i = 0; i < length; i++) {
                sums.addOne(rows, lane + i, pixel + i);
            }
        } else {
            sums.add(rows, lane, pixel, length);
            sums.dim(rows, lane, pixel, length);
        }
        for (long split = (sums.split[row] >>> column) & (-1L >>> (Long.SIZE - length));
                split != 0;
                split &= split - 1) {
            int i = Long.numberOfTrailingZeros(split);
            addSamples(lane + i, pixel + i, allSamples - 1);
        }
    }

    /** Returns a bit for each of some lanes that lets light through. */
    private long passing(int lane, int length) {
        float[] red = rows[sums.colors];
        float[] green = rows[sums.colors + 1];
        float[] blue = rows[sums.colors + 2];
        long bits = 0;
        for (int i = lane + length - 1; i >= lane; i--) {
            bits = (bits << 1) | (red[i] != 0 || green[i] != 0 || blue[i] != 0 ? 1 : 0);
        }
        return bits;
    }

    private void addSamples(int lane, int pixel, int mask) {
        for (int left = mask; left != 0; left &= left - 1) {
            sums.addOne(rows, lane, Integer.numberOfTrailingZeros(left) * SampleGrid.TILE_PIXELS + pixel);
        }
    }
}
