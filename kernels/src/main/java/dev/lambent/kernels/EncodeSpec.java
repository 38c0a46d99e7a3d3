package dev.lambent.kernels;

import dev.lambent.kernels.VectorExpressions.Floats;
import dev.lambent.kernels.VectorExpressions.Ints;

/** Encodes the first three rows as sRGB bytes, and packs them into an opaque pixel for each lane. NaN gives 0. */
record EncodeSpec() implements KernelSpec {

    /** Values are first rounded to steps. Where the curve is steepest, a step is a fifth of a byte. */
    private static final int LAST_STEP = (1 << 14) - 1;

    /**
     * For a step n with the root s, the curve above its straight toe is taken as (a + b n) s + c n + d / (s + e) + f. Vectors
     * cannot look values up quickly, and both forms must agree to the bit, so the interpreter's table is made from this too. It is
     * a minimax fit that errs by a hundredth of a byte.
     */
    private static final float[] CURVE = {2.1782765f, 4.7255776e-6f, -0.002649455f, -488.20438f, 19.75f, 13};

    /** The toe's bytes for each step, in fixed point. */
    private static final int TOE_SLOPE = 13179;

    private static final int TOE_FRACTION_WIDTH = 16;
    private static final int TOE_HALF = 1 << (TOE_FRACTION_WIDTH - 1);

    /** The toe's last byte. */
    private static final int TOE_END = 10;

    /** Adding this to the bits of a NaN of either sign wraps them to below those of any step. */
    private static final int WRAP = Opcode.FRACTION_MASK;

    private static final int FIRST = Opcode.ROUNDER_BITS + WRAP;
    private static final int OPAQUE = 0xff000000;
    private static final byte[] ENCODED = new byte[LAST_STEP + 1];

    static {
        for (int step = 0; step <= LAST_STEP; step++) {
            float n = (float) step;
            float s = (float) Math.sqrt(n);
            float curve = (CURVE[0] + CURVE[1] * n) * s + CURVE[2] * n + CURVE[3] / (s + CURVE[4]);
            int rounded = Float.floatToRawIntBits(curve + (Opcode.ROUNDER + CURVE[5])) - Opcode.ROUNDER_BITS;
            ENCODED[step] =
                    (byte) Math.min(Math.max(rounded, TOE_END), (step * TOE_SLOPE + TOE_HALF) >> TOE_FRACTION_WIDTH);
        }
    }

    static int encode(float linear) {
        float step = linear > 0 ? (linear < 1 ? linear * LAST_STEP : LAST_STEP) : 0;
        return ENCODED[Float.floatToRawIntBits(step + Opcode.ROUNDER) & LAST_STEP] & 0xff;
    }

    @Override
    public void run(float[][] rows, int[] pixels, float[] floats, long[][] longs, int lanes) {
        float[] red = rows[0];
        float[] green = rows[1];
        float[] blue = rows[2];
        for (int lane = 0; lane < lanes; lane++) {
            pixels[lane] = OPAQUE | (encode(red[lane]) << 16) | (encode(green[lane]) << 8) | encode(blue[lane]);
        }
    }

    @Override
    public void write(VectorAssembler code) {
        int red = code.fetchRow(0);
        int green = code.fetchRow(1);
        int blue = code.fetchRow(2);
        code.forEachVector(lanes -> encode(lanes, red)
                .shiftLeft(16)
                .or(encode(lanes, green).shiftLeft(8))
                .or(encode(lanes, blue))
                .or(lanes.constant(OPAQUE))
                .intoPlane(0));
    }

    private static Ints encode(VectorExpressions lanes, int row) {
        Ints first = lanes.constant(FIRST);
        Ints step = lanes.row(row)
                .mul(lanes.constant((float) LAST_STEP))
                .add(lanes.constant(Opcode.ROUNDER))
                .bits()
                .add(lanes.constant(WRAP))
                .max(first)
                .min(lanes.constant(FIRST + LAST_STEP))
                .sub(first);
        Floats n = step.toFloats();
        Floats s = n.sqrt();
        Ints rounded = lanes.constant(CURVE[0])
                .add(lanes.constant(CURVE[1]).mul(n))
                .mul(s)
                .add(lanes.constant(CURVE[2]).mul(n))
                .add(lanes.constant(CURVE[3]).div(s.add(lanes.constant(CURVE[4]))))
                .add(lanes.constant(Opcode.ROUNDER + CURVE[5]))
                .bits()
                .sub(lanes.constant(Opcode.ROUNDER_BITS));
        Ints toe = step.mul(lanes.constant(TOE_SLOPE))
                .add(lanes.constant(TOE_HALF))
                .shiftRight(TOE_FRACTION_WIDTH);
        return rounded.max(lanes.constant(TOE_END)).min(toe);
    }

    @Override
    public Trial trial(boolean whole) {
        return new Trial(3, new int[LaneBatch.ROW_LENGTH], 0, whole ? LaneBatch.CAPACITY : 32);
    }
}
