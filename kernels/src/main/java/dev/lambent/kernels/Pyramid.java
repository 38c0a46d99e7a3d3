package dev.lambent.kernels;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.math.Srgb;

/** The levels of a texture, laid out for gathers. It shares their pixels. */
final class Pyramid {
    /** The linear value of each sRGB byte. */
    private static final float[] DECODED = new float[256];

    /** Each byte over 255. */
    private static final float[] FRACTIONS = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            DECODED[value] = Srgb.decodeByte(value);
            FRACTIONS[value] = value / 255f;
        }
    }

    final Image[] levels;
    final boolean srgb;
    final boolean bytes;
    final boolean gray;

    Pyramid(Texture texture) {
        levels = texture.levels().toArray(new Image[0]);
        srgb = levels[0].isSrgb();
        bytes = !levels[0].isFloat();
        gray = levels[0].channels() == 1;
    }

    /** Returns the value of each byte of a channel. */
    float[] byteValues(int channel) {
        return srgb && channel < 3 ? DECODED : FRACTIONS;
    }

    /** Returns the linear value of the argument's lowest byte. */
    static float decoded(int value) {
        return DECODED[value & 0xff];
    }

    /** Returns the argument's lowest byte as a number from 0 to 1. */
    static float fraction(int value) {
        return FRACTIONS[value & 0xff];
    }

    /** Returns one linear value of the texel at an index into a level. */
    float read(Image level, int index, int channel) {
        if (gray) {
            return channel == 3 ? 1 : level.floats()[index];
        }
        if (!bytes) {
            return level.floats()[4 * index + channel];
        }
        int texel = level.argb()[index];
        if (channel == 3) {
            return fraction(texel >> 24);
        }
        return srgb ? decoded(texel >> (16 - 8 * channel)) : fraction(texel >> (16 - 8 * channel));
    }
}
