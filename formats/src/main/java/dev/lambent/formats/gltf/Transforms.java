package dev.lambent.formats.gltf;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;

/** Makes matrices from the forms in which glTF gives them (section 3.5.3). */
final class Transforms {
    private Transforms() {}

    /** Returns the affine matrix of 16 numbers, given column by column. */
    static Matrix4 ofColumns(double[] cells) {
        return Matrix4.ofAxes(vector(cells, 0), vector(cells, 4), vector(cells, 8), vector(cells, 12));
    }

    /** Scales, turns by a quaternion (x, y, z, w) of any length, and moves. A zero quaternion does not turn. */
    static Matrix4 of(double[] translation, double[] rotation, double[] scale) {
        double x = rotation[0];
        double y = rotation[1];
        double z = rotation[2];
        double w = rotation[3];
        double norm = x * x + y * y + z * z + w * w;
        double s = norm > 0 ? 2 / norm : 0;
        return Matrix4.ofAxes(
                new Vector3(1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)).mul(scale[0]),
                new Vector3(s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w)).mul(scale[1]),
                new Vector3(s * (x * z + y * w), s * (y * z - x * w), 1 - s * (x * x + y * y)).mul(scale[2]),
                vector(translation, 0));
    }

    /** Returns a matrix after checking that it did not overflow what the renderer's floats can hold. */
    static Matrix4 checked(Matrix4 matrix, Element node) {
        for (int column = 0; column < 4; column++) {
            if (!(matrix.column(column).length() <= Float.MAX_VALUE)) {
                throw node.error("its transform is too large to compute with");
            }
        }
        return matrix;
    }

    private static Vector3 vector(double[] numbers, int at) {
        return new Vector3(numbers[at], numbers[at + 1], numbers[at + 2]);
    }
}
