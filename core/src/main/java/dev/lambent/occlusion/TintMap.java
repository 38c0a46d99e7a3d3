package dev.lambent.occlusion;

/**
 * What absorbers let through along each line of a grid that is half as fine as a {@link DepthMap}'s, and how far they reach.
 * A point between the first and the last of them is taken to have half of them on either side.
 */
final class TintMap {

    // The floats of a texel. The first two are as in a depth map; then comes what half of the absorbers let through.
    private static final int FORWARD = 0;
    private static final int BACKWARD = 1;
    private static final int RED = 2;
    private static final int STRIDE = 5;

    /** Takes the coordinates of the proxy to those of its depth map. */
    private final float[] toMap;

    private final int width;
    private final int height;
    private final float[] texels;

    TintMap(DepthMap grid, Surfels surfels) {
        toMap = grid.toMap;
        width = grid.width / 2 + 2;
        height = grid.height / 2 + 2;
        texels = new float[STRIDE * width * height];
        for (int at = 0; at < texels.length; at += STRIDE) {
            texels[at + FORWARD] = DepthMap.EMPTY;
            texels[at + BACKWARD] = DepthMap.EMPTY;
        }
        for (int surfel = 0; surfel < surfels.count(); surfel++) {
            splat(surfels.positions(), 3 * surfel, surfels.values(), Surfels.STRIDE * surfel);
        }
        for (int at = 0; at < texels.length; at += STRIDE) {
            for (int channel = RED; channel < STRIDE; channel++) {
                texels[at + channel] = decay(texels[at + channel] / 2);
            }
        }
    }

    /** Returns exp(-depth) to within 0.001, with the same bits on every machine. */
    private static float decay(float depth) {
        float x = depth / 8;
        float value = 1 / (1 + x + x * x / 2);
        value *= value;
        value *= value;
        return value * value;
    }

    private float row(int row, float x, float y, float z) {
        return toMap[4 * row] * x + toMap[4 * row + 1] * y + toMap[4 * row + 2] * z + toMap[4 * row + 3];
    }

    private boolean holds(float u, float v) {
        return u >= 0 && u < width - 1 && v >= 0 && v < height - 1;
    }

    /** Shares a surfel among four texels, by the area that it shows along the axis. So each crossing counts once. */
    private void splat(float[] p, int at, float[] values, int from) {
        float u = row(0, p[at], p[at + 1], p[at + 2]) / 2;
        float v = row(1, p[at], p[at + 1], p[at + 2]) / 2;
        if (holds(u, v)) {
            float depth = row(2, p[at], p[at + 1], p[at + 2]);
            float area = Math.abs(row(2, values[from], values[from + 1], values[from + 2])) / 4;
            for (int tap = 0; tap < 4; tap++) {
                int texel = texel(u, v, tap);
                float weight = area * weight(u, v, tap);
                if (depth > texels[texel + FORWARD]) {
                    texels[texel + FORWARD] = depth;
                }
                if (-depth > texels[texel + BACKWARD]) {
                    texels[texel + BACKWARD] = -depth;
                }
                texels[texel + RED] += weight * values[from + 3];
                texels[texel + RED + 1] += weight * values[from + 4];
                texels[texel + RED + 2] += weight * values[from + 5];
            }
        }
    }

    private int texel(float u, float v, int tap) {
        return STRIDE * (((int) v + (tap >> 1)) * width + (int) u + (tap & 1));
    }

    private static float weight(float u, float v, int tap) {
        float across = u - (int) u;
        float up = v - (int) v;
        return ((tap & 1) == 0 ? 1 - across : across) * (tap < 2 ? 1 - up : up);
    }

    /**
     * Adds the red, green and blue that absorbers take from some light on its way to a point.
     *
     * @param p holds the point's x, y and z from an index on
     * @param side 1 for light from where the axis points, and -1 for that from the opposite side
     * @param bias how near to the point an absorber may be its own surface
     */
    void addLoss(float[] p, int at, float side, float bias, float light, float[] loss) {
        float u = row(0, p[at], p[at + 1], p[at + 2]) / 2;
        float v = row(1, p[at], p[at + 1], p[at + 2]) / 2;
        if (!holds(u, v)) {
            return;
        }
        float depth = side * row(2, p[at], p[at + 1], p[at + 2]);
        int first = side > 0 ? FORWARD : BACKWARD;
        float limit = depth + bias;
        int below = texel(u, v, 0) + first;
        int above = below + STRIDE * width;
        // Most light passes by.
        if (texels[below] <= limit
                && texels[below + STRIDE] <= limit
                && texels[above] <= limit
                && texels[above + STRIDE] <= limit) {
            return;
        }
        for (int tap = 0; tap < 4; tap++) {
            int texel = texel(u, v, tap);
            if (texels[texel + first] > limit) {
                boolean behindAll = -texels[texel + 1 - first] > depth - bias;
                float weight = light * weight(u, v, tap);
                for (int channel = 0; channel < 3; channel++) {
                    float half = texels[texel + RED + channel];
                    loss[at + channel] += weight * (1 - (behindAll ? half * half : half));
                }
            }
        }
    }

    /**
     * Finds the red, green and blue that pass all absorbers, at a texel of the depth map.
     *
     * @return their reach against the axis, as in a depth map
     */
    float passAll(int column, int row, float[] passed) {
        int texel = texel(column / 2f, row / 2f, 0);
        for (int channel = 0; channel < 3; channel++) {
            passed[channel] = texels[texel + RED + channel] * texels[texel + RED + channel];
        }
        return texels[texel + BACKWARD];
    }
}
