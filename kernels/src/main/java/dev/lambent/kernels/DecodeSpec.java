package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;

import dev.lambent.kernels.VectorExpressions.Floats;
import dev.lambent.kernels.VectorExpressions.Ints;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Decodes one channel of four 8-bit texels for each lane and blends them. It works on {@link BilinearTaps}.
 *
 * @param srgb whether the channel is encoded, rather than linear
 * @param coarser whether they are of the coarser of two levels, and so are mixed into the result
 */
record DecodeSpec(boolean srgb, boolean coarser) implements KernelSpec {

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

        float[] down = rows[BilinearTaps.DOWN];
        float[] out = rows[coarser ? BilinearTaps.COARSER : BilinearTaps.RESULT];
        float[] values = srgb ? DECODED : FRACTIONS;
        // Masking by the table's own length spares the JVM a range check.
        int mask = values.length - 1;
        int shift = ints[BilinearTaps.SHIFT];
        for (int lane = 0; lane < lanes; lane++) {
            out[lane] = BlendSpec.blend(
                    values[(ints[BilinearTaps.UPPER_LEFT + lane] >> shift) & mask],
                    values[(ints[BilinearTaps.UPPER_RIGHT + lane] >> shift) & mask],
                    values[(ints[BilinearTaps.LOWER_LEFT + lane] >> shift) & mask],
                    values[(ints[BilinearTaps.LOWER_RIGHT + lane] >> shift) & mask],
                    across[lane],
                    down[lane]);
        }
        if (coarser) {
            RowLoops.mix(rows[BilinearTaps.RESULT], out, rows[BilinearTaps.SHARE], lanes);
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
            IntFunction<Floats> texel = corner -> decoder.apply(lanes.plane(corner));
            Floats across = lanes.row(rows[BilinearTaps.ACROSS]);
            Floats upper = texel.apply(BilinearTaps.UPPER_LEFT).mix(texel.apply(BilinearTaps.UPPER_RIGHT), across);
            Floats lower = texel.apply(BilinearTaps.LOWER_LEFT).mix(texel.apply(BilinearTaps.LOWER_RIGHT), across);
            Floats blend = upper.mix(lower, lanes.row(rows[BilinearTaps.DOWN]));
            if (coarser) {
                blend = lanes.row(rows[BilinearTaps.RESULT]).mix(blend, lanes.row(rows[BilinearTaps.SHARE]));
            }
            blend.intoRow(rows[BilinearTaps.RESULT]);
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
