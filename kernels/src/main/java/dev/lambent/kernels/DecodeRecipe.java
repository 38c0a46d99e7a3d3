package dev.lambent.kernels;

import dev.lambent.kernels.Lanes.Floats;
import dev.lambent.kernels.Lanes.Ints;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Decodes one channel of two neighbouring 8-bit texels for each lane and blends them. It works on {@link Taps}. All
 * four texels in one routine are more than HotSpot will inline.
 *
 * @param srgb whether the channel is encoded, rather than linear
 */
record DecodeRecipe(boolean srgb) implements Recipe {
    /**
     * The sRGB curve above its straight toe, in powers of the byte. Vectors cannot look values up quickly, and both
     * forms must agree to the bit, so the plain form's table is made from this too. It is a minimax fit that errs by
     * under 6e-6, or 1/50 of the step between two bytes, and gives exactly 1 for 255.
     */
    private static final float[] CURVE = {
        9.17107e-4f, 1.2964674e-4f, 7.87722e-6f, 4.3050164e-8f, -1.0129079e-10f, 2.0482975e-13f, -1.9127509e-16f
    };

    private static final float TOE_END = 11;
    private static final float TOE_SLOPE = (float) (1 / (255 * 12.92));
    private static final float PER_BYTE = 1f / 255;
    private static final float[] DECODED = new float[256];
    private static final float[] FRACTIONS = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            float x = (float) value;
            float sum = CURVE[CURVE.length - 1];
            for (int power = CURVE.length - 2; power >= 0; power--) {
                sum = sum * x + CURVE[power];
            }
            DECODED[value] = x < TOE_END ? x * TOE_SLOPE : sum;
            FRACTIONS[value] = x * PER_BYTE;
        }
    }

    @Override
    public void run(float[][] rows, int[] ints, float[] unused, int lanes) {
        float[] across = rows[Taps.ACROSS];

        float[] out = rows[Taps.RESULT];
        float[] values = srgb ? DECODED : FRACTIONS;
        // Masking by the table's own length spares the JVM a range check.
        int mask = values.length - 1;
        int shift = ints[Taps.SHIFT];
        int left = ints[Taps.PAIR];
        for (int lane = 0; lane < lanes; lane++) {
            float from = values[(ints[left + lane] >> shift) & mask];
            float to = values[(ints[left + Batch.ROW_LENGTH + lane] >> shift) & mask];
            out[lane] = from + (to - from) * across[lane];
        }
    }

    @Override
    public void write(VectorAssembler code) {
        int across = code.fetchRow(Taps.ACROSS);
        int out = code.fetchRow(Taps.RESULT);
        int shift = code.fetchInt(Taps.SHIFT);
        int left = code.fetchInt(Taps.PAIR);
        code.forEachVector(lanes -> {
            Function<Ints, Floats> decoder = decoder(lanes, shift);
            decoder.apply(lanes.plane(left, 0))
                    .mix(decoder.apply(lanes.plane(left, Batch.ROW_LENGTH)), lanes.row(across))
                    .intoRow(out);
        });
    }

    /** Returns what writes the code for the linear value of a vector of texels. */
    private Function<Ints, Floats> decoder(Lanes lanes, int shift) {
        Ints mask = lanes.constant(0xff);
        Ints rounderBits = lanes.constant(Opcode.ROUNDER_BITS);
        Floats rounder = lanes.constant(Opcode.ROUNDER);
        Floats slope = lanes.constant(srgb ? TOE_SLOPE : PER_BYTE);
        Function<Ints, Floats> bytes = texels ->
                texels.shiftRightBy(shift).and(mask).add(rounderBits).asBits().sub(rounder);
        if (!srgb) {
            return texels -> bytes.apply(texels).mul(slope);
        }
        Floats toeEnd = lanes.constant(TOE_END);
        Floats[] curve = new Floats[CURVE.length];
        Arrays.setAll(curve, power -> lanes.constant(CURVE[power]));
        return texels -> {
            Floats x = bytes.apply(texels);
            Floats sum = curve[curve.length - 1];
            for (int power = curve.length - 2; power >= 0; power--) {
                sum = sum.mul(x).add(curve[power]);
            }
            return x.ifLess(toeEnd, x.mul(slope), sum);
        };
    }

    @Override
    public Trial trial(boolean whole) {
        return Taps.trial(whole);
    }
}
