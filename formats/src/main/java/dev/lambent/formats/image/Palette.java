package dev.lambent.formats.image;

import dev.lambent.image.Image;
import java.util.Arrays;
import java.util.List;

/** Up to 255 sRGB colours and one clear entry, and the way from pixels to them. Not thread-safe. */
final class Palette {
    /** The index of pixels that do not show. */
    static final int CLEAR = 255;

    private static final int CACHE_BITS = 18;

    /** Bayer's matrix, which depends on the place alone: diffused errors would crawl from frame to frame. */
    private static final int[] THRESHOLDS = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    /** A squared distance that shows as a wrong colour however fine the palette is: 12 levels. */
    private static final int VISIBLE = 144;

    /** The share of a picture's pixels that may be far from every colour. */
    private static final double STRAYS = 0.001;

    private final int[] colors;

    /** The last colour that fell on each slot, below one more than its nearest index. */
    private final int[] cache = new int[1 << CACHE_BITS];

    /** The squared distance past which a pixel is not among those that the palette was made for. */
    private int far = VISIBLE;

    Palette(int[] colors) {
        this.colors = colors;
    }

    /** Returns a palette for some 8-bit pictures. It holds their colours exactly if there is room. */
    static Palette of(List<Image> pictures) {
        ColorCounts counts = new ColorCounts(pictures);
        Palette palette = new Palette(Quantizer.choose(counts, CLEAR));
        palette.far = Math.max(
                VISIBLE, Arrays.stream(counts.colors).map(palette::error).max().orElse(0));
        return palette;
    }

    static boolean shows(int argb) {
        return argb >>> 24 >= 0x80;
    }

    /** Returns an entry as {@code 0xAARRGGBB}; those not in use are clear. */
    int color(int index) {
        return index < colors.length ? 0xff000000 | colors[index] : 0;
    }

    /** Returns whether nearly all of a picture's pixels are served as well as those that the palette was made for. */
    boolean suits(Image picture) {
        int strays = 0;
        for (int pixel : picture.argb()) {
            strays += shows(pixel) && error(pixel & 0xffffff) > far ? 1 : 0;
        }
        return strays <= STRAYS * picture.argb().length;
    }

    /** Returns an index for each pixel. A colour that lies between two entries becomes a pattern of both. */
    int[] dither(Image picture) {
        int[] argb = picture.argb();
        int[] indices = new int[argb.length];
        for (int y = 0, i = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++, i++) {
                indices[i] = shows(argb[i]) ? pick(argb[i] & 0xffffff, THRESHOLDS[4 * (y & 3) + (x & 3)]) : CLEAR;
            }
        }
        return indices;
    }

    private int pick(int rgb, int threshold) {
        int near = nearest(rgb);
        if (colors[near] == rgb) {
            return near;
        }
        int beyond = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int level = (rgb >> shift) & 0xff;
            beyond |= Math.max(0, Math.min(255, level + 2 * (level - ((colors[near] >> shift) & 0xff)))) << shift;
        }
        int other = nearest(beyond);
        int span = distance(colors[near], colors[other]);
        // By the law of cosines, the colour lies along / (2 * span) of the way from the one to the other.
        int along = span + distance(rgb, colors[near]) - distance(rgb, colors[other]);
        return THRESHOLDS.length * along > (2 * threshold + 1) * span ? other : near;
    }

    private int error(int rgb) {
        return distance(rgb, colors[nearest(rgb)]);
    }

    int nearest(int rgb) {
        int slot = (rgb * 0x9e3779b1) >>> (Integer.SIZE - CACHE_BITS);
        if (cache[slot] >>> 24 == 0 || (cache[slot] & 0xffffff) != rgb) {
            int best = 0;
            int least = Integer.MAX_VALUE;
            for (int index = 0; index < colors.length; index++) {
                int distance = distance(rgb, colors[index]);
                if (distance < least) {
                    least = distance;
                    best = index;
                }
            }
            cache[slot] = ((best + 1) << 24) | rgb;
        }
        return (cache[slot] >>> 24) - 1;
    }

    private static int distance(int one, int other) {
        int red = (one >> 16) - (other >> 16);
        int green = ((one >> 8) & 0xff) - ((other >> 8) & 0xff);
        int blue = (one & 0xff) - (other & 0xff);
        return red * red + green * green + blue * blue;
    }
}
