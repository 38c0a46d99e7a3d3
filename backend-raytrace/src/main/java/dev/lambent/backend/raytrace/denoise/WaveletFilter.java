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

    private static final int[] COLUMNS = {-1, 0, 1, -1, 1, -1, 0, 1};
    private static final int[] ROWS = {-1, -1, -1, 0, 0, 1, 1, 1};
    private static final float[] WEIGHTS = {0.56f, 0.8f, 0.56f, 0.8f, 0.8f, 0.56f, 0.8f, 0.56f};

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
     */
    record Strength(
            int levels, float first, float tolerance, float growth, float geometry, float sparse, float desperation) {}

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

        /** Each of two pixels brings half of the tolerance. */
        private final float halfTolerance;

        Level(Layer source, Layer target, int step, Strength strength, float halfTolerance) {
            this.source = source;
            this.target = target;
            this.step = step;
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
                int x = column + step * COLUMNS[tap];
                int y = row + step * ROWS[tap];
                if (x < 0 || x >= source.width || y < 0 || y >= source.height) {
                    continue;
                }
                int other = y * source.width + x;
                int q = Layer.STRIDE * other;
                float r = v[q] - v[p];
                float g = v[q + 1] - v[p + 1];
                float b = v[q + 2] - v[p + 2];
                float a = v[q + 3] - v[p + 3];
                float distance = (r * r + g * g + b * b + a * a) / (halfTolerance * (own + noise[other]))
                        + geometry * guides.distance(pixel, other, x - column, y - row);
                // (1 - d/4)^4 stands for exp(-d). The comparison also drops what has overflowed.
                float weight = 1 - 0.25f * distance;
                if (weight > 0) {
                    weight *= weight;
                    weight *= weight * WEIGHTS[tap];
                    red += weight * r;
                    green += weight * g;
                    blue += weight * b;
                    fourth += weight * a;
                    total += weight;
                    variance += weight * weight * variance(other);
                }
            }
            float scale = 1 / total;
            target.values[p] = v[p] + scale * red;
            target.values[p + 1] = v[p + 1] + scale * green;
            target.values[p + 2] = v[p + 2] + scale * blue;
            target.values[p + 3] = v[p + 3] + scale * fourth;
            target.values[p + Layer.VARIANCE] = variance * scale * scale;
        }
    }
}
