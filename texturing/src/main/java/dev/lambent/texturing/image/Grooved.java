package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.plugin.Derivation;

/**
 * Whether an image's fine detail mostly changes red and green along one line at a place, as a normal map of brushed or
 * turned metal does. It looks at a grid of small blocks.
 */
record Grooved(Image image) implements Derivation<Boolean> {

    private static final int BLOCK = 16;
    private static final int MOST_BLOCKS = 12;

    /** Of a block's larger principal variance. Less would not show: it is a slope of about 0.05. */
    private static final double LEAST_VARIANCE = 3e-4;

    /** The smaller one of grooves is at most this share of it. */
    private static final double ROUNDNESS = 0.25;

    /** The edges of panels and seams run one way too, but fill less of an image than this. */
    private static final double LEAST_COVER = 0.5;

    @Override
    public Boolean compute() {
        int columns = Math.min(MOST_BLOCKS, (image.width() + BLOCK - 1) / BLOCK);
        int rows = Math.min(MOST_BLOCKS, (image.height() + BLOCK - 1) / BLOCK);
        int grooved = 0;
        for (int block = 0; block < columns * rows; block++) {
            int left = block % columns * image.width() / columns;
            int top = block / columns * image.height() / rows;
            grooved += hasGrooves(left, top) ? 1 : 0;
        }
        return grooved >= LEAST_COVER * columns * rows;
    }

    private boolean hasGrooves(int left, int top) {
        double red = 0;
        double green = 0;
        double redRed = 0;
        double greenGreen = 0;
        double redGreen = 0;
        int count = BLOCK * BLOCK;
        for (int texel = 0; texel < count; texel++) {
            int x = (left + texel % BLOCK) % image.width();
            int y = (top + texel / BLOCK) % image.height();
            double r = image.get(x, y, 0);
            double g = image.get(x, y, 1);
            red += r / count;
            green += g / count;
            redRed += r * r / count;
            greenGreen += g * g / count;
            redGreen += r * g / count;
        }
        double mean = (redRed - red * red + greenGreen - green * green) / 2;
        double half = redRed - red * red - mean;
        double covariance = redGreen - red * green;
        double radius = Math.sqrt(half * half + covariance * covariance);
        return mean + radius > LEAST_VARIANCE && mean - radius < ROUNDNESS * (mean + radius);
    }
}
