package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.settings.Parallel;

/** The commonest step of a mip pyramid: an 8-bit image of even size, in which each two by two texels become one. */
final class ByteQuads {
    private static final int EVEN_BYTES = 0x00ff00ff;
    private static final int ONES = 0x00010001;

    private ByteQuads() {}

    /** Returns the means, in linear light, of each channel by itself. */
    static Image average(Image from) {
        int width = from.width() / 2;
        int height = from.height() / 2;
        int[] fine = from.argb();
        int[] coarse = new int[width * height];
        boolean srgb = from.isSrgb();
        Parallel.forEach(height, y -> {
            if (srgb) {
                averageSrgb(fine, coarse, y, width);
            } else {
                averageLinear(fine, coarse, y, width);
            }
        });
        return srgb ? Image.ofSrgb(width, height, coarse) : Image.ofLinear(width, height, coarse);
    }

    /** Changes such means where the four alphas differ, so that each colour counts by its own. */
    static void weighByAlpha(Image from, Image means) {
        int width = means.width();
        int[] fine = from.argb();
        PixelSink sink = new PixelSink(means);
        for (int y = 0; y < means.height(); y++) {
            for (int x = 0, at = 4 * y * width; x < width; x++, at += 2) {
                int first = fine[at];
                if (((first ^ fine[at + 1]) | (first ^ fine[at + 2 * width]) | (first ^ fine[at + 2 * width + 1]))
                                >>> 24
                        != 0) {
                    weigh(from, x, y, sink);
                }
            }
        }
    }

    private static void weigh(Image from, int x, int y, PixelSink sink) {
        float[] sum = new float[4];
        for (int tap = 0; tap < 4; tap++) {
            int column = 2 * x + tap % 2;
            int row = 2 * y + tap / 2;
            float alpha = from.get(column, row, 3);
            for (int channel = 0; channel < 3; channel++) {
                sum[channel] += alpha * from.get(column, row, channel);
            }
            sum[3] += alpha;
        }
        sink.set(y * (from.width() / 2) + x, sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], sum[3] / 4);
    }

    /** Averages two bytes at once. Halves go to the even side, so that rounding does not brighten each level a little more. */
    private static void averageLinear(int[] fine, int[] coarse, int y, int width) {
        for (int to = y * width, at = 4 * to; to < (y + 1) * width; to++, at += 2) {
            int a = fine[at];
            int b = fine[at + 2 * width];
            int c = fine[at + 1];
            int d = fine[at + 2 * width + 1];
            int even = (a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES);
            int odd = ((a >> 8) & EVEN_BYTES)
                    + ((b >> 8) & EVEN_BYTES)
                    + ((c >> 8) & EVEN_BYTES)
                    + ((d >> 8) & EVEN_BYTES);
            coarse[to] = (((even + ONES + ((even >> 2) & ONES)) >> 2) & EVEN_BYTES)
                    | (((odd + ONES + ((odd >> 2) & ONES)) << 6) & ~EVEN_BYTES);
        }
    }

    private static void averageSrgb(int[] fine, int[] coarse, int y, int width) {
        int[] linear = FixedSrgb.LINEAR;
        byte[] encoded = FixedSrgb.ENCODED;
        for (int to = y * width, at = 4 * to; to < (y + 1) * width; to++, at += 2) {
            int a = fine[at];
            int b = fine[at + 2 * width];
            int c = fine[at + 1];
            int d = fine[at + 2 * width + 1];
            if (((a ^ b) | (a ^ c) | (a ^ d)) == 0) {
                coarse[to] = a;
                continue;
            }
            int alpha = (a >>> 24) + (b >>> 24) + (c >>> 24) + (d >>> 24);
            int red = linear[(a >> 16) & 0xff]
                    + linear[(b >> 16) & 0xff]
                    + linear[(c >> 16) & 0xff]
                    + linear[(d >> 16) & 0xff];
            int green = linear[(a >> 8) & 0xff]
                    + linear[(b >> 8) & 0xff]
                    + linear[(c >> 8) & 0xff]
                    + linear[(d >> 8) & 0xff];
            int blue = linear[a & 0xff] + linear[b & 0xff] + linear[c & 0xff] + linear[d & 0xff];
            coarse[to] = (((alpha + 1 + ((alpha >> 2) & 1)) >> 2) << 24)
                    | ((encoded[(red + 2) >> 2] & 0xff) << 16)
                    | ((encoded[(green + 2) >> 2] & 0xff) << 8)
                    | (encoded[(blue + 2) >> 2] & 0xff);
        }
    }
}
