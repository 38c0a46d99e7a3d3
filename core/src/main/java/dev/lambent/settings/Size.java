package dev.lambent.settings;

import org.apiguardian.api.API;

/**
 * The size of a picture.
 *
 * @param width in pixels
 * @param height in pixels
 */
@API(status = API.Status.STABLE)
public record Size(int width, int height) {
    /** The most pixels of a picture, so that four floats for each still fit one array. */
    public static final int MAX_PIXELS = (1 << 29) - 4;

    private static final int LONGEST_SIDE = 32768;

    /** Reads {@code 800x600}, or {@code 800,600} as a file's list becomes. */
    static Size parse(String text) {
        if (text.matches("[0-9]{1,5} *[xX,] *[0-9]{1,5}")) {
            String[] sides = text.split("[xX,]", -1);
            Size size = new Size(Integer.parseInt(sides[0].strip()), Integer.parseInt(sides[1].strip()));
            int pixels = size.width * size.height;
            if (Math.max(size.width, size.height) <= LONGEST_SIDE && pixels > 0 && pixels <= MAX_PIXELS) {
                return size;
            }
        }
        throw new IllegalArgumentException(
                "like 800x600, with sides from 1 to " + LONGEST_SIDE + " and under 2^29 pixels");
    }

    /** Returns the width divided by the height. */
    public double aspect() {
        return (double) width / height;
    }
}
