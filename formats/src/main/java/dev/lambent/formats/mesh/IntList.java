package dev.lambent.formats.mesh;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    /** Appends a value. */
    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    /** Appends three values. */
    public void add(int first, int second, int third) {
        if (size > values.length - 3) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size] = first;
        values[size + 1] = second;
        values[size + 2] = third;
        size += 3;
    }

    /** Returns one value. */
    public int get(int index) {
        return values[index];
    }

    /** Returns the number of values. */
    public int size() {
        return size;
    }

    /** Removes every value and keeps the memory. */
    public void clear() {
        size = 0;
    }

    /** Returns a copy of the values. */
    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
