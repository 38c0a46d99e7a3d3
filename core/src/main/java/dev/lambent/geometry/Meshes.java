package dev.lambent.geometry;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;
import java.util.stream.IntStream;

/** Small rearrangements of meshes. */
public final class Meshes {
    private Meshes() {}

    /** Starts a mesh from some vertices of another, which may repeat. */
    public static Mesh.Builder select(Mesh mesh, int[] vertices) {
        Mesh.Builder builder = Mesh.builder(new float[0]);
        for (Attribute attribute : mesh.attributes()) {
            int size = attribute.size();
            float[] from = mesh.values(attribute);
            float[] to = new float[vertices.length * size];
            for (int i = 0; i < vertices.length; i++) {
                System.arraycopy(from, vertices[i] * size, to, i * size, size);
            }
            builder.attribute(attribute, to);
        }
        return builder;
    }

    /** Returns the attribute under which a faceted mesh has, at each corner, its whole triangle's value of another. */
    public static Attribute ofFace(Attribute attribute) {
        return new Attribute("face." + attribute.name(), attribute.size());
    }

    /** Returns a mesh in which no vertex is shared, with the face's normal and the face's mean of each attribute. */
    public static Mesh faceted(Mesh mesh) {
        Mesh.Builder builder = select(mesh, mesh.indices());
        int[] indices = mesh.indices();
        for (Attribute attribute : mesh.attributes()) {
            int size = attribute.size();
            boolean normal = attribute.equals(Attribute.NORMAL);
            float[] from = normal ? Normals.ofFaces(mesh) : mesh.values(attribute);
            float[] to = new float[indices.length * size];
            for (int i = 0; i < to.length; i++) {
                int face = i / size / 3;
                int part = i % size;
                to[i] = normal
                        ? from[3 * face + part]
                        : (from[indices[3 * face] * size + part]
                                        + from[indices[3 * face + 1] * size + part]
                                        + from[indices[3 * face + 2] * size + part])
                                / 3;
            }
            builder.attribute(ofFace(attribute), to);
        }
        return builder.build();
    }

    /** Returns whether a closed, placed mesh holds a point: a ray from there crosses it an odd number of times. */
    public static boolean encloses(Mesh mesh, Matrix4 transform, Vector3 point) {
        // A slanted ray is unlikely to run through an edge of a regular shape.
        Vector3 ray = new Vector3(0.3713, 0.8412, 0.3931);
        int[] indices = mesh.indices();
        boolean inside = false;
        for (int i = 0; i < 3 * mesh.triangleCount(); i += 3) {
            Vector3 a = transform.point(mesh.position(indices[i])).sub(point);
            Vector3 b = transform.point(mesh.position(indices[i + 1])).sub(point);
            Vector3 c = transform.point(mesh.position(indices[i + 2])).sub(point);
            double side = a.cross(b).dot(c);
            inside ^= a.cross(b).dot(ray) * side > 0
                    && b.cross(c).dot(ray) * side > 0
                    && c.cross(a).dot(ray) * side > 0;
        }
        return inside;
    }

    /**
     * Returns a mesh with each vertex moved, and without its normals and tangents. Vertices at one position all move by
     * the mean of their offsets, so that no seam or crease opens.
     */
    public static Mesh displaced(Mesh mesh, float[] offsets) {
        int[] first = Welding.firstEqual(mesh, List.of(Attribute.POSITION));
        float[] sums = new float[offsets.length];
        int[] counts = new int[first.length];
        for (int i = 0; i < offsets.length; i++) {
            sums[3 * first[i / 3] + i % 3] += Float.isFinite(offsets[i]) ? offsets[i] : 0;
            counts[first[i / 3]] += i % 3 == 0 ? 1 : 0;
        }
        float[] positions = mesh.positions().clone();
        for (int i = 0; i < positions.length; i++) {
            positions[i] += sums[3 * first[i / 3] + i % 3] / counts[first[i / 3]];
        }
        Mesh.Builder moved = Mesh.builder(positions).indices(mesh.indices());
        for (Attribute attribute : mesh.attributes()) {
            if (!List.of(Attribute.POSITION, Attribute.NORMAL, Attribute.TANGENT)
                    .contains(attribute)) {
                moved.attribute(attribute, mesh.values(attribute));
            }
        }
        return moved.build();
    }

    /** Returns the mean length of the triangles' first edges in texture coordinates, or 0 if there are none. */
    public static double meanUvStep(Mesh mesh) {
        if (!mesh.attributes().contains(Attribute.UV)) {
            return 0;
        }
        float[] uv = mesh.values(Attribute.UV);
        int[] indices = mesh.indices();
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(i -> new Vector3(
                                uv[2 * indices[3 * i]] - uv[2 * indices[3 * i + 1]],
                                uv[2 * indices[3 * i] + 1] - uv[2 * indices[3 * i + 1] + 1],
                                0)
                        .length())
                .average()
                .orElse(0);
    }
}
