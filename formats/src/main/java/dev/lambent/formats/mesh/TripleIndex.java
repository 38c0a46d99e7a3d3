package dev.lambent.formats.mesh;

import java.util.Arrays;

/** Numbers the distinct triples of ints in the order in which they are first seen. */
public final class TripleIndex {
    private int[] triples = new int[3 * 8];
    private int size;

    /** Open addressing; a slot holds a triple's number plus one, or 0. */
    private int[] slots = new int[16];

    /** Returns a triple's number, which is the former {@link #size()} if it is new. */
    public int number(int a, int b, int c) {
        int slot = find(a, b, c);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        if (3 * size == triples.length) {
            triples = Arrays.copyOf(triples, 3 * (size + size / 2));
        }
        triples[3 * size] = a;
        triples[3 * size + 1] = b;
        triples[3 * size + 2] = c;
        slots[slot] = ++size;
        if (2 * size > slots.length) {
            rehash();
        }
        return size - 1;
    }

    private void rehash() {
        slots = new int[2 * slots.length];
        for (int i = 0; i < size; i++) {
            slots[find(triples[3 * i], triples[3 * i + 1], triples[3 * i + 2])] = i + 1;
        }
    }

    private int find(int a, int b, int c) {
        int hash = (int) (mix(mix(mix(a) + b) + c) >>> 32);
        int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
        for (int held; (held = slots[slot] - 1) >= 0; slot = (slot + 1) & (slots.length - 1)) {
            if (triples[3 * held] == a && triples[3 * held + 1] == b && triples[3 * held + 2] == c) {
                break;
            }
        }
        return slot;
    }

    /** The bits of round floats differ only at the top, so the top is folded down. The factor is 2^64 over the golden ratio. */
    private static long mix(long value) {
        return (value ^ (value >>> 29)) * 0x9e3779b97f4a7c15L;
    }

    /** Returns the first, second or third int of a triple. */
    public int get(int number, int part) {
        return triples[3 * number + part];
    }

    /** Returns the number of distinct triples. */
    public int size() {
        return size;
    }
}
