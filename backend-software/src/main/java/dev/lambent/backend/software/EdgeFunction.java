package dev.lambent.backend.software;

/** The edge function of a clockwise triangle with y down (Pineda, 1988). */
final class EdgeFunction {
    private EdgeFunction() {}

    /**
     * Returns a number that is at least 0 where a point belongs to the inner side of the edge that runs by (dx, dy). A
     * point exactly on it belongs only to a top or a left edge. The point is relative to the edge's start.
     */
    static long side(int dx, int dy, int x, int y) {
        long notTopLeft = (dx - ((long) dy << 32) - 1) >> 63;
        return (long) dx * y - (long) dy * x + notTopLeft;
    }
}
