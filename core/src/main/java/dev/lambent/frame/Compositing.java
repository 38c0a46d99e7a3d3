package dev.lambent.frame;

import dev.lambent.image.Image;
import java.util.function.IntBinaryOperator;

/** Combines finished pictures of one size and pixel format. */
final class Compositing {
    private Compositing() {}

    /** Returns the left picture with the right one beside it. */
    static Image sideBySide(Image left, Image right) {
        int width = left.width();
        return gather(left, right, 2 * width, (x, y) -> x < width ? y * width + x : ~(y * width + x - width));
    }

    /** Returns a picture where a mask is light and opaque, and another elsewhere. */
    static Image stencil(Image inside, Image outside, Image mask) {
        Image stored = mask.asData();
        int width = inside.width();
        return gather(inside, outside, width, (x, y) -> {
            int column = (int) ((x + 0.5) * stored.width() / width);
            int row = (int) ((y + 0.5) * stored.height() / inside.height());
            float brightest = Math.max(
                    stored.get(column, row, 0), Math.max(stored.get(column, row, 1), stored.get(column, row, 2)));
            return brightest * stored.get(column, row, 3) >= 0.5 ? y * width + x : ~(y * width + x);
        });
    }

    /** The source gives a pixel's index in the first picture, or the complement of its index in the second. */
    private static Image gather(Image first, Image second, int width, IntBinaryOperator source) {
        int height = first.height();
        int[] bytes = new int[first.isFloat() ? 0 : width * height];
        float[] floats = new float[first.isFloat() ? 4 * width * height : 0];
        for (int i = 0; i < width * height; i++) {
            int index = source.applyAsInt(i % width, i / width);
            Image from = index < 0 ? second : first;
            index = index < 0 ? ~index : index;
            if (first.isFloat()) {
                System.arraycopy(from.floats(), 4 * index, floats, 4 * i, 4);
            } else {
                bytes[i] = from.argb()[index];
            }
        }
        return first.isFloat() ? Image.ofLinear(width, height, floats) : Image.ofSrgb(width, height, bytes);
    }

    /** Returns the picture for red and cyan glasses: red from the left eye, green and blue from the right. */
    static Image anaglyph(Image left, Image right) {
        float[] rgba = new float[4 * left.width() * left.height()];
        for (int i = 0; 4 * i < rgba.length; i++) {
            int x = i % left.width();
            int y = i / left.width();
            float alpha = Math.max(left.get(x, y, 3), right.get(x, y, 3));
            for (int channel = 0; channel < 3 && alpha > 0; channel++) {
                Image eye = channel == 0 ? left : right;
                rgba[4 * i + channel] = eye.get(x, y, channel) * eye.get(x, y, 3) / alpha;
            }
            rgba[4 * i + 3] = alpha;
        }
        return Image.ofLinear(left.width(), left.height(), rgba);
    }

    /** Returns a transparent float picture of another's size. */
    static Image cleared(Image image) {
        return Image.ofLinear(image.width(), image.height(), new float[4 * image.width() * image.height()]);
    }

    /** Returns the red of a float picture alone. */
    static Image red(Image image) {
        float[] values = new float[image.width() * image.height()];
        for (int i = 0; i < values.length; i++) {
            values[i] = image.floats()[4 * i];
        }
        return Image.ofGray(image.width(), image.height(), values);
    }
}
