package dev.lambent.geometry;

import java.util.BitSet;

/** Finds the texels that triangles show. */
public final class UvCoverage {
    /** Exporters round coordinates a little past the edge. */
    private static final float SLACK = 1e-3f;

    /** The search is given up after this many rows for each triangle, and one more for each texel. */
    private static final int ROWS_PER_TRIANGLE = 16;

    private final int width;
    private final int height;
    private final BitSet texels = new BitSet();
    private final double[] xs = new double[3];
    private final double[] ys = new double[3];
    private long rowsLeft;

    /** Starts with none of an image's texels. */
    public UvCoverage(int width, int height) {
        this.width = width;
        this.height = height;
        rowsLeft = (long) width * height;
    }

    /**
     * Adds the texels whose centres some triangles cover, and the one under each triangle that covers none. Returns false if
     * they are laid out as no atlas is: beyond the edges, or many times over each other.
     */
    public boolean add(float[] uvs, int[] corners) {
        for (float coordinate : uvs) {
            if (!(coordinate >= -SLACK && coordinate <= 1 + SLACK)) {
                return false;
            }
        }
        for (int first = 0; first < corners.length && rowsLeft >= 0; first += 3) {
            for (int corner = 0; corner < 3; corner++) {
                xs[corner] = (double) uvs[2 * corners[first + corner]] * width;
                ys[corner] = (1.0 - uvs[2 * corners[first + corner] + 1]) * height;
            }
            if (!fill()) {
                int x = Math.max(0, Math.min(width - 1, (int) ((xs[0] + xs[1] + xs[2]) / 3)));
                int y = Math.max(0, Math.min(height - 1, (int) ((ys[0] + ys[1] + ys[2]) / 3)));
                texels.set(y * width + x);
            }
        }
        return rowsLeft >= 0;
    }

    private boolean fill() {
        int top = Math.max(0, (int) Math.ceil(Math.min(ys[0], Math.min(ys[1], ys[2])) - 0.5));
        int bottom = Math.min(height, (int) Math.ceil(Math.max(ys[0], Math.max(ys[1], ys[2])) - 0.5));
        rowsLeft += ROWS_PER_TRIANGLE - (bottom - top);
        boolean any = false;
        for (int row = top; row < bottom; row++) {
            double y = row + 0.5;
            double left = width;
            double right = 0;
            for (int from = 2, to = 0; to < 3; from = to++) {
                if ((ys[from] <= y) != (ys[to] <= y)) {
                    double x = xs[from] + (xs[to] - xs[from]) * (y - ys[from]) / (ys[to] - ys[from]);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            int first = Math.max(0, (int) Math.ceil(left - 0.5));
            int end = Math.min(width, (int) Math.floor(right + 0.5));
            if (first < end) {
                texels.set(row * width + first, row * width + end);
                any = true;
            }
        }
        return any;
    }

    /** Returns a bit for each texel, row by row from the top. */
    public BitSet texels() {
        return texels;
    }
}
