package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.math.Srgb;

/** Collects linear pixels into an image with the pixel format of another. */
final class PixelSink {
    /** Floats this large are whole numbers. Halves go to the even side, so that rounding does not brighten each level more. */
    private static final float ROUNDER = 1 << 23;

    private static final float[] SRGB = new float[256];
    private static final float[] LINEAR = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            SRGB[value] = Srgb.decodeByte(value);
            LINEAR[value] = value / 255f;
        }
    }

    private final Image like;
    private final boolean srgb;
    private final int width;
    private final int height;
    private final int[] bytes;
    private final float[] floats;

    PixelSink(Image like, int width, int height) {
        this.like = like;
        srgb = like.isSrgb() && !like.isFloat();
        this.width = width;
        this.height = height;
        bytes = new int[like.isFloat() ? 0 : width * height];
        floats = new float[like.isFloat() ? like.channels() * width * height : 0];
    }

    /** Starts from the pixels of an image, and changes them in place. */
    PixelSink(Image image) {
        like = image;
        srgb = like.isSrgb() && !like.isFloat();
        width = image.width();
        height = image.height();
        bytes = image.argb();
        floats = image.floats();
    }

    /** Starts from a copy of the pixels of an image. */
    static PixelSink copyOf(Image image) {
        PixelSink sink = new PixelSink(image, image.width(), image.height());
        System.arraycopy(image.argb(), 0, sink.bytes, 0, sink.bytes.length);
        System.arraycopy(image.floats(), 0, sink.floats, 0, sink.floats.length);
        return sink;
    }

    /** Reads pixels of one row as linear RGBA, from an index on, until the array is full. */
    static void read(Image image, int first, float[] into) {
        if (image.isFloat()) {
            int x = first % image.width();
            int y = first / image.width();
            for (int i = 0; i < into.length; i++) {
                into[i] = image.get(x + (i >> 2), y, i & 3);
            }
            return;
        }
        int[] argb = image.argb();
        float[] decoded = image.isSrgb() ? SRGB : LINEAR;
        for (int from = first, at = 0; at < into.length; from++, at += 4) {
            int pixel = argb[from];
            into[at] = decoded[(pixel >> 16) & 0xff];
            into[at + 1] = decoded[(pixel >> 8) & 0xff];
            into[at + 2] = decoded[pixel & 0xff];
            into[at + 3] = LINEAR[pixel >>> 24];
        }
    }

    /** An image of bytes takes values from 0 to 1, or a rounding error beyond. */
    void set(int pixel, float red, float green, float blue, float alpha) {
        if (srgb) {
            byte[] encoded = FixedSrgb.ENCODED;
            bytes[pixel] = ((int) (255 * alpha + ROUNDER - ROUNDER) << 24)
                    | ((encoded[(int) (red * FixedSrgb.ONE + 0.5f)] & 0xff) << 16)
                    | ((encoded[(int) (green * FixedSrgb.ONE + 0.5f)] & 0xff) << 8)
                    | (encoded[(int) (blue * FixedSrgb.ONE + 0.5f)] & 0xff);
        } else if (bytes.length > 0) {
            bytes[pixel] = ((int) (255 * alpha + ROUNDER - ROUNDER) << 24)
                    | ((int) (255 * red + ROUNDER - ROUNDER) << 16)
                    | ((int) (255 * green + ROUNDER - ROUNDER) << 8)
                    | (int) (255 * blue + ROUNDER - ROUNDER);
        } else if (like.channels() == 1) {
            floats[pixel] = red;
        } else {
            floats[4 * pixel] = red;
            floats[4 * pixel + 1] = green;
            floats[4 * pixel + 2] = blue;
            floats[4 * pixel + 3] = alpha;
        }
    }

    Image image() {
        if (like.isFloat()) {
            return like.channels() == 1 ? Image.ofGray(width, height, floats) : Image.ofLinear(width, height, floats);
        }
        return like.isSrgb() ? Image.ofSrgb(width, height, bytes) : Image.ofLinear(width, height, bytes);
    }
}
