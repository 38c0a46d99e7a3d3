package dev.lambent.geometry;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;

/** Finds the vertices of a mesh that are the same in some attributes. */
final class Welding {
    private Welding() {}

    /** Returns, for each vertex, the first vertex that has the same values. */
    static int[] firstEqual(Mesh mesh, List<Attribute> attributes) {
        if (attributes.equals(List.of(Attribute.POSITION))) {
            return firstEqual(mesh.positions());
        }
        int count = mesh.vertexCount();
        float[][] values = attributes.stream().map(mesh::values).toArray(float[][]::new);
        int[] sizes = attributes.stream().mapToInt(Attribute::size).toArray();
        int[] slots = new int[Integer.highestOneBit(count + count / 4 + 1) * 2];
        int[] first = new int[count];
        for (int vertex = 0; vertex < count; vertex++) {
            int slot = hash(values, sizes, vertex) & (slots.length - 1);
            while (slots[slot] != 0 && !same(values, sizes, vertex, slots[slot] - 1)) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                slots[slot] = vertex + 1;
            }
            first[vertex] = slots[slot] - 1;
        }
        return first;
    }

    /** Returns the same for positions alone. It runs on every model that is read, mostly before it is optimised. */
    static int[] firstEqual(float[] positions) {
        int[] first = new int[positions.length / 3];
        int[] slots = new int[Integer.highestOneBit(first.length + first.length / 4 + 1) * 2];
        for (int vertex = 0; vertex < first.length; vertex++) {
            first[vertex] = enter(positions, vertex, slots);
        }
        return first;
    }

    private static int enter(float[] positions, int vertex, int[] slots) {
        float x = positions[3 * vertex];
        float y = positions[3 * vertex + 1];
        float z = positions[3 * vertex + 2];
        int slot = (int) (mix(mix(mix(0, x), y), z) >>> 32) & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int held = 3 * (slots[slot] - 1);
            if (positions[held] == x && positions[held + 1] == y && positions[held + 2] == z) {
                return slots[slot] - 1;
            }
        }
        slots[slot] = vertex + 1;
        return vertex;
    }

    /** Adding zero turns -0 into +0. The factor is 2^64 over the golden ratio. */
    private static long mix(long hash, float value) {
        return (hash ^ (hash >>> 29) ^ Float.floatToRawIntBits(value + 0f)) * 0x9E3779B97F4A7C15L;
    }

    private static int hash(float[][] values, int[] sizes, int vertex) {
        long hash = 0;
        for (int a = 0; a < sizes.length; a++) {
            for (int i = 0; i < sizes[a]; i++) {
                hash = mix(hash, values[a][sizes[a] * vertex + i]);
            }
        }
        return (int) (hash >>> 32);
    }

    private static boolean same(float[][] values, int[] sizes, int one, int other) {
        for (int a = 0; a < sizes.length; a++) {
            for (int i = 0; i < sizes[a]; i++) {
                if (values[a][sizes[a] * one + i] != values[a][sizes[a] * other + i]) {
                    return false;
                }
            }
        }
        return true;
    }
}
