package dev.lambent.backend.raytrace.transport;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;

/** Interpolates what only some materials read: coordinates, colours, tangents, and the slopes of all fields. */
final class Details {
    private static final float[] ABSENT = {};

    /** At a flatter angle than this cosine, a footprint grows no longer. */
    private static final double LEAST_COSINE = 1e-3;

    private final Mesh mesh;
    private final Matrix4 toWorld;
    private final Matrix4 normalToWorld;
    private final float[] normals;
    private final float[] uvs;
    private final float[] secondUvs;
    private final float[] colors;
    private final float[] tangents;

    Details(Mesh mesh, Matrix4 toWorld, Matrix4 normalToWorld) {
        this.mesh = mesh;
        this.toWorld = toWorld;
        this.normalToWorld = normalToWorld;
        normals = values(mesh, Attribute.NORMAL);
        uvs = values(mesh, Attribute.UV);
        secondUvs = values(mesh, Attribute.UV2);
        colors = values(mesh, Attribute.COLOR);
        tangents = values(mesh, Attribute.TANGENT);
    }

    private static float[] values(Mesh mesh, Attribute attribute) {
        return mesh.attributes().contains(attribute) ? mesh.values(attribute) : ABSENT;
    }

    private Vector3 corner(int triangle, int corner) {
        return toWorld.point(mesh.position(mesh.indices()[3 * triangle + corner]));
    }

    void describe(Trail trail, float handedness) {
        int triangle = trail.hit.triangle;
        Vector3 first = corner(triangle, 0);
        Vector3 second = corner(triangle, 1);
        Vector3 third = corner(triangle, 2);
        Weights weights = weigh(trail, second.sub(first), third.sub(first));
        weights.putSlopes(trail.values, Field.POSITION, first, second, third);

        int a = mesh.indices()[3 * triangle];
        int b = mesh.indices()[3 * triangle + 1];
        int c = mesh.indices()[3 * triangle + 2];
        weights.put(trail.values, Field.OBJECT_POSITION, mesh.positions(), a, b, c);
        weights.put(trail.values, Field.OBJECT_NORMAL, normals, a, b, c);
        weights.put(trail.values, Field.UV, uvs, a, b, c);
        weights.put(trail.values, Field.UV2, secondUvs, a, b, c);
        weights.put(trail.values, Field.COLOR, colors, a, b, c);

        float side = trail.get(Field.SIDE, 0);
        Vector3 normalA = unit(normalToWorld, normals, 3 * a, side);
        Vector3 normalB = unit(normalToWorld, normals, 3 * b, side);
        Vector3 normalC = unit(normalToWorld, normals, 3 * c, side);
        weights.putSlopes(trail.values, Field.NORMAL, normalA, normalB, normalC);
        if (tangents.length > 0) {
            Vector3 tangentA = unit(toWorld, tangents, 4 * a, side);
            Vector3 tangentB = unit(toWorld, tangents, 4 * b, side);
            Vector3 tangentC = unit(toWorld, tangents, 4 * c, side);
            weights.put(trail.values, Field.TANGENT, tangentA, tangentB, tangentC);
            weights.put(
                    trail.values,
                    Field.BITANGENT,
                    normalA.cross(tangentA).mul(side * handedness * tangents[4 * a + 3]),
                    normalB.cross(tangentB).mul(side * handedness * tangents[4 * b + 3]),
                    normalC.cross(tangentC).mul(side * handedness * tangents[4 * c + 3]));
        }
    }

    private static Vector3 unit(Matrix4 matrix, float[] values, int at, float sign) {
        Vector3 turned = matrix.direction(new Vector3(values[at], values[at + 1], values[at + 2]));
        return turned.mul(sign / (turned.length() + Double.MIN_NORMAL));
    }

    /** Casts the sides of the trail's footprint onto the triangle's plane. */
    private static Weights weigh(Trail trail, Vector3 edge, Vector3 otherEdge) {
        Vector3 normal = edge.cross(otherEdge);
        double squared = normal.dot(normal) + Double.MIN_NORMAL;
        Vector3 ray = new Vector3(trail.direction(0), trail.direction(1), trail.direction(2));
        Vector3 down = ray.cross(trail.footprint.right);
        down = down.length() > 1e-3 ? down : ray.cross(new Vector3(ray.y(), ray.z(), -ray.x() + 0.5));
        down = down.mul(trail.footprint.atHit / (down.length() + Double.MIN_NORMAL));
        Vector3 right = down.cross(ray);
        double facing = normal.dot(ray);
        facing = Math.copySign(Math.max(Math.abs(facing), LEAST_COSINE * Math.sqrt(squared)), facing);
        Vector3 dx = right.sub(ray.mul(normal.dot(right) / facing));
        Vector3 dy = down.sub(ray.mul(normal.dot(down) / facing));
        Vector3 toU = otherEdge.cross(normal).mul(1 / squared);
        Vector3 toV = normal.cross(edge).mul(1 / squared);
        return new Weights(trail.hit.u, trail.hit.v, dx.dot(toU), dx.dot(toV), dy.dot(toU), dy.dot(toV));
    }

    /** The weights of a triangle's second and third corner, and their slopes to the right and downward. */
    private record Weights(double u, double v, double ux, double vx, double uy, double vy) {
        void put(float[] into, Field field, float[] values, int a, int b, int c) {
            int size = field.size();
            for (int i = 0; i < size && values.length > 0; i++) {
                put(into, field.at() + i, values[size * a + i], values[size * b + i], values[size * c + i]);
            }
        }

        void put(float[] into, Field field, Vector3 a, Vector3 b, Vector3 c) {
            put(into, field.at(), a.x(), b.x(), c.x());
            put(into, field.at() + 1, a.y(), b.y(), c.y());
            put(into, field.at() + 2, a.z(), b.z(), c.z());
        }

        private void put(float[] into, int at, double a, double b, double c) {
            into[at] = (float) (a + u * (b - a) + v * (c - a));
            putSlopes(into, at, b - a, c - a);
        }

        void putSlopes(float[] into, Field field, Vector3 a, Vector3 b, Vector3 c) {
            putSlopes(into, field.at(), b.x() - a.x(), c.x() - a.x());
            putSlopes(into, field.at() + 1, b.y() - a.y(), c.y() - a.y());
            putSlopes(into, field.at() + 2, b.z() - a.z(), c.z() - a.z());
        }

        private void putSlopes(float[] into, int at, double alongU, double alongV) {
            into[at + Field.DX] = (float) (ux * alongU + vx * alongV);
            into[at + Field.DY] = (float) (uy * alongU + vy * alongV);
        }
    }
}
