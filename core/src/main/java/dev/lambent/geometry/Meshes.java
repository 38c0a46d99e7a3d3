package dev.lambent.geometry;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;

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
}
