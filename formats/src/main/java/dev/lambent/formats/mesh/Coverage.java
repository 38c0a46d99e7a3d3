package dev.lambent.formats.mesh;

import dev.lambent.image.Image;
import java.util.Arrays;

/** Reads images that say how much of a surface is there. */
public final class Coverage {
    /** Smoothed edges leave a mask with a few values between clear and solid. */
    private static final double MOST_PARTIAL = 0.15;

    private Coverage() {}

    /** Returns whether alpha varies across one half. Some exporters leave the channel all 0. */
    public static boolean hasHoles(Image image) {
        return share(image, 3, 0, 127) > 0 && share(image, 3, 128, 255) > 0;
    }

    /** Returns whether some pixel is see-through, and not every one is clear. */
    public static boolean hasAlpha(Image image) {
        return share(image, 3, 0, 249) > 0 && share(image, 3, 1, 255) > 0;
    }

    /** Returns whether a grey image is nearly all black or white. */
    public static boolean isMask(Image gray) {
        return share(gray.asData(), 0, 16, 239) <= MOST_PARTIAL;
    }

    /** Returns the alpha channel as a grey image. */
    public static Image alpha(Image image) {
        int[] gray = new int[image.width() * image.height()];
        Arrays.setAll(gray, pixel -> 0xff000000 | (0x010101 * level(image, pixel, 3)));
        return Image.ofLinear(image.width(), image.height(), gray);
    }

    private static double share(Image image, int channel, int low, int high) {
        int pixels = image.width() * image.height();
        int count = 0;
        for (int pixel = 0; pixel < pixels; pixel++) {
            int level = level(image, pixel, channel);
            count += level >= low && level <= high ? 1 : 0;
        }
        return (double) count / pixels;
    }

    private static int level(Image image, int pixel, int channel) {
        return channel == 3 && !image.isFloat()
                ? image.argb()[pixel] >>> 24
                : Math.round(255 * Math.min(1, image.get(pixel % image.width(), pixel / image.width(), channel)));
    }
}
