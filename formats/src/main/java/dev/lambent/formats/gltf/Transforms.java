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
