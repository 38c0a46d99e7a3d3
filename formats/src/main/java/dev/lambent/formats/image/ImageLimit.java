package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;

/** The limit that every image reader checks before it allocates pixels. */
public final class ImageLimit {
    /** The most pixels that one image may have. */
    public static final Setting<Integer> MAX_PIXELS = Setting.integer(
            "max-image-pixels", 16384 * 16384, 1, Image.MAX_PIXELS, "Most pixels in an image that is read");

    private ImageLimit() {}

    /** Refuses an image that is empty or too large. */
    public static void check(long width, long height, Origin origin, Settings settings) {
        if (width < 1 || height < 1) {
            throw origin.error("the image's size, " + width + "x" + height + ", is not valid");
        }
        int limit = settings.get(MAX_PIXELS);
        if (width > limit / height) {
            throw origin.error("the image is " + width + "x" + height + ", over the limit of " + limit
                    + " pixels; the setting " + MAX_PIXELS.name() + " raises it");
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (Integer.BYTES * width * height > heap) {
            throw origin.error("not enough memory: an image of " + width + "x" + height + " does not fit in Java's "
                    + (heap >> 20) + " MB; its option -Xmx gives it more");
        }
    }
}
