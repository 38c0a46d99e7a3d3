package dev.lambent.internal;

import dev.lambent.math.Matrix4;

/** Arrays that hold x, y and z of each point. */
public final class Positions {

    private Positions() {}

    /** Writes some points, moved by an affine matrix, into an array from an index on. */
    public static void transform(float[] points, Matrix4 matrix, float[] into, int start) {
        for (int axis = 0; axis < 3; axis++) {
            double x = matrix.get(axis, 0);
            double y = matrix.get(axis, 1);
            double z = matrix.get(axis, 2);
            double shift = matrix.get(axis, 3);
            for (int at = 0; at < points.length; at += 3) {
                into[start + at + axis] = (float) (x * points[at] + y * points[at + 1] + z * points[at + 2] + shift);
            }
        }
    }
}
