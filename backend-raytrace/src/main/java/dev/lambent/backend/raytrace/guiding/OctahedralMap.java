package dev.lambent.backend.raytrace.guiding;

/** Directions as points of the unit square, by an octahedron that is unfolded. It needs no trigonometry. */
public final class OctahedralMap {
    private OctahedralMap() {}

    /** Replaces a point of the square, and the number after it, by its unit direction. */
    static void toDirection(float[] values, int at) {
        float u = 2 * values[at] - 1;
        float v = 2 * values[at + 1] - 1;
        float y = 1 - Math.abs(u) - Math.abs(v);
        float x = y < 0 ? fold(u, v) : u;
        float z = y < 0 ? fold(v, u) : v;
        float scale = 1 / (float) Math.sqrt(x * x + y * y + z * z);
        values[at] = scale * x;
        values[at + 1] = scale * y;
        values[at + 2] = scale * z;
    }

    /** Returns the solid angle for each unit of the square's area, around a unit direction. */
    static float solidAngle(float x, float y, float z) {
        float norm = Math.abs(x) + Math.abs(y) + Math.abs(z);
        return 4 * norm * norm * norm;
    }

    /** Returns the cell of a direction in a grid over the square, counted row by row. */
    public static int cell(float x, float y, float z, int side) {
        float scale = 1 / (Math.abs(x) + Math.abs(y) + Math.abs(z));
        float u = y < 0 ? fold(scale * x, scale * z) : scale * x;
        float v = y < 0 ? fold(scale * z, scale * x) : scale * z;
        return side * Math.min(side - 1, (int) (side * (0.5f + 0.5f * v)))
                + Math.min(side - 1, (int) (side * (0.5f + 0.5f * u)));
    }

    private static float fold(float own, float other) {
        return Math.copySign(1 - Math.abs(other), own);
    }
}
