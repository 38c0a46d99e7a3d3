package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.math.Srgb;

/** Collects linear pixels into an image with the pixel format of another. */
final class PixelSink {
    private static final float[] SRGB = new float[256];
    private static final float[] LINEAR = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            SRGB[value] = Srgb.decodeByte(value);
            LINEAR[value] = value / 255f;
        }
    }

    private final Image like;
    private final int width;
    private final int height;
    private final int[] bytes;
    private final float[] floats;

    PixelSink(Image like, int width, int height) {
        this.like = like;
        this.width = width;
        this.height = height;
        bytes = new int[like.isFloat() ? 0 : width * height];
        floats = new float[like.isFloat() ? like.channels() * width * height : 0];
    }

    /** Starts from the pixels of an image, and changes them in place. */
    PixelSink(Image image) {
        like = image;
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

    /** Reads one row as linear RGBA. */
    static void readRow(Image image, int y, float[] row) {
        if (image.isFloat()) {
            for (int i = 0; i < 4 * image.width(); i++) {
                row[i] = image.get(i >> 2, y, i & 3);
            }
            return;
        }
        int[] argb = image.argb();
        float[] decoded = image.isSrgb() ? SRGB : LINEAR;
        for (int x = 0, from = y * image.width(); x < image.width(); x++) {
            unpack(argb[from + x], decoded, row, 4 * x);
        }
    }

    /** Reads one pixel of an image as linear RGBA. */
    static void read(Image image, int pixel, float[] into) {
        if (image.isFloat()) {
            for (int channel = 0; channel < 4; channel++) {
                into[channel] = image.get(pixel % image.width(), pixel / image.width(), channel);
            }
        } else {
            unpack(image.argb()[pixel], image.isSrgb() ? SRGB : LINEAR, into, 0);
        }
    }

    private static void unpack(int pixel, float[] decoded, float[] into, int at) {
        into[at] = decoded[(pixel >> 16) & 0xff];
        into[at + 1] = decoded[(pixel >> 8) & 0xff];
        into[at + 2] = decoded[pixel & 0xff];
        into[at + 3] = LINEAR[pixel >>> 24];
    }

    void set(int pixel, float red, float green, float blue, float alpha) {
        if (!like.isFloat()) {
            bytes[pixel] =
                    (plainByte(alpha) << 24) | (colorByte(red) << 16) | (colorByte(green) << 8) | colorByte(blue);
        } else if (like.channels() == 1) {
            floats[pixel] = red;
        } else {
            floats[4 * pixel] = red;
            floats[4 * pixel + 1] = green;
            floats[4 * pixel + 2] = blue;
            floats[4 * pixel + 3] = alpha;
        }
    }

    private int colorByte(float value) {
        return like.isSrgb() ? Srgb.encodeByte(value) : plainByte(value);
    }

    /** Halves go to the even side, so that rounding does not brighten each level a little more. */
    private static int plainByte(float value) {
        return (int) Math.rint(255 * value);
    }

    Image image() {
        if (like.isFloat()) {
            return like.channels() == 1 ? Image.ofGray(width, height, floats) : Image.ofLinear(width, height, floats);
        }
        return like.isSrgb() ? Image.ofSrgb(width, height, bytes) : Image.ofLinear(width, height, bytes);
    }
}
