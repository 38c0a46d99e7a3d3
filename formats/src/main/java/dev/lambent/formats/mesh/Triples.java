package dev.lambent.formats.mesh;

import dev.lambent.math.Vector3;
import java.util.Arrays;

/** A growing list of points, directions or colours, in double precision. */
public final class Triples {
    private double[] values = new double[48];
    private int size;

    /** Appends a triple and returns its index. */
    public int add(double x, double y, double z) {
        if (3 * size == values.length) {
            values = Arrays.copyOf(values, 3 * (size + size / 2));
        }
        values[3 * size] = x;
        values[3 * size + 1] = y;
        values[3 * size + 2] = z;
        return size++;
    }

    /** Adds a vector to a triple. */
    public void accumulate(int index, Vector3 vector) {
        values[3 * index] += vector.x();
        values[3 * index + 1] += vector.y();
        values[3 * index + 2] += vector.z();
    }

    /** Returns one of a triple's numbers. */
    public double get(int index, int axis) {
        return values[3 * index + axis];
    }

    /** Returns a triple. */
    public Vector3 vector(int index) {
        return new Vector3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
    }

    /** Returns whether a triple's numbers, and the difference of any two such, are finite as floats. */
    public boolean fitsFloats(int index) {
        return Math.abs(values[3 * index]) + Math.abs(values[3 * index + 1]) + Math.abs(values[3 * index + 2])
                < Float.MAX_VALUE / 2;
    }

    /** Returns the number of triples. */
    public int size() {
        return size;
    }
}
