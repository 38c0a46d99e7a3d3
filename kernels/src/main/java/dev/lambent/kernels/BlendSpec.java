package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.lambent.kernels.VectorExpressions.Floats;
import java.util.function.IntFunction;
import org.objectweb.asm.Label;

/**
 * Blends four texels of four floats for each lane from {@link BilinearTaps#START} on. It works on {@link BilinearTaps}, and the floats are
 * the texels of one level. The vector code holds one texel in a vector, so the result has the channels of a lane side by side.
 *
 * @param channels how many of the first channels are wanted
 */
record BlendSpec(int channels) implements KernelSpec {
    static final int STRIDE = 4;

    @Override
    public void run(float[][] rows, int[] ints, float[] texels, long[][] longs, int end) {
        float[] across = rows[BilinearTaps.ACROSS];
        float[] down = rows[BilinearTaps.DOWN];
        float[] out = rows[BilinearTaps.RESULT];
        for (int lane = ints[BilinearTaps.START]; lane < end; lane++) {
            int a = STRIDE * ints[BilinearTaps.UPPER_LEFT + lane];
            int b = STRIDE * ints[BilinearTaps.UPPER_RIGHT + lane];
            int c = STRIDE * ints[BilinearTaps.LOWER_LEFT + lane];
            int d = STRIDE * ints[BilinearTaps.LOWER_RIGHT + lane];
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
        int across = code.fetchRow(BilinearTaps.ACROSS);
        int down = code.fetchRow(BilinearTaps.DOWN);
        int out = code.fetchRow(BilinearTaps.RESULT);
        int lane = code.fetchInt(BilinearTaps.START);
        Label top = code.mark();
        VectorExpressions texel = new VectorExpressions(
                code, code.load(ILOAD, lane).constant(STRIDE).op(IMUL).storeNew(ISTORE));
        Floats x = texel.spread(across, lane);
        IntFunction<Floats> read = corner -> {
            code.element(VectorAssembler.INTS, lane, corner, IALOAD)
                    .constant(STRIDE)
                    .op(IMUL);
            return texel.from(VectorAssembler.FLOATS, code.storeNew(ISTORE));
        };
        Floats upper = read.apply(BilinearTaps.UPPER_LEFT).mix(read.apply(BilinearTaps.UPPER_RIGHT), x);
        Floats lower = read.apply(BilinearTaps.LOWER_LEFT).mix(read.apply(BilinearTaps.LOWER_RIGHT), x);
        upper.mix(lower, texel.spread(down, lane)).intoRow(out);
        code.repeatWhileBelow(top, lane, 1, VectorAssembler.COUNT);
    }

    @Override
    public Trial trial(boolean whole) {
        return new Trial(
                BilinearTaps.ROWS, new int[BilinearTaps.INTS], STRIDE, whole ? LaneBatch.CAPACITY / STRIDE : 4);
    }
}
