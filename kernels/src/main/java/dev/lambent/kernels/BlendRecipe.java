package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.lambent.kernels.Lanes.Floats;
import java.util.function.IntFunction;
import org.objectweb.asm.Label;

/**
 * Blends four texels of four floats for each lane from {@link Taps#START} on. It works on {@link Taps}, and the floats are
 * the texels of one level. The twin's vector is a texel, so the result has the channels of a lane side by side.
 *
 * @param channels how many of the first channels are wanted
 */
record BlendRecipe(int channels) implements Recipe {
    static final int STRIDE = 4;

    @Override
    public void run(float[][] rows, int[] ints, float[] texels, int end) {
        float[] across = rows[Taps.ACROSS];
        float[] down = rows[Taps.DOWN];
        float[] out = rows[Taps.RESULT];
        for (int lane = ints[Taps.START]; lane < end; lane++) {
            int a = STRIDE * ints[Taps.UPPER_LEFT + lane];
            int b = STRIDE * ints[Taps.UPPER_RIGHT + lane];
            int c = STRIDE * ints[Taps.LOWER_LEFT + lane];
            int d = STRIDE * ints[Taps.LOWER_RIGHT + lane];
            float x = across[lane];
            float y = down[lane];
            int at = STRIDE * lane;
            out[at] = blend(texels[a], texels[b], texels[c], texels[d], x, y);
            out[at + 1] = blend(texels[a + 1], texels[b + 1], texels[c + 1], texels[d + 1], x, y);
            if (channels > 2) {
                out[at + 2] = blend(texels[a + 2], texels[b + 2], texels[c + 2], texels[d + 2], x, y);
            }
            if (channels > 3) {
                out[at + 3] = blend(texels[a + 3], texels[b + 3], texels[c + 3], texels[d + 3], x, y);
            }
        }
    }

    static float blend(float upperLeft, float upperRight, float lowerLeft, float lowerRight, float x, float y) {
        float upper = upperLeft + (upperRight - upperLeft) * x;
        float lower = lowerLeft + (lowerRight - lowerLeft) * x;
        return upper + (lower - upper) * y;
    }

    @Override
    public int bits(int widest) {
        return STRIDE * Float.SIZE;
    }

    @Override
    public void write(VectorAssembler code) {
        int across = code.fetchRow(Taps.ACROSS);
        int down = code.fetchRow(Taps.DOWN);
        int out = code.fetchRow(Taps.RESULT);
        int lane = code.fetchInt(Taps.START);
        Label top = code.mark();
        Lanes texel =
                new Lanes(code, code.load(ILOAD, lane).constant(STRIDE).op(IMUL).storeNew(ISTORE));
        Floats x = texel.spread(across, lane);
        IntFunction<Floats> read = corner -> {
            code.element(VectorAssembler.INTS, lane, corner, IALOAD)
                    .constant(STRIDE)
                    .op(IMUL);
            return texel.from(VectorAssembler.FLOATS, code.storeNew(ISTORE));
        };
        Floats upper = read.apply(Taps.UPPER_LEFT).mix(read.apply(Taps.UPPER_RIGHT), x);
        Floats lower = read.apply(Taps.LOWER_LEFT).mix(read.apply(Taps.LOWER_RIGHT), x);
        upper.mix(lower, texel.spread(down, lane)).intoRow(out);
        code.repeatWhileBelow(top, lane, 1, VectorAssembler.COUNT);
    }

    @Override
    public Trial trial(boolean whole) {
        return new Trial(Taps.ROWS, new int[Taps.INTS], STRIDE, whole ? Batch.CAPACITY / STRIDE : 4);
    }
}
