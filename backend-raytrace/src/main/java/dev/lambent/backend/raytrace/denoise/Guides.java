package dev.lambent.backend.raytrace.denoise;

/** The surfaces that some rows of a picture show, and how unlike those of two pixels are. */
final class Guides {
    private static final int NORMAL_NOISE = 3;
    private static final int INVERSE_DEPTH = 4;
    private static final int DEPTH_NOISE = 5;
    private static final int SLOPE_X = 6;
    private static final int SLOPE_Y = 7;
    private static final int STRIDE = 8;

    // What two pixels of one surface may differ by, squared: in the normal; in the depth, as a share of itself; and in
    // the step of depth that their slopes foretell, as a share of that.
    private static final float NORMAL_TOLERANCE = 0.03f;
    private static final float DEPTH_TOLERANCE = 0.005f * 0.005f;
    private static final float SLOPE_TOLERANCE = 0.5f;

    /** A pixel whose paths met unlike surfaces is less sure of its mean, by this many times its variance. */
    private static final float MIXED = 2;

    private final int width;
    private final int height;
    private final float[] values;

    Guides(int width, int height) {
        this.width = width;
        this.height = height;
        values = new float[STRIDE * width * height];
    }

    /** Takes a pixel's means from its sums, which start at an index. */
    void set(int pixel, float[] sums, int from) {
        int at = STRIDE * pixel;
        float covered = Math.max(1, sums[from + PixelStatistics.COVERED]);
        float spread = sums[from + PixelStatistics.NORMAL_SQUARED] / covered;
        for (int axis = 0; axis < 3; axis++) {
            values[at + axis] = sums[from + PixelStatistics.NORMAL + axis] / covered;
            spread -= values[at + axis] * values[at + axis];
        }
        values[at + NORMAL_NOISE] = NORMAL_TOLERANCE + MIXED * Math.max(0, spread) / covered;
        float mean = sums[from + PixelStatistics.INVERSE_DEPTH] / covered;
        float variance = Math.max(0, sums[from + PixelStatistics.INVERSE_DEPTH_SQUARED] / covered - mean * mean);
        values[at + INVERSE_DEPTH] = mean;
        values[at + DEPTH_NOISE] = DEPTH_TOLERANCE * mean * mean + MIXED * variance / covered + Float.MIN_NORMAL;
    }

    /** Finds how the inverse depth changes along a row that has been set, as have those beside it. */
    void findSlopes(int row) {
        for (int column = 0; column < width; column++) {
            int at = STRIDE * (row * width + column);
            values[at + SLOPE_X] = slope(at, STRIDE, column > 0, column < width - 1);
            values[at + SLOPE_Y] = slope(at, STRIDE * width, row > 0, row < height - 1);
        }
    }

    /** The smaller of the two differences is the one that crosses no edge. */
    private float slope(int pixel, int step, boolean hasBefore, boolean hasAfter) {
        int at = pixel + INVERSE_DEPTH;
        float before = hasBefore ? values[at] - values[at - step] : 0;
        float after = hasAfter ? values[at + step] - values[at] : before;
        return hasBefore && Math.abs(before) < Math.abs(after) ? before : after;
    }

    /** Returns 0 for two pixels of one plane, which lie some columns and rows apart, and about 1 where they start to differ. */
    float distance(int pixel, int other, float columns, float rows) {
        float[] v = values;
        int p = STRIDE * pixel;
        int q = STRIDE * other;
        float x = v[p] - v[q];
        float y = v[p + 1] - v[q + 1];
        float z = v[p + 2] - v[q + 2];
        float expected =
                0.5f * (columns * (v[p + SLOPE_X] + v[q + SLOPE_X]) + rows * (v[p + SLOPE_Y] + v[q + SLOPE_Y]));
        float step = v[q + INVERSE_DEPTH] - v[p + INVERSE_DEPTH] - expected;
        return (x * x + y * y + z * z) / (v[p + NORMAL_NOISE] + v[q + NORMAL_NOISE])
                + step * step / (v[p + DEPTH_NOISE] + v[q + DEPTH_NOISE] + SLOPE_TOLERANCE * expected * expected);
    }
}
