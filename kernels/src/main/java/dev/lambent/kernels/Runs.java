package dev.lambent.kernels;

import java.util.Objects;

/** Consecutive lanes of a batch, grouped into runs along which x grows by 1 from lane to lane. For one thread. */
public final class Runs {
    /** Each run is the lane after its last, the offset of its planes, and the bits of x and y. */
    static final int STRIDE = 4;

    final int[] data = new int[STRIDE * LaneBatch.CAPACITY];
    int count;

    private int lanes;

    /** Creates an empty list. */
    public Runs() {}

    /**
     * Adds a run, which must fit within {@link LaneBatch#CAPACITY}.
     *
     * @param offset where the coefficients of its planes start
     * @param x the first lane's x
     * @param y every lane's y
     * @param length the number of lanes, at least 1
     */
    public void add(int offset, float x, float y, int length) {
        Objects.checkIndex(length - 1, LaneBatch.CAPACITY - lanes);
        int at = STRIDE * count++;
        lanes += length;
        data[at] = lanes;
        data[at + 1] = offset;
        data[at + 2] = Float.floatToRawIntBits(x);
        data[at + 3] = Float.floatToRawIntBits(y);
    }

    /** Returns the number of lanes in all runs. */
    public int lanes() {
        return lanes;
    }

    /** Removes all runs. */
    public void clear() {
        count = 0;
        lanes = 0;
    }
}
