package dev.lambent.backend.raytrace.denoise;

import java.util.List;

/**
 * Cuts down the pixels that far outshine all around them, which the filter would turn into blots. What many of a pixel's
 * paths found, such as a glint of the sun, is put back afterwards. What a single one found is lost.
 */
final class Outliers {
    static final int REACH = 2;

    private static final int AREA = (2 * REACH + 1) * (2 * REACH + 1);

    /** A pixel is cut down to this many times the mean of its neighbours. */
    private static final float MOST = 20;

    /** Nothing is put back unless the square of the light is over this many times its variance. */
    private static final float SURE = 3;

    private Outliers() {}

    /** Changes the layers that together are a picture's light, and returns three channels for each pixel to put back. */
    static float[] remove(Rows rows, List<Layer> layers) {
        float[] around = new float[rows.pixels()];
        rows.forEach(row -> {
            for (int pixel = row * rows.width(); pixel < (row + 1) * rows.width(); pixel++) {
                around[pixel] = total(layers, pixel);
            }
        });
        rows.blur(around, REACH);
        float[] kept = new float[3 * rows.pixels()];
        rows.forEach(row -> {
            for (int pixel = row * rows.width(); pixel < (row + 1) * rows.width(); pixel++) {
                float limit = MOST * Math.max(0, AREA * around[pixel] - total(layers, pixel)) / (AREA - 1);
                for (int i = 0; i < layers.size(); i++) {
                    cut(layers.get(i), pixel, limit, kept);
                }
            }
        });
        return kept;
    }

    private static float total(List<Layer> layers, int pixel) {
        float total = 0;
        for (int i = 0; i < layers.size(); i++) {
            total += layers.get(i).gray(pixel);
        }
        return total;
    }

    private static void cut(Layer layer, int pixel, float limit, float[] kept) {
        float gray = layer.gray(pixel);
        float variance = layer.get(pixel, Layer.VARIANCE);
        if (gray > limit && variance > 0) {
            float share = limit / gray;
            float sure = SURE * variance < gray * gray ? 1 - SURE * variance / (gray * gray) : 0;
            for (int channel = 0; channel < 3; channel++) {
                kept[3 * pixel + channel] += sure * (1 - share) * layer.get(pixel, channel);
                layer.set(pixel, channel, share * layer.get(pixel, channel));
            }
            layer.set(pixel, Layer.VARIANCE, share * share * variance);
        }
    }
}
