package dev.lambent.scene;

import dev.lambent.math.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Collects the vertices and triangles of a shape. Counter-clockwise is the front. For one thread. */
@API(status = API.Status.STABLE)
public final class ShapeBuilder {
    /** Floats for each vertex: the position, the normal, u and v. */
    private static final int STRIDE = 8;

    private final LongConsumer limit;
    private final IntStream.Builder indices = IntStream.builder();
    private float[] vertices = new float[64 * STRIDE];
    private int vertexCount;
    private long triangleCount;

    /**
     * A circle about the Y axis.
     *
     * @param radius its distance from the axis
     * @param y its height
     * @param outward the part of its unit normal that points away from the axis
     * @param upward the part along the axis
     */
    public record Ring(double radius, double y, double outward, double upward) {}

    /** Starts an empty shape. */
    public ShapeBuilder() {
        this(triangles -> {});
    }

    /** Starts an empty shape that reports its triangles, or a third of its vertices, to a check as it grows. */
    public ShapeBuilder(LongConsumer limit) {
        this.limit = limit;
    }

    /** Returns the sine of an angle in turns: exactly 0 at half turns, so that seams and poles close. */
    static double sin(double turns) {
        return turns % 0.5 == 0 ? 0 : StrictMath.sin(2 * Math.PI * turns);
    }

    static double cos(double turns) {
        return sin(turns + 0.25);
    }

    /** Adds a vertex with its unit normal and texture coordinates, and returns its index. */
    public int vertex(Vector3 position, Vector3 normal, double u, double v) {
        limit.accept(vertexCount / 3);
        int at = Math.multiplyExact(STRIDE, vertexCount);
        if (at == vertices.length) {
            vertices = Arrays.copyOf(vertices, Math.multiplyExact(2, at));
        }
        put(position, at);
        put(normal, at + 3);
        vertices[at + 6] = (float) u;
        vertices[at + 7] = (float) v;
        return vertexCount++;
    }

    /** Adding zero turns -0 into 0, so that equal points have equal bits. */
    private void put(Vector3 vector, int at) {
        vertices[at] = (float) vector.x() + 0f;
        vertices[at + 1] = (float) vector.y() + 0f;
        vertices[at + 2] = (float) vector.z() + 0f;
    }

    /** Adds a triangle of three vertices. */
    public void triangle(int first, int second, int third) {
        limit.accept(++triangleCount);
        indices.add(first).add(second).add(third);
    }

    /** Adds a flat, convex face. Its texture is that of the side of a {@linkplain Shapes#box() box} that faces its way. */
    public void face(Vector3... corners) {
        Vector3 area = Vector3.ZERO;
        for (int i = 2; i < corners.length; i++) {
            area = area.add(corners[i - 1].sub(corners[0]).cross(corners[i].sub(corners[0])));
        }
        if (area.length() == 0) {
            return;
        }
        Vector3 normal = area.normalize();
        Vector3 right = Math.abs(normal.y()) > 0.999
                ? new Vector3(1, 0, 0)
                : Vector3.UP.cross(normal).normalize();
        Vector3 up = normal.cross(right);
        int first = vertexCount;
        for (Vector3 corner : corners) {
            int added = vertex(corner, normal, (1 + corner.dot(right)) / 2, (1 + corner.dot(up)) / 2);
            if (added >= first + 2) {
                triangle(first, added - 1, added);
            }
        }
    }

    /** Adds a square that reaches a unit vector to each side of its centre, and faces their cross product. */
    void square(Vector3 center, Vector3 right, Vector3 up, int segments) {
        for (int row = 0; row <= segments; row++) {
            for (int column = 0; column <= segments; column++) {
                double u = (double) column / segments;
                double v = (double) row / segments;
                int here = vertex(center.add(right.mul(2 * u - 1)).add(up.mul(2 * v - 1)), right.cross(up), u, v);
                if (row > 0 && column > 0) {
                    int below = here - segments - 1;
                    triangle(below - 1, below, here);
                    triangle(below - 1, here, here - 1);
                }
            }
        }
    }

    /** Adds the smooth surface through some rings, given from the bottom up on its outer side, with some sides around Y. */
    public void revolve(List<Ring> profile, int segments) {
        for (int row = 0; row < profile.size(); row++) {
            Ring ring = profile.get(row);
            for (int column = 0; column <= segments; column++) {
                double u = (double) column / segments;
                int here = vertex(
                        around(u, ring.radius, ring.y),
                        around(u, ring.outward, ring.upward),
                        u,
                        row / (profile.size() - 1.0));
                if (row > 0 && column > 0) {
                    int below = here - segments - 1;
                    if (profile.get(row - 1).radius > 0) {
                        triangle(below - 1, below, here);
                    }
                    if (ring.radius > 0) {
                        triangle(below - 1, here, here - 1);
                    }
                }
            }
        }
    }

    /** Adds a disc of radius 1 at y = 1 or -1 that faces away from the origin. */
    void cap(int y, int segments) {
        Vector3 normal = Vector3.UP.mul(y);
        int center = vertex(normal, normal, 0.5, 0.5);
        for (int i = 0; i < segments; i++) {
            Vector3 rim = around((double) i / segments, 1, y);
            vertex(rim, normal, (1 + rim.x()) / 2, (1 - y * rim.z()) / 2);
            triangle(center, center + 1 + i, center + 1 + Math.floorMod(i + y, segments));
        }
    }

    private static Vector3 around(double u, double radius, double y) {
        return new Vector3(-radius * sin(u % 1), y, -radius * cos(u % 1));
    }

    /** Returns the mesh. Call it once. */
    public Mesh build() {
        return Mesh.builder(columns(0, 3))
                .attribute(Attribute.NORMAL, columns(3, 3))
                .attribute(Attribute.UV, columns(6, 2))
                .indices(indices.build().toArray())
                .build();
    }

    private float[] columns(int first, int count) {
        float[] values = new float[count * vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            System.arraycopy(vertices, STRIDE * vertex + first, values, count * vertex, count);
        }
        return values;
    }
}
