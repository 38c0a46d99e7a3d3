package dev.lambent.formats.image;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** BC1 to BC5, from the S3TC and RGTC chapters of the Khronos Data Format Specification. Each reads 4 x 4 texels as ARGB. */
final class BlockCompression {
    private static final int OPAQUE = 0xff000000;

    private BlockCompression() {}

    static void bc1(ByteBuffer data, int[] texels) {
        colors(data, true, texels);
    }

    static void bc2(ByteBuffer data, int[] texels) {
        long alphas = data.getLong();
        colors(data, false, texels);
        for (int i = 0; i < 16; i++) {
            texels[i] = ((int) (alphas >>> (4 * i) & 15) * 17) << 24 | (texels[i] & ~OPAQUE);
        }
    }

    static void bc3(ByteBuffer data, int[] texels) {
        long alphas = data.getLong();
        colors(data, false, texels);
        for (int i = 0; i < 16; i++) {
            texels[i] = channel(alphas, i, false) << 24 | (texels[i] & ~OPAQUE);
        }
    }

    /** The one channel is shown as grey. */
    static void bc4(ByteBuffer data, boolean signed, int[] texels) {
        long block = data.getLong();
        Arrays.setAll(texels, i -> OPAQUE | 0x010101 * channel(block, i, signed));
    }

    /** The two channels are nearly always x and y of a normal, so blue is made its z. */
    static void bc5(ByteBuffer data, boolean signed, int[] texels) {
        long first = data.getLong();
        long second = data.getLong();
        for (int i = 0; i < 16; i++) {
            int red = channel(first, i, signed);
            int green = channel(second, i, signed);
            double x = red / 127.5 - 1;
            double y = green / 127.5 - 1;
            texels[i] =
                    OPAQUE | red << 16 | green << 8 | (int) (128 + 127.5 * Math.sqrt(Math.max(0, 1 - x * x - y * y)));
        }
    }

    /** Two colours in rising order mean that there is only one between them, and that the fourth is clear. */
    private static void colors(ByteBuffer data, boolean mayBeClear, int[] texels) {
        int first = data.getChar();
        int second = data.getChar();
        int a = widened(first);
        int b = widened(second);
        int[] palette = mayBeClear && first <= second
                ? new int[] {a, b, mix(a, 1, b), 0}
                : new int[] {a, b, mix(a, 2, b), mix(b, 2, a)};
        int choices = data.getInt();
        Arrays.setAll(texels, i -> palette[choices >>> (2 * i) & 3]);
    }

    private static int widened(int rgb565) {
        return OPAQUE
                | ((255 * (rgb565 >> 11) + 15) / 31) << 16
                | ((255 * (rgb565 >> 5 & 63) + 31) / 63) << 8
                | (255 * (rgb565 & 31) + 15) / 31;
    }

    private static int mix(int heavy, int weight, int light) {
        int argb = OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            argb |= ((weight * (heavy >> shift & 0xff) + (light >> shift & 0xff) + 1) / (weight + 1)) << shift;
        }
        return argb;
    }

    /** Returns a texel of one channel, from 0 to 255; signed values are moved into that range. */
    private static int channel(long block, int texel, boolean signed) {
        int first = ((int) block & 0xff) ^ (signed ? 0x80 : 0);
        int second = ((int) block >> 8 & 0xff) ^ (signed ? 0x80 : 0);
        int choice = (int) (block >>> (16 + 3 * texel)) & 7;
        int steps = first > second ? 7 : 5;
        if (choice > steps) {
            return choice == 6 ? 0 : 255;
        }
        int weight = choice == 0 ? 0 : choice == 1 ? steps : choice - 1;
        return ((steps - weight) * first + weight * second + steps / 2) / steps;
    }
}
