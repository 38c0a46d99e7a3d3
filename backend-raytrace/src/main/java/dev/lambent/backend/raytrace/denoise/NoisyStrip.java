package dev.lambent.backend.raytrace.denoise;

import java.util.Optional;
import java.util.stream.IntStream;

/** Turns the sums of some rows, counted from the picture's row {@code top}, into layers of means and variances. */
record NoisyStrip(PixelStatistics statistics, int top, Rows rows) {
    /** The least of four squared differences between normal variables is about this share of their variance. */
    private static final float LEAST_OF_FOUR = 0.25f;

    /** A guess at the variance reads pixels up to one more than this many away. */
    static final int GUESS_REACH = 2;

    private float sum(int column, int row, int sum) {
        return statistics.sums[top + row][PixelStatistics.STRIDE * column + sum];
    }

    private float mean(int column, int row, int sum) {
        return sum(column, row, sum) / sum(column, row, PixelStatistics.PATHS);
    }

    /** Returns the variance of a mean. The squared difference of a pair is twice the variance of one path. */
    private float variance(int column, int row, int noise) {
        return mean(column, row, noise) / (2 * Math.max(1, sum(column, row, PixelStatistics.PAIRS)));
    }

    float lightVariance(int column, int row) {
        return sum(column, row, PixelStatistics.PAIRS) == 0
                ? Float.POSITIVE_INFINITY
                : variance(column, row, PixelStatistics.DIRECT_NOISE)
                        + variance(column, row, PixelStatistics.INDIRECT_NOISE);
    }

    Guides guides() {
        Guides guides = new Guides(rows.width(), rows.height());
        rows.forEach(row -> {
            for (int column = 0; column < rows.width(); column++) {
                guides.set(row * rows.width() + column, statistics.sums[top + row], PixelStatistics.STRIDE * column);
            }
        });
        rows.forEach(guides::findSlopes);
        return guides;
    }

    /** Returns the plain colours, unless none has noise. */
    Optional<Layer> plain() {
        return IntStream.range(0, rows.height()).anyMatch(this::hasPlainNoise)
                ? Optional.of(ofChance(PixelStatistics.PLAIN, Layer.CHANNELS, PixelStatistics.PLAIN_NOISE))
                : Optional.empty();
    }

    private boolean hasPlainNoise(int row) {
        float[] sums = statistics.sums[top + row];
        for (int at = PixelStatistics.PLAIN_NOISE; at < sums.length; at += PixelStatistics.STRIDE) {
            if (sums[at] > 0) {
                return true;
            }
        }
        return false;
    }

    Layer albedo() {
        return ofChance(PixelStatistics.ALBEDO, 3, PixelStatistics.ALBEDO_NOISE);
    }

    /** Returns a layer that has noise only where paths made a random choice. */
    private Layer ofChance(int values, int channels, int noise) {
        Layer layer = new Layer(rows.width(), rows.height());
        rows.forEach(row -> {
            for (int column = 0; column < rows.width(); column++) {
                int pixel = row * rows.width() + column;
                for (int channel = 0; channel < channels; channel++) {
                    layer.set(pixel, channel, mean(column, row, values + channel));
                }
                layer.set(
                        pixel,
                        Layer.VARIANCE,
                        sum(column, row, noise) > 0 ? variance(column, row, noise) : Layer.EXACT);
            }
        });
        return withGuessedVariance(layer);
    }

    /** Returns what a pixel's light is divided by. */
    float divisor(Layer albedo, int column, int row, int channel) {
        float covered = mean(column, row, PixelStatistics.COVERED);
        return covered == 0
                ? 1
                : Math.max(0, albedo.get(row * rows.width() + column, channel)) + Denoiser.LEAST_ALBEDO * covered;
    }

    /** Returns the direct or the indirect light, over the albedo. */
    Layer light(int values, int noise, Layer albedo) {
        Layer layer = new Layer(rows.width(), rows.height());
        rows.forEach(row -> {
            for (int column = 0; column < rows.width(); column++) {
                int pixel = row * rows.width() + column;
                float gray = 0;
                for (int channel = 0; channel < 3; channel++) {
                    float divisor = divisor(albedo, column, row, channel);
                    layer.set(pixel, channel, mean(column, row, values + channel) / divisor);
                    gray += divisor / 3;
                }
                boolean covered = sum(column, row, PixelStatistics.COVERED) > 0;
                layer.set(pixel, Layer.VARIANCE, covered ? variance(column, row, noise) / (gray * gray) : Layer.EXACT);
            }
        });
        return withGuessedVariance(layer);
    }

    /** A single path has no partner, so it is compared with the neighbour that is most like it. An edge is no noise then. */
    private Layer withGuessedVariance(Layer layer) {
        // Where pixels have a single path, all have.
        if (sum(0, 0, PixelStatistics.PAIRS) > 0) {
            return layer;
        }
        int width = rows.width();
        float[] own = new float[rows.pixels()];
        rows.forEach(row -> {
            for (int column = 0; column < width; column++) {
                int pixel = row * width + column;
                float least = Math.min(
                        Math.min(gap(layer, pixel, column > 0, -1), gap(layer, pixel, column < width - 1, 1)),
                        Math.min(
                                gap(layer, pixel, row > 0, -width), gap(layer, pixel, row < rows.height() - 1, width)));
                own[pixel] = Float.isFinite(least) ? least * least / LEAST_OF_FOUR : 0;
            }
        });
        // Two neighbours may agree by chance.
        float[] around = own.clone();
        rows.blur(around, GUESS_REACH);
        for (int pixel = 0; pixel < own.length; pixel++) {
            if (layer.get(pixel, Layer.VARIANCE) >= 0) {
                layer.set(pixel, Layer.VARIANCE, own[pixel] + around[pixel]);
            }
        }
        return layer;
    }

    private static float gap(Layer layer, int pixel, boolean exists, int step) {
        return exists ? Math.abs(layer.gray(pixel) - layer.gray(pixel + step)) : Float.POSITIVE_INFINITY;
    }
}
