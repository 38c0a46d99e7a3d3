package dev.lambent.lighting.environment;

import dev.lambent.image.Image;
import dev.lambent.image.Wrap;

/** Reads and writes radiance in images. */
final class Texels {
    /** Far above the sun's radiance in any unit, and low enough that sums stay finite. */
    private static final float BRIGHTEST = 1e12f;

    private Texels() {}

    /** Returns one channel. A negative value or NaN counts as 0, since blurring would spread it everywhere. */
    static double radiance(Image image, int x, int y, int channel) {
        float value = image.get(x, y, channel);
        return value > 0 ? Math.min(value, BRIGHTEST) : 0;
    }

    /** Adds the bilinear blend at coordinates from 0 to 1. */
    static void addBlend(Image image, double u, double v, Wrap across, double[] rgb) {
        double x = u * image.width() - 0.5;
        double y = v * image.height() - 0.5;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) Math.floor(x) + (corner & 1);
            int row = (int) Math.floor(y) + (corner >> 1);
            double weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
            column = across.apply(column, image.width());
            row = Wrap.CLAMP.apply(row, image.height());
            for (int channel = 0; channel < 3; channel++) {
                rgb[channel] += weight * radiance(image, column, row, channel);
            }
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
