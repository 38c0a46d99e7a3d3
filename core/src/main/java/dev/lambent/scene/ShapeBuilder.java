package dev.lambent.scene;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Collects the patches of one of the {@link Shapes}. */
final class ShapeBuilder {
    /** A circle drawn with this many sides is off by 0.05% of its radius. */
    private static final int SEGMENTS = 96;

    private final List<Vertex> vertices = new ArrayList<>();
    private final IntStream.Builder indices = IntStream.builder();

    /** A circle about the Y axis, with the outward and upward parts of its normal. */
    record Ring(double radius, double y, double outward, double upward) {}

    private record Vertex(Vector3 position, Vector3 normal, double u, double v) {}

    /** Returns the sine of an angle in turns: exactly 0 at half turns, so that seams and poles close. */
    static double sin(double turns) {
        return turns % 0.5 == 0 ? 0 : StrictMath.sin(2 * Math.PI * turns);
    }

    static double cos(double turns) {
        return sin(turns + 0.25);
    }

    /** Adds a square that reaches a unit vector to each side of its centre, and faces their cross product. */
    void square(Vector3 center, Vector3 right, Vector3 up) {
        int first = vertices.size();
        for (int v = 0; v <= 1; v++) {
            for (int u = 0; u <= 1; u++) {
                Vector3 position = center.add(right.mul(2 * u - 1)).add(up.mul(2 * v - 1));
                vertices.add(new Vertex(position, right.cross(up), u, v));
            }
        }
        indices.add(first).add(first + 1).add(first + 3);
        indices.add(first).add(first + 3).add(first + 2);
    }

    /** Adds the surface through some rings, given from the bottom up on its outer side. */
    void revolve(List<Ring> profile) {
        for (int row = 0; row < profile.size(); row++) {
            Ring ring = profile.get(row);
            for (int column = 0; column <= SEGMENTS; column++) {
                double u = (double) column / SEGMENTS;
                vertices.add(new Vertex(
                        around(u, ring.radius, ring.y),
                        around(u, ring.outward, ring.upward),
                        u,
                        row / (profile.size() - 1.0)));
                if (row > 0 && column > 0) {
                    int here = vertices.size() - 1;
                    int below = here - SEGMENTS - 1;
                    if (profile.get(row - 1).radius > 0) {
                        indices.add(below - 1).add(below).add(here);
                    }
                    if (ring.radius > 0) {
                        indices.add(below - 1).add(here).add(here - 1);
                    }
                }
            }
        }
    }

    /** Adds a disc of radius 1 at y = 1 or -1 that faces away from the origin. */
    void cap(int y) {
        Vector3 normal = Vector3.UP.mul(y);
        int center = vertices.size();
        vertices.add(new Vertex(normal, normal, 0.5, 0.5));
        for (int i = 0; i < SEGMENTS; i++) {
            Vector3 rim = around((double) i / SEGMENTS, 1, y);
            vertices.add(new Vertex(rim, normal, (1 + rim.x()) / 2, (1 - y * rim.z()) / 2));
            indices.add(center).add(center + 1 + i).add(center + 1 + Math.floorMod(i + y, SEGMENTS));
        }
    }

    private static Vector3 around(double u, double radius, double y) {
        return new Vector3(-radius * sin(u % 1), y, -radius * cos(u % 1));
    }

    Mesh build() {
        float[] positions = new float[3 * vertices.size()];
        float[] normals = new float[3 * vertices.size()];
        float[] uvs = new float[2 * vertices.size()];
        for (int i = 0; i < vertices.size(); i++) {
            Vertex vertex = vertices.get(i);
            put(vertex.position, positions, i);
            put(vertex.normal, normals, i);
            uvs[2 * i] = (float) vertex.u;
            uvs[2 * i + 1] = (float) vertex.v;
        }
        return Mesh.builder(positions)
                .attribute(Attribute.NORMAL, normals)
                .attribute(Attribute.UV, uvs)
                .indices(indices.build().toArray())
                .build();
    }

    /** Adding zero turns -0 into 0, so that equal points have equal bits. */
    private static void put(Vector3 vector, float[] values, int vertex) {
        values[3 * vertex] = (float) vector.x() + 0f;
        values[3 * vertex + 1] = (float) vector.y() + 0f;
        values[3 * vertex + 2] = (float) vector.z() + 0f;
    }
}
