package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.settings.Parallel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each texel of a mip pyramid, the variance of the image's texels that it averages. The image itself has none, so
 * these levels start at half its size.
 */
final class Variances {
    /** Values from 0 to 1 have a variance of at most a quarter. */
    static final float SCALE = 4;

    /** The sRGB curve keeps small variances apart in a byte, and samplers undo it before they interpolate. */
    private static final Image FORMAT = Image.ofSrgb(1, 1, new int[1]);

    private static final int BAND = 32;

    /** Where alpha lies in a texel. It is stored without the curve. */
    private static final int ALPHA = 24;

    private Variances() {}

    /**
     * Returns the variances, times {@link #SCALE}, of a pyramid that has at least two levels.
     *
     * @param diagonal whether the mean of red and green takes the place of blue
     */
    static Texture of(Texture means, boolean diagonal) {
        List<Image> levels = new ArrayList<>();
        Image within = null;
        for (Image fine : means.levels().subList(0, means.levels().size() - 1)) {
            within = halve(fine, within, diagonal);
            levels.add(within);
        }
        return Texture.of(levels);
    }

    /** The law of total variance: that between four texels, plus the mean of that within each. */
    private static Image halve(Image means, @Nullable Image within, boolean diagonal) {
        int width = Math.max(1, means.width() / 2);
        int height = Math.max(1, means.height() / 2);
        if (!diagonal && !means.isFloat() && !means.isSrgb() && width > 1 && height > 1) {
            return ofBytes(means, within == null ? new int[0] : within.argb(), width, height);
        }
        PixelSink to = new PixelSink(FORMAT, width, height);
        Parallel.forEach((height + BAND - 1) / BAND, band -> {
            float[][] rows = new float[4][4 * means.width()];
            for (int y = band * BAND; y < Math.min(height, (band + 1) * BAND); y++) {
                for (int row = 0; row < 2; row++) {
                    int source = Math.min(2 * y + row, means.height() - 1);
                    PixelSink.read(means, source * means.width(), rows[row]);
                    for (int at = 0; diagonal && at < rows[row].length; at += 4) {
                        rows[row][at + 2] = (rows[row][at] + rows[row][at + 1]) / 2;
                    }
                    if (within != null) {
                        PixelSink.read(within, source * within.width(), rows[2 + row]);
                    }
                }
                halveRow(rows, to, y * width, width);
            }
        });
        return to.image();
    }

    /** The usual normal map, in whole numbers. */
    private static Image ofBytes(Image means, int[] within, int width, int height) {
        int[] variances = new int[width * height];
        Parallel.forEach(height, y -> ofByteRow(means.argb(), within, means.width(), variances, y));
        return Image.ofSrgb(width, height, variances);
    }

    private static void ofByteRow(int[] fine, int[] within, int fineWidth, int[] variances, int y) {
        int[] linear = FixedSrgb.LINEAR;
        byte[] encoded = FixedSrgb.ENCODED;
        int width = fineWidth / 2;
        boolean first = within.length == 0;
        for (int to = y * width, at = 2 * y * fineWidth; to < (y + 1) * width; to++, at += 2) {
            int a = fine[at];
            int b = fine[at + 1];
            int c = fine[at + fineWidth];
            int d = fine[at + fineWidth + 1];

            int e = first ? 0 : within[at];
            int f = first ? 0 : within[at + 1];
            int g = first ? 0 : within[at + fineWidth];
            int h = first ? 0 : within[at + fineWidth + 1];
            int varying = (a ^ b) | (a ^ c) | (a ^ d) | e | f | g | h;
            int packed = 0;
            for (int shift = 0; varying != 0; shift += Byte.SIZE, varying >>>= Byte.SIZE) {
                int base = (a >> shift) & 0xff;
                int p = ((b >> shift) & 0xff) - base;
                int q = ((c >> shift) & 0xff) - base;
                int r = ((d >> shift) & 0xff) - base;
                int total = 4 * (p * p + q * q + r * r) - (p + q + r) * (p + q + r);
                if (!first) {
                    total += shift == ALPHA
                            ? 255 * ((e >>> ALPHA) + (f >>> ALPHA) + (g >>> ALPHA) + (h >>> ALPHA))
                            : (linear[(e >> shift) & 0xff]
                                            + linear[(f >> shift) & 0xff]
                                            + linear[(g >> shift) & 0xff]
                                            + linear[(h >> shift) & 0xff]
                                            + 2)
                                    >> 2;
                    total = total < FixedSrgb.ONE ? total : FixedSrgb.ONE;
                }
                packed |= (shift == ALPHA ? (int) Math.rint(total / (4.0 * 255)) : encoded[total] & 0xff) << shift;
            }
            variances[to] = packed;
        }
    }

    private static void halveRow(float[][] rows, PixelSink to, int first, int width) {
        int step = rows[0].length > 4 ? 4 : 0;
        for (int x = 0; x < width; x++) {
            to.set(
                    first + x,
                    total(rows, 8 * x, step),
                    total(rows, 8 * x + 1, step),
                    total(rows, 8 * x + 2, step),
                    total(rows, 8 * x + 3, step));
        }
    }

    private static float total(float[][] rows, int left, int step) {
        int right = left + step;
        float between = variance(rows[0][left], rows[0][right], rows[1][left], rows[1][right]);
        float inside = (rows[2][left] + rows[2][right] + rows[3][left] + rows[3][right]) / 4;
        float sum = SCALE * between + inside;
        return sum < 1 ? sum : 1;
    }

    private static float variance(float a, float b, float c, float d) {
        float mean = (a + b + c + d) / 4;
        return ((a - mean) * (a - mean) + (b - mean) * (b - mean) + (c - mean) * (c - mean) + (d - mean) * (d - mean))
                / 4;
    }
}
