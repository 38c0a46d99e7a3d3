package dev.lambent.lighting.environment;

import dev.lambent.expr.Scalar;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;

/** Reads and writes radiance in images. */
final class Texels {
    /** Far above the sun's radiance in any unit, and low enough that sums stay finite. */
    private static final float BRIGHTEST = 1e12f;

    private Texels() {}

    /** Adds a texel times a weight to three sums. */
    static void add(Image image, int x, int y, double weight, double[] rgb) {
        if (image.isFloat() && image.channels() == 4 && !image.isSrgb()) {
            float[] rgba = image.floats();
            int at = 4 * (y * image.width() + x);
            rgb[0] += weight * radiance(rgba[at]);
            rgb[1] += weight * radiance(rgba[at + 1]);
            rgb[2] += weight * radiance(rgba[at + 2]);
        } else {
            for (int channel = 0; channel < 3; channel++) {
                rgb[channel] += weight * radiance(image.get(x, y, channel));
            }
        }
    }

    /** A negative value or NaN counts as 0, since blurring would spread it everywhere. */
    private static float radiance(float value) {
        return value > BRIGHTEST ? BRIGHTEST : value > 0 ? value : 0;
    }

    /** Applies the same limits in a program. */
    static Scalar radiance(Scalar value) {
        return value.greaterThan(0).select(value.min(BRIGHTEST), Scalar.ZERO);
    }

    /** Adds the bilinear blend at coordinates from 0 to 1. */
    static void addBlend(Image image, double u, double v, Wrap across, double[] rgb) {
        double x = u * image.width() - 0.5;
        double y = v * image.height() - 0.5;
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        int left = across.apply(column, image.width());
        int right = across.apply(column + 1, image.width());
        double leftShare = 1 - (x - column);
        double rightShare = 1 - (column + 1 - x);
        for (int line = row; line <= row + 1; line++) {
            double share = 1 - Math.abs(y - line);
            int clamped = Wrap.CLAMP.apply(line, image.height());
            add(image, left, clamped, leftShare * share, rgb);
            add(image, right, clamped, rightShare * share, rgb);
        }
    }

    /** Stores three sums, divided by their weight, as an opaque texel. */
    static void store(double[] rgb, double weight, float[] rgba, int texel) {
        for (int channel = 0; channel < 3; channel++) {
            rgba[4 * texel + channel] = (float) (rgb[channel] / weight);
        }
        rgba[4 * texel + 3] = 1;
    }
}
