package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.math.Srgb;
import dev.lambent.settings.Parallel;

/** The commonest step of a mip pyramid: an 8-bit image of even size, in which each two by two texels become one. */
final class ByteQuads {
    private ByteQuads() {}

    /** Returns the means, in linear light, of each channel by itself. */
    static Image average(Image from) {
        int width = from.width() / 2;
        int height = from.height() / 2;
        int[] fine = from.argb();
        int[] coarse = new int[width * height];
        boolean srgb = from.isSrgb();
        Parallel.forEach(height, y -> {
            for (int x = 0, at = 4 * y * width; x < width; x++, at += 2) {
                coarse[y * width + x] =
                        mean(fine[at], fine[at + 2 * width], fine[at + 1], fine[at + 2 * width + 1], srgb);
            }
        });
        return srgb ? Image.ofSrgb(width, height, coarse) : Image.ofLinear(width, height, coarse);
    }

    private static int mean(int a, int b, int c, int d, boolean srgb) {
        if (a == b && a == c && a == d) {
            return a;
        }
        int result = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int value = srgb && shift < 24
                    ? encodedMean(a >> shift, b >> shift, c >> shift, d >> shift)
                    : plainMean(a >> shift, b >> shift, c >> shift, d >> shift);
            result |= value << shift;
        }
        return result;
    }

    private static int encodedMean(int a, int b, int c, int d) {
        return Srgb.encodeByte(
                0.25f * ((Srgb.decodeByte(a) + Srgb.decodeByte(b)) + (Srgb.decodeByte(c) + Srgb.decodeByte(d))));
    }

    /** Halves go to the even side, so that rounding does not brighten each level a little more. */
    private static int plainMean(int a, int b, int c, int d) {
        int sum = (a & 0xff) + (b & 0xff) + (c & 0xff) + (d & 0xff);
        return (sum + 1 + ((sum >> 2) & 1)) >> 2;
    }
}
