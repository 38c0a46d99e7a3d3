package dev.lambent.geometry;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Halves long edges until none is left. Whether an edge is halved depends on that edge alone, so both triangles beside
 * it get the same vertices, even where they share no index.
 */
public final class Tessellation {
    /** More triangles than this are refused. */
    public static final int MOST_TRIANGLES = 6_000_000;

    private final List<Attribute> attributes;
    private final Matrix4 transform;
    private final double longest;
    private final int stride;
    private final Map<Long, Integer> midpoints = new HashMap<>();
    private final IntStream.Builder corners = IntStream.builder();
    private float[] vertices;
    private int vertexCount;
    private int triangleCount;

    private Tessellation(Mesh mesh, Matrix4 transform, double longest) {
        this.transform = transform;
        this.longest = longest;
        attributes = mesh.attributes().stream()
                .sorted(Comparator.comparing(attribute -> !attribute.equals(Attribute.POSITION)))
                .toList();
        stride = attributes.stream().mapToInt(Attribute::size).sum();
        vertexCount = mesh.vertexCount();
        vertices = new float[stride * vertexCount];
        int offset = 0;
        for (Attribute attribute : attributes) {
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                System.arraycopy(
                        mesh.values(attribute),
                        vertex * attribute.size(),
                        vertices,
                        vertex * stride + offset,
                        attribute.size());
            }
            offset += attribute.size();
        }
    }

    /** Returns the same surface with no edge above a length after the transform, unless that takes too many triangles. */
    public static Optional<Mesh> refine(Mesh mesh, Matrix4 transform, double longest) {
        Tessellation work = new Tessellation(mesh, transform, longest);
        int[] indices = mesh.indices();
        for (int i = 0; i < indices.length; i += 3) {
            work.split(indices[i], indices[i + 1], indices[i + 2]);
        }
        return work.triangleCount > MOST_TRIANGLES ? Optional.empty() : Optional.of(work.build());
    }

    private void split(int a, int b, int c) {
        if (triangleCount > MOST_TRIANGLES) {
            return;
        }
        double ab = length(a, b);
        double bc = length(b, c);
        double ca = length(c, a);
        if (!(Math.max(ab, Math.max(bc, ca)) > longest)) {
            corners.add(a).add(b).add(c);
            triangleCount++;
        } else if (ab < bc || ab < ca) {
            split(b, c, a);
        } else {
            // The odd factor spreads the keys; their plain hash would be a XOR b.
            int middle = midpoints.computeIfAbsent(
                    (((long) Math.min(a, b) << 32) | Math.max(a, b)) * 0x9E3779B97F4A7C15L, key -> between(a, b));
            split(a, middle, c);
            split(middle, b, c);
        }
    }

    private double length(int a, int b) {
        IntToDoubleFunction along = axis -> (double) vertices[a * stride + axis] - vertices[b * stride + axis];
        Vector3 edge = new Vector3(along.applyAsDouble(0), along.applyAsDouble(1), along.applyAsDouble(2));
        // An edge that floats can hardly tell from a point cannot be halved.
        double size = Math.abs(vertices[a * stride] + vertices[b * stride])
                + Math.abs(vertices[a * stride + 1] + vertices[b * stride + 1])
                + Math.abs(vertices[a * stride + 2] + vertices[b * stride + 2]);
        return edge.length() < 1e-6 * size ? 0 : transform.direction(edge).length();
    }

    private int between(int a, int b) {
        if ((vertexCount + 1) * stride > vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * vertices.length);
        }
        for (int i = 0; i < stride; i++) {
            vertices[vertexCount * stride + i] = (vertices[a * stride + i] + vertices[b * stride + i]) / 2;
        }
        return vertexCount++;
    }

    private Mesh build() {
        Mesh.Builder mesh = Mesh.builder(new float[0]).indices(corners.build().toArray());
        int offset = 0;
        for (Attribute attribute : attributes) {
            float[] values = new float[vertexCount * attribute.size()];
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                System.arraycopy(
                        vertices, vertex * stride + offset, values, vertex * attribute.size(), attribute.size());
            }
            mesh.attribute(attribute, values);
            offset += attribute.size();
        }
        return mesh.build();
    }
}
