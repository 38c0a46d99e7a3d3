package dev.lambent.backend.raytrace.denoise;

import java.util.List;

/**
 * An edge-avoiding à-trous wavelet filter (Dammertz, Sewtz, Hanika and Lensch 2010), guided by variance (Schied et al.
 * 2017). Each level blends a pixel with eight others that lie further away than the last level's, as far as they show the
 * same surface and differ by no more than the noise that is left.
 */
final class WaveletFilter {
    /** Steps that are not multiples of each other leave no grid. */
    static final List<Integer> STEPS = List.of(1, 2, 3, 5, 8, 13);

    /** How far around a pixel the sparseness of its light is judged. */
    static final int SPARSE_REACH = 3;

    // Half of the neighbours. Each has another opposite.
    private static final int[] COLUMNS = {1, 0, 1, -1};
    private static final int[] ROWS = {0, 1, 1, 1};
    private static final float[] WEIGHTS = {0.8f, 0.8f, 0.56f, 0.56f};

    /** The distance at which a weight is 0. */
    private static final float FAR = 4;

    /** A pixel's noise is its own variance plus this share of each of its eight neighbours'. */
    private static final float NEIGHBOUR_NOISE = 0.02f;

    /** The relative variance that a black pixel stands for: it may be in shadow, or all its paths missed the light. */
    private static final float BLACK_SPARSENESS = 0.6f;

    private final Rows rows;
    private final Guides guides;
    private final float[] noise;
    private final float[] sparseness;
    private Layer spare;

    /**
     * How hard a layer is filtered. A tolerance is the squared difference, in variances, at which a neighbour's weight has
     * fallen to a third.
     *
     * @param levels how many of the {@link #STEPS} are taken
     * @param first the tolerance of the first level, which must spread out single bright paths
     * @param tolerance that of the second
     * @param growth the factor from each further level to the next
     * @param geometry the weight of the guides
     * @param sparse how much more is tolerated where few paths find the light, so that variances are mere guesses
     * @param desperation how much less the guides count while the noise is as great as the light
     * @param leak how freely, after the first level, a noisy pixel mixes with a clean one: from 0 to 1
     */
    record Strength(
            int levels,
            float first,
            float tolerance,
            float growth,
            float geometry,
            float sparse,
            float desperation,
            float leak) {}

    WaveletFilter(Rows rows, Guides guides) {
        this.rows = rows;
        this.guides = guides;
        noise = new float[rows.pixels()];
        sparseness = new float[rows.pixels()];
        spare = new Layer(rows.width(), rows.height());
    }

    /** Returns a layer with less noise. The one that is given must not be used again. */
    Layer apply(Layer noisy, Strength strength) {
        if (!noisy.hasNoise()) {
            return noisy;
        }
        measureSparseness(noisy);
        Layer layer = noisy;
        float tolerance = strength.first;
        for (int level = 0; level < strength.levels; level++) {
            Level pass = new Level(layer, spare, STEPS.get(level), strength, 0.5f * tolerance);
            rows.forEach(pass::measureNoise);
            rows.forEach(pass::filter);
            layer = pass.target;
            spare = pass.source;
            tolerance = level == 0 ? strength.tolerance : tolerance * strength.growth;
        }
        return layer;
    }

    /** The variance over the squared value is about 1 over the number of paths that found the light. */
    private void measureSparseness(Layer layer) {
        rows.forEach(row -> {
            for (int pixel = row * layer.width; pixel < (row + 1) * layer.width; pixel++) {
                float variance = layer.get(pixel, Layer.VARIANCE);
                float squared = layer.gray(pixel) * layer.gray(pixel);
                sparseness[pixel] =
                        variance < 0 ? 0 : squared == 0 ? BLACK_SPARSENESS : Math.min(1, variance / squared);
            }
        });
        rows.blur(sparseness, SPARSE_REACH);
    }

    private final class Level {
        private final Layer source;
        private final Layer target;
        private final int step;
        private final Strength strength;
        private final float leak;

        /** Each of two pixels brings half of the tolerance. */
        private final float halfTolerance;

        Level(Layer source, Layer target, int step, Strength strength, float halfTolerance) {
            this.source = source;
            this.target = target;
            this.step = step;
            leak = step == 1 ? 1 : strength.leak;
            this.strength = strength;
            this.halfTolerance = halfTolerance;
        }

        void measureNoise(int row) {
            int width = source.width;
            int above = Math.max(0, row - 1) * width;
            int below = Math.min(source.height - 1, row + 1) * width;
            float left = 0;
            float middle = variance(above) + variance(row * width) + variance(below);
            for (int column = 0; column < width; column++) {
                int pixel = row * width + column;
                float right = column + 1 < width
                        ? variance(above + column + 1) + variance(pixel + 1) + variance(below + column + 1)
                        : 0;
                float own = source.get(pixel, Layer.VARIANCE);
                float sparse = sparseness[pixel];
                noise[pixel] = own < 0
                        ? 0
                        : (own + NEIGHBOUR_NOISE * (left + middle + right))
                                * (1 + strength.sparse * sparse * sparse * sparse);
                left = middle;
                middle = right;
            }
        }

        private float variance(int pixel) {
            float variance = source.get(pixel, Layer.VARIANCE);
            return variance > 0 ? variance : 0;
        }

        void filter(int row) {
            for (int column = 0; column < source.width; column++) {
                int pixel = row * source.width + column;
                if (noise[pixel] > Float.MIN_NORMAL) {
                    blend(column, row);
                } else {
                    System.arraycopy(
                            source.values, Layer.STRIDE * pixel, target.values, Layer.STRIDE * pixel, Layer.STRIDE);
                }
            }
        }

        /** Two opposite neighbours also count if only their mean is like the pixel, so that a slope gets no steps. */
        private void blend(int column, int row) {
            float[] v = source.values;
            int pixel = row * source.width + column;
            int p = Layer.STRIDE * pixel;
            float own = noise[pixel];
            float gray = source.gray(pixel);
            float geometry = strength.geometry / (1 + strength.desperation * own / (gray * gray + own));
            float red = 0;
            float green = 0;
            float blue = 0;
            float fourth = 0;
            float total = 1;
            float variance = v[p + Layer.VARIANCE];
            for (int tap = 0; tap < COLUMNS.length; tap++) {
                int x = step * COLUMNS[tap];
                int y = step * ROWS[tap];
                int ahead = neighbour(column + x, row + y, pixel);
                int behind = neighbour(column - x, row - y, pixel);
                int a = Layer.STRIDE * ahead;
                int b = Layer.STRIDE * behind;
                float aheadUnlike = ahead == pixel ? FAR : geometry * guides.distance(pixel, ahead, x, y);
                float behindUnlike = behind == pixel ? FAR : geometry * guides.distance(pixel, behind, -x, -y);
                float aheadScale = inverseTolerance(own, noise[ahead]);
                float behindScale = inverseTolerance(own, noise[behind]);
                float aheadSquared = 0;
                float behindSquared = 0;
                float product = 0;
                for (int channel = 0; channel < Layer.CHANNELS; channel++) {
                    float toAhead = v[a + channel] - v[p + channel];
                    float toBehind = v[b + channel] - v[p + channel];
                    aheadSquared += toAhead * toAhead;
                    behindSquared += toBehind * toBehind;
                    product += toAhead * toBehind;
                }
                int both = capped((aheadSquared + behindSquared + 2 * product) * 0.25f * (aheadScale + behindScale)
                        + (aheadUnlike + behindUnlike));
                float aheadWeight =
                        WEIGHTS[tap] * weight(Math.min(both, capped(aheadSquared * aheadScale + aheadUnlike)));
                float behindWeight =
                        WEIGHTS[tap] * weight(Math.min(both, capped(behindSquared * behindScale + behindUnlike)));
                red += aheadWeight * (v[a] - v[p]) + behindWeight * (v[b] - v[p]);
                green += aheadWeight * (v[a + 1] - v[p + 1]) + behindWeight * (v[b + 1] - v[p + 1]);
                blue += aheadWeight * (v[a + 2] - v[p + 2]) + behindWeight * (v[b + 2] - v[p + 2]);
                fourth += aheadWeight * (v[a + 3] - v[p + 3]) + behindWeight * (v[b + 3] - v[p + 3]);
                total += aheadWeight + behindWeight;
                variance +=
                        aheadWeight * aheadWeight * variance(ahead) + behindWeight * behindWeight * variance(behind);
            }
            float scale = 1 / total;
            target.values[p] = v[p] + scale * red;
            target.values[p + 1] = v[p + 1] + scale * green;
            target.values[p + 2] = v[p + 2] + scale * blue;
            target.values[p + 3] = v[p + 3] + scale * fourth;
            target.values[p + Layer.VARIANCE] = variance * scale * scale;
        }

        private int neighbour(int column, int row, int outside) {
            return column >= 0 && column < source.width && row >= 0 && row < source.height
                    ? row * source.width + column
                    : outside;
        }

        /** The sum of two variances is right for noise. Their harmonic mean keeps the edge of a highlight from spreading. */
        private float inverseTolerance(float one, float other) {
            float sum = one + other;
            return 1 / (halfTolerance * (leak == 1 ? sum : leak * sum + (1 - leak) * 4 * one * (other / sum)));
        }
    }

    /**
     * Returns the bits of a distance, limited to {@link #FAR}, which also drops what has overflowed. They have the order of the
     * floats, and the JVM compares ints without a branch.
     */
    private static int capped(float distance) {
        return Math.min(Float.floatToRawIntBits(distance) & Integer.MAX_VALUE, Float.floatToRawIntBits(FAR));
    }

    /** (1 - d/4)^4 stands for exp(-d). */
    private static float weight(int capped) {
        float root = 1 - Float.intBitsToFloat(capped) * (1 / FAR);
        return root * root * (root * root);
    }
}
