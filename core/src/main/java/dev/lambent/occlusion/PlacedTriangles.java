package dev.lambent.occlusion;

import dev.lambent.internal.Positions;
import dev.lambent.math.Matrix4;
import dev.lambent.scene.Mesh;

/** The triangles of a mesh in the coordinates of depth maps, one at a time, and points that cover them. */
final class PlacedTriangles {

    /** Takes points of the current triangle. */
    interface Points {

        /**
         * Takes the point at the weights u and v of the second and third corner.
         *
         * @param share of the triangle's area that it stands for
         */
        void add(float u, float v, float share);
    }

    private final int[] indices;
    private final float[] positions;

    // Where the current triangle's corners are in the positions.
    private int a;
    private int b;
    private int c;

    /** The corner opposite its longest edge. */
    private int apex;

    private float longestSquared;
    private float twiceAreaSquared;

    PlacedTriangles(Mesh mesh, Matrix4 matrix) {
        indices = mesh.indices();
        float[] local = mesh.positions();
        float[] placed = new float[local.length];
        Positions.transform(local, matrix, placed, 0);
        positions = placed;
    }

    int corners() {
        return indices.length;
    }

    void moveTo(int firstCorner) {
        float[] p = positions;
        a = 3 * indices[firstCorner];
        b = 3 * indices[firstCorner + 1];
        c = 3 * indices[firstCorner + 2];
        float ux = p[b] - p[a];
        float uy = p[b + 1] - p[a + 1];
        float uz = p[b + 2] - p[a + 2];
        float vx = p[c] - p[a];
        float vy = p[c + 1] - p[a + 1];
        float vz = p[c + 2] - p[a + 2];
        float uu = ux * ux + uy * uy + uz * uz;
        float vv = vx * vx + vy * vy + vz * vz;
        float uv = ux * vx + uy * vy + uz * vz;
        float ww = uu + vv - 2 * uv;
        longestSquared = uu > vv ? (uu > ww ? uu : ww) : (vv > ww ? vv : ww);
        apex = longestSquared == ww ? 0 : longestSquared == vv ? 1 : 2;
        twiceAreaSquared = (float) ((double) uu * vv - (double) uv * uv);
    }

    boolean isLongerThan(float length) {
        return longestSquared > length * length;
    }

    boolean isLargerThan(float area) {
        return twiceAreaSquared > 4 * area * area;
    }

    /** Returns one coordinate of a point of the triangle. */
    float at(float u, float v, int axis) {
        return (1 - u - v) * positions[a + axis] + u * positions[b + axis] + v * positions[c + axis];
    }

    /** Returns one coordinate of the normal whose length is the triangle's area. */
    float area(int axis) {
        float[] p = positions;
        int j = (axis + 1) % 3;
        int k = (axis + 2) % 3;
        return ((p[b + j] - p[a + j]) * (p[c + k] - p[a + k]) - (p[b + k] - p[a + k]) * (p[c + j] - p[a + j])) / 2;
    }

    /** Writes x, y and z of each corner. */
    void copyTo(float[] into, int at) {
        System.arraycopy(positions, a, into, at, 3);
        System.arraycopy(positions, b, into, at + 3, 3);
        System.arraycopy(positions, c, into, at + 6, 3);
    }

    /** Covers the triangle with rows of points that run along its longest edge. */
    void cover(float spacing, Points points) {
        if (longestSquared < 2 * spacing * spacing) {
            points.add(1 / 3f, 1 / 3f, 1);
        } else if (twiceAreaSquared > 0) {
            coverWithRows(spacing, points);
        }
    }

    private void coverWithRows(float spacing, Points points) {
        float base = (float) Math.sqrt(longestSquared);
        int rows = 1 + (int) (Math.sqrt(twiceAreaSquared) / base / spacing);
        for (int row = 0; row < rows; row++) {
            float width = (row + 0.5f) / rows;
            int count = 1 + (int) (width * base / spacing);
            for (int point = 0; point < count; point++) {
                float next = width * (point + 0.5f) / count;
                float previous = width - next;
                points.add(
                        apex == 0 ? next : apex == 1 ? 1 - width : previous,
                        apex == 0 ? previous : apex == 1 ? next : 1 - width,
                        2 * width / (rows * count));
            }
        }
    }
}
