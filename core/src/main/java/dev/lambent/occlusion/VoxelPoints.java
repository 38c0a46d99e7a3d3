package dev.lambent.occlusion;

import java.util.Arrays;

/** Thins points to one for each cell of a grid: the mean of those in it. Cells keep the order of their first points. */
final class VoxelPoints {
    /** Of each coordinate in a key. Cells that are further apart than this allows share one. */
    private static final int BITS = 21;

    private final float cellsPerUnit;

    /** Open addressing; each slot is a cell's number plus one, or 0. */
    private int[] slots = new int[1 << 14];

    private long[] keys = new long[slots.length / 2];

    /** For each cell, the sums of x, y and z, and the count. */
    private float[] sums = new float[4 * keys.length];

    private int cells;
    private int last;

    VoxelPoints(float cellSize) {
        cellsPerUnit = 1 / cellSize;
    }

    /** Returns the number of the point's cell. */
    int add(float x, float y, float z) {
        long key = coordinate(x) << (2 * BITS) | coordinate(y) << BITS | coordinate(z);
        if (cells == 0 || keys[last] != key) {
            last = cellOf(key);
        }
        sums[4 * last] += x;
        sums[4 * last + 1] += y;
        sums[4 * last + 2] += z;
        sums[4 * last + 3]++;
        return last;
    }

    private long coordinate(float value) {
        return (int) (value * cellsPerUnit + (1 << (BITS - 1))) & ((1 << BITS) - 1);
    }

    private int cellOf(long key) {
        int slot = slotOf(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        keys[cells] = key;
        slots[slot] = ++cells;
        if (cells == keys.length) {
            grow();
        }
        return cells - 1;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        slots = new int[4 * slots.length];
        keys = Arrays.copyOf(keys, slots.length / 2);
        sums = Arrays.copyOf(sums, 4 * keys.length);
        for (int cell = 0; cell < cells; cell++) {
            slots[slotOf(keys[cell])] = cell + 1;
        }
    }

    /** Returns x, y and z of each cell's point. */
    float[] means() {
        float[] means = new float[3 * cells];
        for (int cell = 0; cell < cells; cell++) {
            float share = 1 / sums[4 * cell + 3];
            means[3 * cell] = sums[4 * cell] * share;
            means[3 * cell + 1] = sums[4 * cell + 1] * share;
            means[3 * cell + 2] = sums[4 * cell + 2] * share;
        }
        return means;
    }
}
