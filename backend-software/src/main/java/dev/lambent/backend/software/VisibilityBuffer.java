package dev.lambent.backend.software;

import dev.lambent.kernels.EdgeScan;
import dev.lambent.kernels.Kernels;

/**
 * The nearest triangle at each sample of a tile, laid out as an {@link EdgeScan} does. A key holds the depth in fixed point above
 * the complement of the triangle's number, so the greatest key is the nearest and, of equals, the first drawn. 0 is the background.
 */
final class VisibilityBuffer {
    static final int ID_MASK = EdgeScan.ID_MASK;
    static final long DEPTH_MASK = ~(long) ID_MASK;

    private static final double DEPTH_SCALE = 0x1p62;

    /** Keeps a depth of 0 above the background, whatever the rounding. */
    private static final long DEPTH_BIAS = 1L << 40;

    private static final int BITS = SampleGrid.SUBPIXEL_BITS;

    /** It has one spare key at its end, for {@link IdChanges}. */
    final long[] keys;

    final EdgeScan scan;

    /** How far every sample lies inside its pixel. */
    private final int inset;

    VisibilityBuffer(SampleGrid grid, Kernels kernels) {
        keys = new long[grid.samples * SampleGrid.TILE_PIXELS + 1];
        scan = kernels.edgeScan(grid.sampleX, grid.sampleY);
        inset = SampleGrid.SUBPIXELS / (2 * grid.samples);
    }

    static int triangleOf(int id) {
        return ID_MASK - id;
    }

    static int idOf(int triangle) {
        return ID_MASK - triangle;
    }

    static float depthOf(long key) {
        long depth = (key & DEPTH_MASK) - DEPTH_BIAS;
        return (float) ((double) (depth & ~(depth >> 63)) / DEPTH_SCALE);
    }

    /** Hands one of a tile's triangles to the scan. */
    void draw(TileTriangles triangles, int triangle, TileBounds tile) {
        int[] r = triangles.records;
        int at = Bins.RECORD * triangle;
        int x0 = r[at + Bins.A] - (tile.left << BITS);
        int y0 = r[at + Bins.A + 1] - (tile.top << BITS);
        int x1 = r[at + Bins.B] - (tile.left << BITS);
        int y1 = r[at + Bins.B + 1] - (tile.top << BITS);
        int x2 = r[at + Bins.C] - (tile.left << BITS);
        int y2 = r[at + Bins.C + 1] - (tile.top << BITS);
        int left = Math.max(0, (Math.min(x0, Math.min(x1, x2)) + inset - 1) >> BITS);
        int top = Math.max(0, (Math.min(y0, Math.min(y1, y2)) + inset - 1) >> BITS);
        int right = Math.min(tile.width, ((Math.max(x0, Math.max(x1, x2)) - inset) >> BITS) + 1);
        int bottom = Math.min(tile.height, ((Math.max(y0, Math.max(y1, y2)) - inset) >> BITS) + 1);
        if (left >= right || top >= bottom) {
            return;
        }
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
        edge(0, x0, y0, x1, y1);
        edge(1, x1, y1, x2, y2);
        edge(2, x2, y2, x0, y0);
        scan.plane(EdgeScan.DEPTH, (long) (z0 * DEPTH_SCALE) + DEPTH_BIAS - depthX * x0 - depthY * y0, depthX, depthY);
        scan.add(idOf(triangle), left, top, right, bottom);
    }

    private void edge(int number, int fromX, int fromY, int toX, int toY) {
        scan.plane(number, EdgeFunction.side(toX - fromX, toY - fromY, -fromX, -fromY), fromY - toY, toX - fromX);
    }
}
