package dev.lambent.formats.image;

import dev.lambent.image.Image;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;

/** Converts the JDK's images. It takes the samples themselves: {@code getRGB} would treat grey as linear, and brighten it. */
final class Rasters {
    private Rasters() {}

    static Image toImage(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        ColorModel model = image.getColorModel();
        if (!(model instanceof ComponentColorModel)) {
            return Image.ofSrgb(width, height, image.getRGB(0, 0, width, height, null, 0, width));
        }
        boolean linear =
                model.getTransferType() == DataBuffer.TYPE_FLOAT || model.getTransferType() == DataBuffer.TYPE_DOUBLE;
        boolean deep = model.getComponentSize(0) > 8;

        float[] rgba = new float[4 * width * (deep ? height : 1)];
        int[] argb = new int[deep ? 0 : width * height];
        float[] samples = new float[width * model.getNumComponents()];
        float white = linear ? 1 : (float) ((1L << model.getComponentSize(0)) - 1);
        for (int y = 0; y < height; y++) {
            image.getRaster().getPixels(0, y, width, 1, samples);
            convert(model, samples, white, rgba, deep ? 4 * width * y : 0);
            for (int x = 0; x < width && !deep; x++) {
                argb[y * width + x] = (level(rgba[4 * x + 3]) << 24)
                        | (level(rgba[4 * x]) << 16)
                        | (level(rgba[4 * x + 1]) << 8)
                        | level(rgba[4 * x + 2]);
            }
        }
        if (linear) {
            return Image.ofLinear(width, height, rgba);
        }
        return deep ? Image.ofSrgb(width, height, rgba) : Image.ofSrgb(width, height, argb);
    }

    private static void convert(ColorModel model, float[] samples, float white, float[] rgba, int start) {
        int bands = model.getNumComponents();
        int step = model.getNumColorComponents() >= 3 ? 1 : 0;
        boolean inks = model.getColorSpace().getType() == ColorSpace.TYPE_CMYK;
        for (int from = 0, to = start; from < samples.length; from += bands, to += 4) {
            float alpha = model.hasAlpha() ? finite(samples[from + bands - 1] / white) : 1;
            for (int channel = 0; channel < 3; channel++) {
                float value = samples[from + channel * step] / white;
                value = model.isAlphaPremultiplied() && alpha > 0 ? value / alpha : value;
                rgba[to + channel] = finite(inks ? (1 - value) * (1 - samples[from + 3] / white) : value);
            }
            rgba[to + 3] = Math.min(1, alpha);
        }
    }

    private static float finite(float value) {
        return value > 0 ? Math.min(value, Float.MAX_VALUE) : 0;
    }

    private static int level(float value) {
        return Math.round(255 * Math.min(1, value));
    }
}
