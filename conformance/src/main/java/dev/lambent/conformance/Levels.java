package dev.lambent.conformance;

import dev.lambent.image.Image;
import dev.lambent.math.Srgb;

/** Reads a picture's samples as sRGB levels, from 0 to 255 for black to white, rounded to some precision. */
final class Levels {
    static final double WHITE = 255;

    private static final double SIXTEEN_BITS = 65_535;

    private final Image image;
    private final double steps;

    private Levels(Image image, double steps) {
        this.image = steps == WHITE ? image.toSrgb() : image;
        this.steps = steps;
    }

    /** Reads a picture as precisely as the coarser of two can be, so that rounding alone is no difference. */
    static Levels of(Image image, Image other) {
        return new Levels(image, Math.min(steps(image), steps(other)));
    }

    /** Readers give a 16-bit file as sRGB-encoded floats. */
    private static double steps(Image image) {
        if (!image.isFloat()) {
            return WHITE;
        }
        return image.isSrgb() ? SIXTEEN_BITS : Double.POSITIVE_INFINITY;
    }

    /** Fills in a pixel's red, green, blue and alpha. */
    void read(int x, int y, double[] rgba) {
        int pixel = y * image.width() + x;
        for (int channel = 0; channel < 4; channel++) {
            if (!image.isFloat()) {
                rgba[channel] = (image.argb()[pixel] >>> (channel == 3 ? 24 : 16 - 8 * channel)) & 0xff;
            } else if (image.isSrgb()) {
                rgba[channel] = rounded(image.floats()[4 * pixel + channel]);
            } else {
                double value = image.get(x, y, channel);
                rgba[channel] = rounded(channel == 3 ? value : Srgb.encode(value));
            }
        }
    }

    private double rounded(double encoded) {
        return Double.isInfinite(steps)
                ? WHITE * encoded
                : WHITE * Math.round(steps * Math.max(0, Math.min(1, encoded))) / steps;
    }
}
