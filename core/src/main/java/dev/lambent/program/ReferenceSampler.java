package dev.lambent.program;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;

/** Defines texture reads, by the equations of the OpenGL specification's section on texture minification. */
record ReferenceSampler(Texture texture, TextureSlot slot) {
    /** Returns red, green, blue and alpha. */
    double[] read(boolean interpolated, double x, double y, double level) {
        return interpolated ? interpolate(x, y, level) : texel(level((int) level), x, y);
    }

    private double[] texel(Image image, double x, double y) {
        int column = slot.wrapX().apply((int) Math.floor(x), image.width());
        int row = slot.wrapY().apply((int) Math.floor(y), image.height());
        return new double[] {
            image.get(column, row, 0), image.get(column, row, 1), image.get(column, row, 2), image.get(column, row, 3)
        };
    }

    private double[] interpolate(double u, double v, double level) {
        double clamped = level > 0 ? Math.min(level, texture.levels().size() - 1) : 0;
        int finer = (int) clamped;
        double[] rgba = bilinear(level(finer), u, v);
        return clamped == finer ? rgba : mix(rgba, bilinear(level(finer + 1), u, v), clamped - finer);
    }

    private double[] bilinear(Image image, double u, double v) {
        double x = u * image.width() - 0.5;
        double y = v * image.height() - 0.5;
        double across = x - Math.floor(x);
        double[] upper = mix(texel(image, x, y), texel(image, x + 1, y), across);
        double[] lower = mix(texel(image, x, y + 1), texel(image, x + 1, y + 1), across);
        return mix(upper, lower, y - Math.floor(y));
    }

    private Image level(int level) {
        return texture.levels().get(Wrap.CLAMP.apply(level, texture.levels().size()));
    }

    /** Overwrites the first. */
    private static double[] mix(double[] a, double[] b, double weight) {
        for (int channel = 0; channel < a.length; channel++) {
            a[channel] += (b[channel] - a[channel]) * weight;
        }
        return a;
    }
}
