package dev.lambent.backend.software;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The nearest triangle at each sample of a tile. A key holds the depth in fixed point above the complement of the
 * triangle's number, so the greatest key is the nearest and, of equals, the first drawn. 0 is the background.
 */
final class VisibilityBuffer {
    static final int ID_MASK = (1 << 26) - 1;
    static final long DEPTH_MASK = ~(long) ID_MASK;

    /** The keys from one sample's plane to the next; the excess keeps the planes off each other's cache sets. */
    static final int PLANE = SampleGrid.TILE_PIXELS + 72;

    private static final double DEPTH_SCALE = 0x1p62;

    /** Keeps a depth of 0 above the background, whatever the rounding. */
    private static final long DEPTH_BIAS = 1L << 40;

    /** From this width in pixels it is quicker to solve for a row's ends than to test each sample. */
    private static final int WIDE = 17;

    /** Narrower triangles are tested in strips of this many columns. */
    private static final int STRIP = 4;

    /** The edge functions of a triangle no larger than this, in subpixels, each fit a third of a long. */
    private static final int SMALL = 32 * SampleGrid.SUBPIXELS;

    private static final int EDGE_BITS = 21;
    private static final long EDGE_SIGNS = (1L | (1L << EDGE_BITS) | (1L << (2 * EDGE_BITS))) << (EDGE_BITS - 1);

    private static final int BITS = SampleGrid.SUBPIXEL_BITS;

    long[] keys = {};

    // The steps of the edge functions and the depth from pixel to pixel, of the triangle being drawn.
    private long across0;
    private long across1;
    private long across2;
    private long acrossDepth;
    private long down0;
    private long down1;
    private long down2;
    private long downDepth;
    private long id;

    static int triangleOf(int id) {
        return ID_MASK - id;
    }

    static int idOf(int triangle) {
        return ID_MASK - triangle;
    }

    static float depthOf(long key) {
        return (float) (Math.max(0, (key & DEPTH_MASK) - DEPTH_BIAS) / DEPTH_SCALE);
    }

    void clear(SampleGrid grid) {
        if (keys.length < grid.samples * PLANE) {
            keys = new long[grid.samples * PLANE];
        }
        Arrays.fill(keys, 0, grid.samples * PLANE, 0);
    }

    /**
     * Draws the record at an offset.
     *
     * @param ceilings if present, only keys below these count
     */
    void draw(int[] r, int at, int triangle, SampleGrid grid, TileBounds tile, long @Nullable [] ceilings) {
        int x0 = r[at + Bins.A] - (tile.left << BITS);
        int y0 = r[at + Bins.A + 1] - (tile.top << BITS);
        int x1 = r[at + Bins.B] - (tile.left << BITS);
        int y1 = r[at + Bins.B + 1] - (tile.top << BITS);
        int x2 = r[at + Bins.C] - (tile.left << BITS);
        int y2 = r[at + Bins.C + 1] - (tile.top << BITS);
        int left = Math.min(x0, Math.min(x1, x2));
        int top = Math.min(y0, Math.min(y1, y2));
        int right = Math.max(x0, Math.max(x1, x2));
        int bottom = Math.max(y0, Math.max(y1, y2));
        boolean small = ((right - left) | (bottom - top)) < SMALL && ceilings == null;
        int minX = Math.max(0, left) + SampleGrid.SUBPIXELS - 1;
        int minY = Math.max(0, top) + SampleGrid.SUBPIXELS - 1;
        int maxX = Math.min((tile.width << BITS) - 1, right);
        int maxY = Math.min((tile.height << BITS) - 1, bottom);

        double z0 = Float.intBitsToFloat(r[at + Bins.A + 2]);
        double rise1 = Float.intBitsToFloat(r[at + Bins.B + 2]) - z0;
        double rise2 = Float.intBitsToFloat(r[at + Bins.C + 2]) - z0;
        double scale = DEPTH_SCALE / (double) ((long) (x1 - x0) * (y2 - y0) - (long) (x2 - x0) * (y1 - y0));
        double slopeX = (rise1 * (y2 - y0) - rise2 * (y1 - y0)) * scale;
        double slopeY = (rise2 * (x1 - x0) - rise1 * (x2 - x0)) * scale;
        // Depth may wrap around outside the triangle and is still exact inside. Only a sliver that spans the whole
        // range of depth within a subpixel is too steep for that, and it is drawn level.
        boolean steep = Math.abs(slopeX) + Math.abs(slopeY) > DEPTH_SCALE;
        long depthX = steep ? 0 : (long) slopeX;
        long depthY = steep ? 0 : (long) slopeY;
        long depth0 = (long) (z0 * DEPTH_SCALE) + DEPTH_BIAS;

        id = idOf(triangle);
        down0 = (long) (x1 - x0) << BITS;
        down1 = (long) (x2 - x1) << BITS;
        down2 = (long) (x0 - x2) << BITS;
        downDepth = depthY << BITS;
        across0 = (long) (y0 - y1) << BITS;
        across1 = (long) (y1 - y2) << BITS;
        across2 = (long) (y2 - y0) << BITS;
        acrossDepth = depthX << BITS;
        for (int sample = 0; sample < grid.samples; sample++) {
            int firstColumn = (minX - grid.sampleX[sample]) >> BITS;
            int firstRow = (minY - grid.sampleY[sample]) >> BITS;
            int columns = ((maxX - grid.sampleX[sample]) >> BITS) - firstColumn + 1;
            int rows = ((maxY - grid.sampleY[sample]) >> BITS) - firstRow + 1;
            if (columns <= 0 || rows <= 0) {
                continue;
            }
            boolean narrow = small && columns < WIDE;
            // Strips may reach past the triangle, but not past the tile.
            firstColumn =
                    narrow ? Math.min(firstColumn, SampleGrid.TILE - ((columns + STRIP - 1) & -STRIP)) : firstColumn;
            int x = (firstColumn << BITS) + grid.sampleX[sample];
            int y = (firstRow << BITS) + grid.sampleY[sample];
            long edge0 = EdgeFunction.side(x1 - x0, y1 - y0, x - x0, y - y0);
            long edge1 = EdgeFunction.side(x2 - x1, y2 - y1, x - x1, y - y1);
            long edge2 = EdgeFunction.side(x0 - x2, y0 - y2, x - x2, y - y2);
            long depth = depth0 + depthX * (x - x0) + depthY * (y - y0);
            int index = sample * PLANE + (firstRow << SampleGrid.TILE_BITS) + firstColumn;
            if (narrow) {
                testStrips(index, columns, rows, pack(edge0, edge1, edge2), depth);
                continue;
            }
            for (int row = 0; row < rows; row++) {
                fillSpan(index, columns, edge0, edge1, edge2, depth, ceilings);
                index += SampleGrid.TILE;
                edge0 += down0;
                edge1 += down1;
                edge2 += down2;
                depth += downDepth;
            }
        }
    }

    /**
     * Puts three edge functions in one long. Steps are whole pixels, so the bits below those never change a sign; and a
     * negative one borrows from the next only where the sample is outside anyway.
     */
    private static long pack(long edge0, long edge1, long edge2) {
        return (edge0 >> BITS) + ((edge1 >> BITS) << EDGE_BITS) + ((edge2 >> BITS) << (2 * EDGE_BITS));
    }

    /**
     * Has no branch on coverage, which in small triangles cannot be predicted. Rows are counted by shifting a bit, because
     * HotSpot gives a counted loop a prologue and an epilogue, which cost more than these few turns.
     */
    private void testStrips(int start, int columns, int rows, long edges, long depth) {
        long[] nearest = keys;
        long own = id;
        long across = pack(across0, across1, across2);
        long step = acrossDepth;
        long nextRow = pack(down0, down1, down2) - (STRIP - 1) * across;
        long nextRowDepth = downDepth - (STRIP - 1) * step;
        int column = 0;
        do {
            long e = edges + across * column;
            long z = depth + step * column;
            int left = 1 << (rows - 1);
            int at = start + column;
            do {
                test(nearest, at, e, z, own);
                test(nearest, at + 1, e += across, z += step, own);
                test(nearest, at + 2, e += across, z += step, own);
                test(nearest, at + 3, e += across, z += step, own);
                e += nextRow;
                z += nextRowDepth;
                at += SampleGrid.TILE;
                left >>>= 1;
            } while (left != 0);
            column += STRIP;
        } while (column < columns);
    }

    private static void test(long[] nearest, int at, long edges, long depth, long id) {
        long key = (depth & DEPTH_MASK) | id;
        long gain = key - nearest[at];
        nearest[at] = key - (gain & ((-(edges & EDGE_SIGNS) | gain) >> 63));
    }

    private void fillSpan(
            int start, int columns, long edge0, long edge1, long edge2, long depth, long @Nullable [] ceilings) {
        int from = Math.max(
                entry(edge0, across0, columns),
                Math.max(entry(edge1, across1, columns), entry(edge2, across2, columns)));
        int to = Math.min(
                exit(edge0, across0, columns), Math.min(exit(edge1, across1, columns), exit(edge2, across2, columns)));
        long[] nearest = keys;
        long step = acrossDepth;
        long own = id;
        long z = depth + step * from;
        if (ceilings == null) {
            for (int i = start + from; i < start + to; i++, z += step) {
                long key = (z & DEPTH_MASK) | own;
                if (key > nearest[i]) {
                    nearest[i] = key;
                }
            }
        } else {
            for (int i = start + from; i < start + to; i++, z += step) {
                long key = (z & DEPTH_MASK) | own;
                if (key > nearest[i] && key < ceilings[i]) {
                    nearest[i] = key;
                }
            }
        }
    }

    /** Returns the first column on an edge's inner side, or the number of columns if there is none. */
    private static int entry(long edge, long step, int columns) {
        if (edge >= 0) {
            return 0;
        }
        return step <= 0 || edge + step * (columns - 1) < 0 ? columns : (int) ((step - 1 - edge) / step);
    }

    /** Returns the column at which a row that starts on an edge's inner side leaves it. */
    private static int exit(long edge, long step, int columns) {
        return edge < 0 || step >= 0 || edge + step * (columns - 1) >= 0 ? columns : (int) (edge / -step) + 1;
    }
}
