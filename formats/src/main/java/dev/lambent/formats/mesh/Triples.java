package dev.lambent.formats.mesh;

import dev.lambent.math.Vector3;
import java.util.Arrays;

/** A growing list of points, directions or colours, in double precision. */
public final class Triples {
    /** A long list lies in blocks of 2 to this power, so that growing copies nothing. */
    private static final int BLOCK_BITS = 16;

    private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

    private double[][] blocks = {new double[48]};
    private int size;

    /** Appends a triple and returns its index. */
    public int add(double x, double y, double z) {
        int block = size >> BLOCK_BITS;
        int at = 3 * (size & BLOCK_MASK);
        if (block == blocks.length) {
            blocks = Arrays.copyOf(blocks, block + 1);
            blocks[block] = new double[3 << BLOCK_BITS];
        } else if (at == blocks[block].length) {
            blocks[block] = Arrays.copyOf(blocks[block], 2 * at);
        }
        double[] values = blocks[block];
        values[at] = x;
        values[at + 1] = y;
        values[at + 2] = z;
        return size++;
    }

    /** Adds a vector to a triple. */
    public void accumulate(int index, Vector3 vector) {
        double[] values = blocks[index >> BLOCK_BITS];
        int at = 3 * (index & BLOCK_MASK);
        values[at] += vector.x();
        values[at + 1] += vector.y();
        values[at + 2] += vector.z();
    }

    /** Returns one of a triple's numbers. */
    public double get(int index, int axis) {
        return blocks[index >> BLOCK_BITS][3 * (index & BLOCK_MASK) + axis];
    }

    /** Returns a triple. */
    public Vector3 vector(int index) {
        return new Vector3(get(index, 0), get(index, 1), get(index, 2));
    }

    /** Returns whether a triple's numbers, and the difference of any two such, are finite as floats. */
    public boolean fitsFloats(int index) {
        return Math.abs(get(index, 0)) + Math.abs(get(index, 1)) + Math.abs(get(index, 2)) < Float.MAX_VALUE / 2;
    }

    /** Returns the number of triples. */
    public int size() {
        return size;
    }
}
