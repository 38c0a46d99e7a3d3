package dev.lambent.math;

import java.util.Arrays;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A 4x4 matrix that acts on column vectors. Its results are the same on every JVM. */
@API(status = API.Status.STABLE)
public final class Matrix4 {
    /** Changes nothing. */
    public static final Matrix4 IDENTITY = scaling(new Vector3(1, 1, 1));

    private final double[] cells;

    private Matrix4(double... cells) {
        this.cells = cells;
    }

    /** Returns the matrix of 16 numbers, given row by row. */
    public static Matrix4 ofRows(double... cells) {
        if (cells.length != 16) {
            throw new IllegalArgumentException("a matrix needs 16 numbers, not " + cells.length);
        }
        return new Matrix4(cells.clone());
    }

    /** Returns the affine matrix that takes the three axes and the origin to the given ones. */
    public static Matrix4 ofAxes(Vector3 x, Vector3 y, Vector3 z, Vector3 origin) {
        double[] cells = new double[16];
        Vector3[] columns = {x, y, z, origin};
        for (int column = 0; column < 4; column++) {
            cells[column] = columns[column].x();
            cells[4 + column] = columns[column].y();
            cells[8 + column] = columns[column].z();
        }
        cells[15] = 1;
        return new Matrix4(cells);
    }

    /**
     * Returns the rotation that takes +Z to one direction, and +Y as near as it can to another. For a camera these are
     * the direction toward the eye and its up. Where they are parallel, a view from above shows -Z upward, as a map does.
     */
    public static Matrix4 facing(Vector3 towardEye, Vector3 roughlyUp) {
        Vector3 back = towardEye.normalize();
        Vector3 right = roughlyUp.normalize().cross(back);
        if (right.length() < 1e-9) {
            right = (Math.abs(back.y()) > 0.5 ? new Vector3(0, 0, -back.y()) : Vector3.UP).cross(back);
        }
        right = right.normalize();
        return ofAxes(right, back.cross(right), back, Vector3.ZERO);
    }

    /** Returns a move by the offset. */
    public static Matrix4 translation(Vector3 offset) {
        return new Matrix4(1, 0, 0, offset.x(), 0, 1, 0, offset.y(), 0, 0, 1, offset.z(), 0, 0, 0, 1);
    }

    /** Returns a scaling along the axes. */
    public static Matrix4 scaling(Vector3 factors) {
        return new Matrix4(factors.x(), 0, 0, 0, 0, factors.y(), 0, 0, 0, 0, factors.z(), 0, 0, 0, 0, 1);
    }

    /** Returns a rotation about X, then Y, then Z, each counter-clockwise and in degrees. */
    public static Matrix4 rotation(Vector3 degrees) {
        return rotation(0, degrees.x()).then(rotation(1, degrees.y())).then(rotation(2, degrees.z()));
    }

    private static Matrix4 rotation(int axis, double degrees) {
        double radians = StrictMath.toRadians(degrees % 360);
        int i = (axis + 1) % 3;
        int j = (axis + 2) % 3;
        double[] cells = IDENTITY.cells.clone();
        cells[5 * i] = StrictMath.cos(radians);
        cells[5 * j] = cells[5 * i];
        cells[4 * j + i] = StrictMath.sin(radians);
        cells[4 * i + j] = -cells[4 * j + i];
        return new Matrix4(cells);
    }

    /** Returns one cell; both indices count from 0. */
    public double get(int row, int column) {
        return cells[4 * row + Objects.checkIndex(column, 4)];
    }

    /** Returns the first three cells of a column. */
    public Vector3 column(int column) {
        return new Vector3(get(0, column), get(1, column), get(2, column));
    }

    /** Returns the matrix that applies this one first and then the next. */
    public Matrix4 then(Matrix4 next) {
        double[] product = new double[16];
        for (int cell = 0; cell < 16; cell++) {
            for (int k = 0; k < 4; k++) {
                product[cell] += next.cells[(cell & 12) + k] * cells[4 * k + (cell & 3)];
            }
        }
        return new Matrix4(product);
    }

    /** Returns the point transformed by the first three rows. */
    public Vector3 point(Vector3 point) {
        return new Vector3(row(0, point) + cells[3], row(4, point) + cells[7], row(8, point) + cells[11]);
    }

    /** Returns the direction transformed without the translation. */
    public Vector3 direction(Vector3 direction) {
        return new Vector3(row(0, direction), row(4, direction), row(8, direction));
    }

    private double row(int start, Vector3 v) {
        return cells[start] * v.x() + cells[start + 1] * v.y() + cells[start + 2] * v.z();
    }

    /** Returns whether the upper 3x3 part turns right-handed space into left-handed. */
    public boolean mirrors() {
        double determinant = (cells[4] * cells[9] - cells[8] * cells[5]) * cells[2]
                + (cells[8] * cells[1] - cells[0] * cells[9]) * cells[6]
                + (cells[0] * cells[5] - cells[4] * cells[1]) * cells[10];
        return determinant < 0;
    }

    /**
     * Returns the matrix for normals: the inverse transpose times a positive factor that brings its cells near 1. It
     * exists even when an object is scaled flat.
     */
    public Matrix4 forNormals() {
        Vector3 x = column(1).cross(column(2));
        Vector3 y = column(2).cross(column(0));
        Vector3 z = column(0).cross(column(1));
        double largest = Math.max(Double.MIN_NORMAL, Math.max(x.length(), Math.max(y.length(), z.length())));
        double factor = (mirrors() ? -1 : 1) / largest;
        return ofAxes(x.mul(factor), y.mul(factor), z.mul(factor), Vector3.ZERO);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix4 matrix && Arrays.equals(cells, matrix.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return Arrays.toString(cells);
    }
}
