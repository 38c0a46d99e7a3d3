package dev.lambent.texturing.image;

import dev.lambent.math.Srgb;
import java.util.Arrays;

/**
 * The sRGB curve between bytes and whole numbers, for loops over large images. Those index the tables themselves: until the JVM
 * has optimised a loop, each call in it updates a counter that all cores share.
 */
final class FixedSrgb {
    /** Stands for 1. It makes the variance of four bytes, times {@link Variances#SCALE}, a whole number. */
    static final int ONE = 4 * 255 * 255;

    /** The linear value of each byte. */
    static final int[] LINEAR = new int[256];

    /** The nearest byte to each linear value, up to a little over {@link #ONE} for sums that have rounded upward. */
    static final byte[] ENCODED = new byte[ONE + 256];

    static {
        int from = 0;
        for (int value = 0; value < 256; value++) {
            LINEAR[value] = Math.round(ONE * Srgb.decodeByte(value));
            int to = Math.min(ENCODED.length, (int) Math.ceil(ONE * Srgb.decode((value + 0.5) / 255)));
            Arrays.fill(ENCODED, from, to, (byte) value);
            from = to;
        }
    }

    private FixedSrgb() {}
}
