package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.math.Srgb;

/** Collects linear pixels into an image with the pixel format of another. */
final class PixelSink {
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

    /** Reads one row as linear RGBA. */
    static void readRow(Image image, int y, float[] row) {
        if (image.isFloat() || !image.isSrgb()) {
            for (int i = 0; i < 4 * image.width(); i++) {
                row[i] = image.get(i >> 2, y, i & 3);
            }
            return;
        }
        int[] argb = image.argb();
        for (int x = 0, from = y * image.width(); x < image.width(); x++) {
            int pixel = argb[from + x];
            row[4 * x] = Srgb.decodeByte(pixel >> 16);
            row[4 * x + 1] = Srgb.decodeByte(pixel >> 8);
            row[4 * x + 2] = Srgb.decodeByte(pixel);
            row[4 * x + 3] = (pixel >>> 24) / 255f;
        }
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
