package dev.lambent.kernels;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import java.util.List;

/** The levels of a texture, laid out for gathers. It shares their pixels. */
final class MipPyramid {
    /** Texel positions are rounded by adding {@link Opcode#ROUNDER}, which works up to twice this. */
    private static final int LONGEST_SIDE = 1 << 21;

    final int width;
    final int height;

    /** The last level. */
    final int top;

    /** Packed texels by level; empty for a texture of floats. */
    final int[][] bytes;

    /** One or four floats a texel, by level; empty for a texture of bytes. */
    final float[][] floats;

    final boolean gray;

    private final boolean srgb;

    MipPyramid(Texture texture) {
        List<Image> levels = texture.levels();
        Image base = levels.get(0);
        width = base.width();
        height = base.height();
        if (Math.max(width, height) > LONGEST_SIDE) {
            throw new LambentException(
                    "a texture of " + width + "x" + height + " is too large; a side may be " + LONGEST_SIDE);
        }
        top = levels.size() - 1;
        srgb = base.isSrgb();
        gray = base.channels() == 1;
        bytes = new int[base.isFloat() ? 0 : levels.size()][];
        floats = new float[levels.size() - bytes.length][];
        for (int level = 0; level <= top; level++) {
            if (base.isFloat()) {
                floats[level] = levels.get(level).floats();
            } else {
                bytes[level] = levels.get(level).argb();
            }
        }
    }

    boolean isBytes() {
        return bytes.length > 0;
    }

    boolean isSrgb(int channel) {
        return srgb && channel < 3;
    }

    /** Returns where a channel lies in a packed texel, in bits. */
    static int shift(int channel) {
        return (16 - 8 * channel) & 31;
    }
}
