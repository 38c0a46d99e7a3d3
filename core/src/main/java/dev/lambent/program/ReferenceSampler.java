package dev.lambent.program;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;

/** Defines texture reads, by the equations of the OpenGL specification's section on texture minification. */
record ReferenceSampler(Texture texture, TextureSlot slot) {
    float texel(double x, double y, double level, int channel) {
        Image image = level((int) level);
        return image.get(
                slot.wrapX().apply((int) Math.floor(x), image.width()),
                slot.wrapY().apply((int) Math.floor(y), image.height()),
                channel);
    }

    float interpolate(double u, double v, double level, int channel) {
        double clamped = level > 0 ? Math.min(level, texture.levels().size() - 1) : 0;
        int finer = (int) clamped;
        return (float) mix(bilinear(u, v, finer, channel), bilinear(u, v, finer + 1, channel), clamped - finer);
    }

    private double bilinear(double u, double v, int level, int channel) {
        double x = u * level(level).width() - 0.5;
        double y = v * level(level).height() - 0.5;
        double across = x - Math.floor(x);
        double upper = mix(texel(x, y, level, channel), texel(x + 1, y, level, channel), across);
        double lower = mix(texel(x, y + 1, level, channel), texel(x + 1, y + 1, level, channel), across);
        return mix(upper, lower, y - Math.floor(y));
    }

    private Image level(int level) {
        return texture.levels().get(Wrap.CLAMP.apply(level, texture.levels().size()));
    }

    private static double mix(double a, double b, double weight) {
        return a + (b - a) * weight;
    }
}
