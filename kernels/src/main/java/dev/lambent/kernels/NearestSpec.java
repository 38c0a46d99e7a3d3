package dev.lambent.kernels;

import dev.lambent.kernels.VectorExpressions.Floats;
import dev.lambent.kernels.VectorExpressions.Ints;

/** Finds the index of each lane's texel in the first level of a texture that is clamped. It works on {@link BilinearTaps}. */
record NearestSpec() implements KernelSpec {
    @Override
    public void run(float[][] rows, int[] ints, float[] unused, long[][] longs, int lanes) {
        int width = (int) Float.intBitsToFloat(ints[BilinearTaps.WIDTH_AND_A_HALF]);
        int height = (int) Float.intBitsToFloat(ints[BilinearTaps.HEIGHT_AND_A_HALF]);
        float[] xs = rows[BilinearTaps.U];
        float[] ys = rows[BilinearTaps.V];
        for (int lane = 0; lane < lanes; lane++) {
            int column = (int) xs[lane];
            int row = (int) ys[lane];
            ints[lane] = (row < 0 ? 0 : row < height ? row : height - 1) * width
                    + (column < 0 ? 0 : column < width ? column : width - 1);
        }
    }

    @Override
    public void write(VectorAssembler code) {
        int xs = code.fetchRow(BilinearTaps.U);
        int ys = code.fetchRow(BilinearTaps.V);
        int width = code.fetchInt(BilinearTaps.WIDTH_AND_A_HALF);
        int height = code.fetchInt(BilinearTaps.HEIGHT_AND_A_HALF);
        code.forEachVector(lanes -> {
            Floats unit = lanes.constant(1f);
            Floats beyond = lanes.spread(width).asBits();
            Ints column = floor(lanes, clamped(lanes, lanes.row(xs), beyond.sub(unit)));
            Ints row = floor(
                    lanes,
                    clamped(lanes, lanes.row(ys), lanes.spread(height).asBits().sub(unit)));
            row.mul(floor(lanes, beyond)).add(column).intoPlane(0);
        });
    }

    private static Floats clamped(VectorExpressions lanes, Floats value, Floats most) {
        Floats zero = lanes.constant(0f);
        return zero.ifLess(value, value.ifLess(most, value, most), zero);
    }

    private static Ints floor(VectorExpressions lanes, Floats value) {
        Floats rounder = lanes.constant(Opcode.ROUNDER);
        Floats rounded = value.add(rounder);
        Ints roundedUp = value.sub(rounded.sub(rounder)).bits().shiftRight(31);
        return rounded.bits().sub(lanes.constant(Opcode.ROUNDER_BITS)).add(roundedUp);
    }

    @Override
    public Trial trial(boolean whole) {
        return BilinearTaps.trial(whole);
    }
}
