package dev.lambent.geometry;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.Arrays;

/** Gives a mesh a new attribute corner by corner, splitting a vertex whose corners disagree. */
final class CornerValues {
    /** A vertex is compared with this many of its copies at most, which keeps the tip of a cone linear in time. */
    private static final int MOST_COMPARISONS = 16;

    private final Mesh mesh;
    private final Attribute attribute;
    private final int[] indices;
    private final int[] newestCopy;
    private int[] source;
    private int[] olderCopy;
    private float[] values;
    private int count;

    CornerValues(Mesh mesh, Attribute attribute) {
        this.mesh = mesh;
        this.attribute = attribute;
        indices = new int[mesh.indices().length];
        newestCopy = new int[mesh.vertexCount()];
        Arrays.fill(newestCopy, -1);
        source = new int[mesh.vertexCount()];
        olderCopy = new int[source.length];
        values = new float[source.length * attribute.size()];
    }

    void set(int corner, float[] value) {
        int size = attribute.size();
        int vertex = mesh.indices()[corner];
        int copy = newestCopy[vertex];
        for (int tries = 0; copy >= 0 && tries < MOST_COMPARISONS; tries++, copy = olderCopy[copy]) {
            if (holds(size * copy, value, size)) {
                indices[corner] = copy;
                return;
            }
        }
        if (count == source.length) {
            source = Arrays.copyOf(source, Math.min(indices.length, count + count / 2 + 1));
            olderCopy = Arrays.copyOf(olderCopy, source.length);
            values = Arrays.copyOf(values, source.length * size);
        }
        source[count] = vertex;
        olderCopy[count] = newestCopy[vertex];
        newestCopy[vertex] = count;
        System.arraycopy(value, 0, values, size * count, size);
        indices[corner] = count++;
    }

    /** Gives all corners of a fan one value, which is quick where they share a vertex. */
    void setAll(Fans fans, int fan, float[] value) {
        int[] vertices = mesh.indices();
        int previous = -1;
        for (int member = 0, size = fans.size(fan); member < size; member++) {
            int corner = fans.corner(fan, member);
            if (previous >= 0 && vertices[corner] == vertices[previous]) {
                indices[corner] = indices[previous];
            } else {
                set(corner, value);
            }
            previous = corner;
        }
    }

    private boolean holds(int start, float[] value, int size) {
        for (int i = 0; i < size; i++) {
            if (Float.floatToIntBits(values[start + i]) != Float.floatToIntBits(value[i])) {
                return false;
            }
        }
        return true;
    }

    Mesh build() {
        return Meshes.select(mesh, Arrays.copyOf(source, count))
                .attribute(attribute, Arrays.copyOf(values, count * attribute.size()))
                .indices(indices)
                .build();
    }
}
