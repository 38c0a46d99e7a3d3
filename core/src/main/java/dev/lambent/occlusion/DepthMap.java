package dev.lambent.occlusion;

import dev.lambent.math.Vector3;
import dev.lambent.view.Basis;

/**
 * How far a proxy reaches along an axis and against it, for each line of a grid. One map serves two opposite directions. It
 * is drawn here, because a backend's pass costs more to set up than this does to fill.
 */
final class DepthMap {
    /** The reach of a line that meets nothing. */
    static final float EMPTY = -1e30f;

    /** In texels. A point is drawn this much deeper, since it may lie anywhere in its texel and so above a sloping surface. */
    private static final float SINK = 1.2f;

    private static final int MARGIN = 2;
    private static final int POINTS_AT_ONCE = 3 * 512;

    final int width;
    final int height;

    /** For each texel, the greatest coordinate along the axis, and the greatest against it. */
    final float[] reach;

    /** Three rows that take a proxy's coordinates to the map's: x and y, with texels' centres at whole numbers, and depth. */
    final float[] toMap = new float[12];

    DepthMap(Proxy proxy, Vector3 axis) {
        Basis basis = Basis.facing(axis, Vector3.UP);
        Vector3 half = proxy.region().max().sub(proxy.region().center()).mul(1 / proxy.texel());
        width = 2 * (extent(half, basis.right()) + MARGIN) + 1;
        height = 2 * (extent(half, basis.up()) + MARGIN) + 1;
        // A shift of its own keeps each map's texels from lining up with the others'.
        setRow(0, basis.right(), width / 2.0 - 0.5 + 17 * axis.x() % 0.5);
        setRow(1, basis.up(), height / 2.0 - 0.5 + 17 * axis.z() % 0.5);
        setRow(2, basis.back(), 0);
        reach = new float[2 * width * height];
        reach[0] = EMPTY;
        for (int filled = 1; filled < reach.length; filled *= 2) {
            System.arraycopy(reach, 0, reach, filled, Math.min(filled, reach.length - filled));
        }
        float[] points = proxy.points();
        for (int from = 0; from < points.length; from += POINTS_AT_ONCE) {
            splat(points, from, Math.min(points.length, from + POINTS_AT_ONCE));
        }
        float[] triangles = proxy.triangles();
        float[] corners = new float[9];
        for (int at = 0; at < triangles.length; at += 9) {
            project(triangles, at, corners);
            fill(corners);
        }
    }

    private static int extent(Vector3 half, Vector3 along) {
        return (int) Math.ceil(
                Math.abs(half.x() * along.x()) + Math.abs(half.y() * along.y()) + Math.abs(half.z() * along.z()));
    }

    private void setRow(int row, Vector3 along, double shift) {
        toMap[4 * row] = (float) along.x();
        toMap[4 * row + 1] = (float) along.y();
        toMap[4 * row + 2] = (float) along.z();
        toMap[4 * row + 3] = (float) shift;
    }

    private void splat(float[] points, int from, int to) {
        float[] m = toMap;
        float[] texels = reach;
        float rightX = m[0];
        float rightY = m[1];
        float rightZ = m[2];
        float left = m[3] + 0.5f;
        float upX = m[4];
        float upY = m[5];
        float upZ = m[6];
        float bottom = m[7] + 0.5f;
        float axisX = m[8];
        float axisY = m[9];
        float axisZ = m[10];
        for (int at = from; at < to; at += 3) {
            float x = points[at];
            float y = points[at + 1];
            float z = points[at + 2];
            int column = (int) (rightX * x + rightY * y + rightZ * z + left);
            int row = (int) (upX * x + upY * y + upZ * z + bottom);
            if (column > 0 && column < width && row > 0 && row < height) {
                float depth = axisX * x + axisY * y + axisZ * z;
                int texel = 2 * (row * width + column);
                if (depth - SINK > texels[texel]) {
                    texels[texel] = depth - SINK;
                }
                if (-depth - SINK > texels[texel + 1]) {
                    texels[texel + 1] = -depth - SINK;
                }
            }
        }
    }

    private void project(float[] triangles, int at, float[] corners) {
        float[] m = toMap;
        for (int i = 0; i < 9; i += 3) {
            float x = triangles[at + i];
            float y = triangles[at + i + 1];
            float z = triangles[at + i + 2];
            corners[i] = m[0] * x + m[1] * y + m[2] * z + m[3];
            corners[i + 1] = m[4] * x + m[5] * y + m[6] * z + m[7];
            corners[i + 2] = m[8] * x + m[9] * y + m[10] * z;
        }
    }

    /** Scan conversion. Each edge is followed upward, so neighbours find the same crossings and leave no gap. */
    private void fill(float[] p) {
        int low = p[1] <= p[4] ? (p[1] <= p[7] ? 0 : 6) : (p[4] <= p[7] ? 3 : 6);
        int middle = (low + 3) % 9;
        int high = (low + 6) % 9;
        if (p[middle + 1] > p[high + 1]) {
            middle = high;
            high = (low + 3) % 9;
        }
        int first = ceiling(p[low + 1], height);
        int turn = ceiling(p[middle + 1], height);
        int end = ceiling(p[high + 1], height);
        if (first < turn) {
            fillBetween(p, low, high, low, middle, first, turn);
        }
        if (turn < end) {
            fillBetween(p, low, high, middle, high, turn, end);
        }
    }

    /** Fills some rows between the edge from corner a to b and that from c to d. */
    private void fillBetween(float[] p, int a, int b, int c, int d, int firstRow, int endRow) {
        float[] texels = reach;
        float startX = p[a];
        float startY = p[a + 1];
        float run = p[b] - startX;
        float perRow = 1 / (p[b + 1] - startY);
        float otherStartX = p[c];
        float otherStartY = p[c + 1];
        float otherRun = p[d] - otherStartX;
        float otherPerRow = 1 / (p[d + 1] - otherStartY);
        float beyond = width;
        for (int row = firstRow; row < endRow; row++) {
            float share = (row - startY) * perRow;
            float otherShare = (row - otherStartY) * otherPerRow;
            float x = startX + share * run;
            float otherX = otherStartX + otherShare * otherRun;
            float least = x < otherX ? x : otherX;
            float most = x < otherX ? otherX : x;
            // Truncating the distance from the right border rounds up.
            int first = least > 0 ? width - (int) (least < beyond ? beyond - least : 0) : 0;
            int end = most > 0 ? width - (int) (most < beyond ? beyond - most : 0) : 0;
            if (first < end) {
                float start = p[a + 2] + share * (p[b + 2] - p[a + 2]);
                float slope = (p[c + 2] + otherShare * (p[d + 2] - p[c + 2]) - start) / (otherX - x);
                float depth = start + slope * (first - x);
                for (int texel = 2 * (row * width + first), last = 2 * (row * width + end); texel < last; texel += 2) {
                    if (depth > texels[texel]) {
                        texels[texel] = depth;
                    }
                    if (-depth > texels[texel + 1]) {
                        texels[texel + 1] = -depth;
                    }
                    depth += slope;
                }
            }
        }
    }

    /** Returns a value rounded up, and kept within 0 and a limit. */
    private static int ceiling(float value, int limit) {
        int whole = (int) value;
        return value <= 0 ? 0 : value >= limit ? limit : whole < value ? whole + 1 : whole;
    }
}
