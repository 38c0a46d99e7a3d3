package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;

import dev.lambent.kernels.VectorExpressions.Floats;
import dev.lambent.kernels.VectorExpressions.Ints;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Decodes one channel of two neighbouring 8-bit texels for each lane and blends them. It works on {@link BilinearTaps}. All
 * four texels in one routine are more than HotSpot will inline.
 *
 * @param srgb whether the channel is encoded, rather than linear
 * @param pair which texels it takes
 */
record DecodeSpec(boolean srgb, Pair pair) implements KernelSpec {

    /** Which two texels it takes, and what it does with their blend. */
    enum Pair {
        /** Keeps it for the lower pair. */
        UPPER,
        /** Blends it with the upper pair's into the result. */
        LOWER,
        /** The same for the coarser of two levels, which it mixes into the result. */
        COARSER;

        private int left() {
            return this == UPPER ? BilinearTaps.UPPER_LEFT : BilinearTaps.LOWER_LEFT;
        }
    }

    /**
     * The sRGB curve above its straight toe is taken as ((x + a) x + b) ((x + c) x + d) ((e - x) x + f), whose factors a
     * processor works out side by side. Vectors cannot look values up quickly, and both forms must agree to the bit, so
     * the interpreter's table is made from this too. It is a minimax fit that errs by under 6e-6, or 1/50 of the step
     * between two bytes, and gives exactly 1 for 255.
     */
    private static final float[] CURVE = {-0.89689195f, 2.185675f, 0.04181971f, 7.432637e-4f, 1.7153887f, 0.56453574f};

    /** The curve's x for a byte of 1. */
    private static final float UNIT = 0.00240036f;

    private static final float TOE_END = 10.5f * UNIT;
    private static final float TOE_SLOPE = (float) (1 / (255 * 12.92 * UNIT));
    private static final float PER_BYTE = 1f / 255;
    private static final float[] DECODED = new float[256];
    private static final float[] FRACTIONS = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            float x = (float) value * UNIT;
            float curve =
                    ((x + CURVE[0]) * x + CURVE[1]) * ((x + CURVE[2]) * x + CURVE[3]) * ((CURVE[4] - x) * x + CURVE[5]);
            DECODED[value] = x < TOE_END ? x * TOE_SLOPE : curve;
            FRACTIONS[value] = (float) value * PER_BYTE;
        }
    }

    @Override
    public void run(float[][] rows, int[] ints, float[] unused, long[][] longs, int lanes) {
        float[] across = rows[BilinearTaps.ACROSS];

        float[] out = rows[pair == Pair.UPPER ? BilinearTaps.UPPER : BilinearTaps.LOWER];
        float[] values = srgb ? DECODED : FRACTIONS;
        // Masking by the table's own length spares the JVM a range check.
        int mask = values.length - 1;
        int shift = ints[BilinearTaps.SHIFT];
        int left = pair.left();
        for (int lane = 0; lane < lanes; lane++) {
            float from = values[(ints[left + lane] >> shift) & mask];
            float to = values[(ints[left + LaneBatch.ROW_LENGTH + lane] >> shift) & mask];
            out[lane] = from + (to - from) * across[lane];
        }
        float[] result = rows[BilinearTaps.RESULT];
        if (pair != Pair.UPPER) {
            RowLoops.mix(
                    pair == Pair.LOWER ? result : out, rows[BilinearTaps.UPPER], out, rows[BilinearTaps.DOWN], lanes);
        }
        if (pair == Pair.COARSER) {
            RowLoops.mix(result, result, out, rows[BilinearTaps.SHARE], lanes);
        }
    }

    @Override
    public void write(VectorAssembler code) {
        int[] rows = new int[BilinearTaps.ROWS];
        Arrays.setAll(rows, code::fetchRow);
        int shift = code.fetchInt(BilinearTaps.SHIFT);

        // A colour is read where it lies in the texel, and the shift is taken off the unit's exponent.
        int mask = code.constant(0xff).load(ILOAD, shift).op(ISHL).storeNew(ISTORE);
        int unit = code.constant(Float.floatToRawIntBits(UNIT))
                .load(ILOAD, shift)
                .constant(Opcode.FRACTION_WIDTH)
                .op(ISHL)
                .op(ISUB)
                .storeNew(ISTORE);
        code.forEachVector(lanes -> {
            Function<Ints, Floats> decoder = srgb ? curve(lanes, mask, unit) : straight(lanes, shift);
            Floats blend = decoder.apply(lanes.plane(pair.left()))
                    .mix(
                            decoder.apply(lanes.plane(pair.left() + LaneBatch.ROW_LENGTH)),
                            lanes.row(rows[BilinearTaps.ACROSS]));
            if (pair != Pair.UPPER) {
                blend = lanes.row(rows[BilinearTaps.UPPER]).mix(blend, lanes.row(rows[BilinearTaps.DOWN]));
            }
            if (pair == Pair.COARSER) {
                blend = lanes.row(rows[BilinearTaps.RESULT]).mix(blend, lanes.row(rows[BilinearTaps.SHARE]));
            }
            blend.intoRow(rows[pair == Pair.UPPER ? BilinearTaps.UPPER : BilinearTaps.RESULT]);
        });
    }

    private static Function<Ints, Floats> straight(VectorExpressions lanes, int shift) {
        Ints mask = lanes.constant(0xff);
        Floats slope = lanes.constant(PER_BYTE);
        return texels -> texels.shiftRightBy(shift).and(mask).toFloats().mul(slope);
    }

    private static Function<Ints, Floats> curve(VectorExpressions lanes, int maskLocal, int unitLocal) {
        Ints mask = lanes.spread(maskLocal);
        Floats unit = lanes.spread(unitLocal).asBits();
        Floats slope = lanes.constant(TOE_SLOPE);
        Floats toeEnd = lanes.constant(TOE_END);
        Floats[] terms = new Floats[CURVE.length];
        Arrays.setAll(terms, i -> lanes.constant(CURVE[i]));
        return texels -> {
            Floats x = texels.and(mask).toFloats().mul(unit);
            Floats curve = x.add(terms[0])
                    .mul(x)
                    .add(terms[1])
                    .mul(x.add(terms[2]).mul(x).add(terms[3]))
                    .mul(terms[4].sub(x).mul(x).add(terms[5]));
            return x.ifLess(toeEnd, x.mul(slope), curve);
        };
    }

    @Override
    public Trial trial(boolean whole) {
        return BilinearTaps.trial(whole);
    }
}
