package dev.lambent.occlusion;

import dev.lambent.image.Image;
import dev.lambent.settings.Parallel;

/**
 * Smooths the steps that a finite number of directions leaves in the sky's shares, with the edge-avoiding a-trous filter of
 * Dammertz et al. (2010). It mixes only texels of one surface whose shares differ by little more than such a step.
 */
final class ShareFilter {
    /** About what one direction adds to a share, if it is one of the brighter. */
    private static final float STEP = 0.08f;

    /** A neighbour counts half at about this sine of the angle between the way to it and the texel's plane. */
    private static final float SLANT = 0.15f;

    private static final int ROWS_AT_ONCE = 16;

    private final float[] positions;
    private final float[] normals;
    private final int width;
    private final int height;
    private final boolean undersampled;
    private Guide guide = Guide.SECOND;

    /** Which of a texel's values show an edge. */
    enum Guide {
        SECOND,
        ANY
    }

    /**
     * Takes RGBA pictures of the surfaces. A position's alpha is 0 where there is none.
     *
     * @param undersampled whether a texel spans several pixels
     */
    ShareFilter(Image positions, Image normals, boolean undersampled) {
        this.undersampled = undersampled;
        this.positions = positions.floats();
        this.normals = normals.floats();
        width = positions.width();
        height = positions.height();
    }

    /** Filters the first three of each texel's four shares in place, with taps up to some texels apart. */
    void apply(float[] shares, float[] spare, int widest, Guide guide) {
        this.guide = guide;
        for (int reach = 1; reach <= widest; reach *= 2) {
            pass(shares, spare, reach, 0);
            pass(spare, shares, 0, reach);
        }
    }

    private void pass(float[] from, float[] to, int right, int down) {
        Parallel.forEach((height + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE, band -> {
            for (int row = band * ROWS_AT_ONCE; row < Math.min(height, (band + 1) * ROWS_AT_ONCE); row++) {
                filterRow(from, to, row, right, down);
            }
        });
    }

    private void filterRow(float[] from, float[] to, int row, int right, int down) {
        int step = 4 * (down * width + right);
        for (int column = 0, at = 4 * row * width; column < width; column++, at += 4) {
            if (positions[at + 3] > 0) {
                int before = column >= right && row >= down ? at - step : at;
                int after = column + right < width && row + down < height ? at + step : at;
                // The nearest taps ignore the shares: the dark line in a crease may be thinner than a texel.
                float sensitivity = right + down == 1 && undersampled ? 0 : 1 / STEP;
                float first = weight(from, at, before, sensitivity);
                float second = weight(from, at, after, sensitivity);
                float scale = 1 / (1 + first + second);
                for (int share = 0; share < 3; share++) {
                    to[at + share] =
                            (from[at + share] + first * from[before + share] + second * from[after + share]) * scale;
                }
            }
        }
    }

    private float weight(float[] shares, int at, int other, float sensitivity) {
        float[] p = positions;
        float[] n = normals;
        if (p[other + 3] == 0) {
            return 0;
        }
        float x = p[other] - p[at];
        float y = p[other + 1] - p[at + 1];
        float z = p[other + 2] - p[at + 2];
        float rise = x * n[at] + y * n[at + 1] + z * n[at + 2];
        float turn = 1 - (n[at] * n[other] + n[at + 1] * n[other + 1] + n[at + 2] * n[other + 2]);
        float change = Math.abs(shares[other + 1] - shares[at + 1]);
        if (guide == Guide.ANY) {
            change += Math.abs(shares[other] - shares[at]) + Math.abs(shares[other + 2] - shares[at + 2]);
        }
        change *= sensitivity;
        float mismatch = 1
                + change * change
                + 4 * turn
                + rise * rise / ((x * x + y * y + z * z) * (SLANT * SLANT) + Float.MIN_NORMAL);
        return 0.8f / (mismatch * mismatch);
    }
}
