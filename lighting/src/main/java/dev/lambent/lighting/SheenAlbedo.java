package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Resources;

/**
 * The share of even light that the white fibres of a {@link Sheen} reflect.
 *
 * @param raw that of the published lobe, which exceeds 1 at grazing angles
 * @param limited that of the lobe once it is divided by the greatest of 1 and its raw albedos toward light and eye
 */
record SheenAlbedo(Scalar raw, Scalar limited) {
    /** Below this the lobe is thinner than a pixel at any size. */
    static final double LEAST_ROUGHNESS = 0.07;

    private static final int COLUMNS = 32;
    private static final int ROWS = 16;
    private static final int SPOKES = 8;

    static SheenAlbedo of(Resources resources, Scalar cosine, Scalar roughness) {
        Scalar row = roughness.log().div(StrictMath.log(LEAST_ROUGHNESS));
        Vec4 entry = resources
                .sampler(resources.derive(new Table()), Wrap.CLAMP, Wrap.CLAMP)
                .interpolate(Vec2.of(centered(cosine.sqrt(), COLUMNS), centered(row, ROWS)), Scalar.ZERO);
        return new SheenAlbedo(entry.x(), entry.y());
    }

    private static Scalar centered(Scalar place, int size) {
        return place.saturate().mul((size - 1.0) / size).add(0.5 / size);
    }

    /** Columns run over the square root of the cosine, and rows over the logarithm of roughness, from 1 downward. */
    private record Table() implements Derivation<Texture> {
        @Override
        public Texture compute() {
            double[][][] logSines = new double[COLUMNS][COLUMNS - 1][];
            for (int column = 0; column < COLUMNS; column++) {
                for (int ring = 0; ring < COLUMNS - 1; ring++) {
                    logSines[column][ring] = logSines(cosine(column), cosine(ring + 0.5));
                }
            }
            float[] rgba = new float[4 * COLUMNS * ROWS];
            for (int row = 0; row < ROWS; row++) {
                integrate(row, logSines, rgba);
            }
            return Texture.of(Image.ofLinear(COLUMNS, ROWS, rgba));
        }

        private static double cosine(double column) {
            return column * column / ((COLUMNS - 1) * (COLUMNS - 1));
        }

        /** Returns ln sin of the angle between N and H, for lights on half a ring about N. */
        private static double[] logSines(double nDotV, double nDotL) {
            double sines = Math.sqrt((1 - nDotV * nDotV) * (1 - nDotL * nDotL));
            double[] logs = new double[SPOKES];
            for (int spoke = 0; spoke < SPOKES; spoke++) {
                double lDotV = nDotV * nDotL + sines * StrictMath.cos(Math.PI * (spoke + 0.5) / SPOKES);
                logs[spoke] = StrictMath.log(1 - (nDotV + nDotL) * (nDotV + nDotL) / (2 + 2 * lDotV)) / 2;
            }
            return logs;
        }

        /** Each ring of lights lies between two columns, which give it its raw albedo. */
        private static void integrate(int row, double[][][] logSines, float[] rgba) {
            double exponent = StrictMath.pow(LEAST_ROUGHNESS, -2.0 * row / (ROWS - 1));
            double[][] rings = new double[COLUMNS][COLUMNS - 1];
            double[] raw = new double[COLUMNS];
            for (int column = 0; column < COLUMNS; column++) {
                for (int ring = 0; ring < COLUMNS - 1; ring++) {
                    double sum = 0;
                    for (double logSine : logSines[column][ring]) {
                        sum += StrictMath.exp(exponent * logSine);
                    }
                    double nDotV = cosine(column);
                    double nDotL = cosine(ring + 0.5);
                    double visible = nDotL / (4 * (nDotL + nDotV - nDotL * nDotV));
                    rings[column][ring] = (exponent + 2) * sum / SPOKES * visible * (cosine(ring + 1) - cosine(ring));
                    raw[column] += rings[column][ring];
                }
            }
            for (int column = 0; column < COLUMNS; column++) {
                int at = 4 * (row * COLUMNS + column);
                rgba[at] = (float) raw[column];
                for (int ring = 0; ring < COLUMNS - 1; ring++) {
                    double greater = Math.max(raw[column], (raw[ring] + raw[ring + 1]) / 2);
                    rgba[at + 1] += (float) (rings[column][ring] / Math.max(1, greater));
                }
                rgba[at + 3] = 1;
            }
        }
    }
}
