package dev.lambent.lighting.environment;

import dev.lambent.image.Image;
import dev.lambent.plugin.Derivation;

/**
 * A panorama without infinite texels. They are a sun that overflowed half floats, so they get the largest half float, or
 * the panorama's brightest finite value if that is more.
 */
public record Overflow(Image image) implements Derivation<Image> {
    private static final float LARGEST_HALF = 65504;

    @Override
    public Image compute() {
        if (!image.isFloat()) {
            return image;
        }
        float brightest = LARGEST_HALF;
        boolean overflows = false;
        for (float value : image.floats()) {
            if (value > brightest) {
                overflows |= Float.isInfinite(value);
                brightest = Float.isInfinite(value) ? brightest : value;
            }
        }
        if (!overflows) {
            return image;
        }
        float[] rgba = new float[4 * image.width() * image.height()];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = Math.min(brightest, image.get(i / 4 % image.width(), i / 4 / image.width(), i % 4));
        }
        return Image.ofLinear(image.width(), image.height(), rgba);
    }
}
