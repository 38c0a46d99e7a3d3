package dev.lambent.backend.raytrace.transport;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.function.BiFunction;

/** Interpolates what only some materials read: coordinates, colours, tangents, and the slopes of all fields. */
final class AttributeInterpolator {
    private static final float[] ABSENT = {};

    /** At a flatter angle than this cosine, a footprint grows no longer. */
    private static final double LEAST_COSINE = 1e-3;

    private final Mesh mesh;
    private final Matrix4 toWorld;
    private final Matrix4 normalToWorld;
    private final float handedness;
    private final float[] normals;

    // Each is empty unless a material reads it.
    private final float[] objectPositions;
    private final float[] objectNormals;
    private final float[] uvs;
    private final float[] secondUvs;
    private final float[] colors;
    private final float[] tangents;

    private final boolean normalSlopes;

    AttributeInterpolator(SceneObject object, TracedMaterial front, TracedMaterial back) {
        mesh = object.mesh();
        toWorld = object.transform();
        normalToWorld = toWorld.forNormals();
        handedness = toWorld.mirrors() ? -1 : 1;
        normals = mesh.values(Attribute.NORMAL);
        BiFunction<Field, Attribute, float[]> ifRead = (field, attribute) ->
                front.reads(field) || back.reads(field) ? object.mesh().values(attribute) : ABSENT;
        objectPositions = ifRead.apply(Field.OBJECT_POSITION, Attribute.POSITION);
        objectNormals = ifRead.apply(Field.OBJECT_NORMAL, Attribute.NORMAL);
        uvs = ifRead.apply(Field.UV, Attribute.UV);
        secondUvs = ifRead.apply(Field.UV2, Attribute.UV2);
        colors = ifRead.apply(Field.COLOR, Attribute.COLOR);
        float[] along = ifRead.apply(Field.TANGENT, Attribute.TANGENT);
        tangents = along.length > 0 ? along : ifRead.apply(Field.BITANGENT, Attribute.TANGENT);
        normalSlopes = front.readsSlopes(Field.NORMAL) || back.readsSlopes(Field.NORMAL);
    }

    void describe(PathState path) {
        int a = mesh.indices()[3 * path.hit.triangle];
        int b = mesh.indices()[3 * path.hit.triangle + 1];
        int c = mesh.indices()[3 * path.hit.triangle + 2];
        Weights weights = weigh(path, edge(a, b), edge(a, c));
        weights.put(path.values, Field.OBJECT_POSITION, objectPositions, a, b, c);
        weights.put(path.values, Field.OBJECT_NORMAL, objectNormals, a, b, c);
        weights.put(path.values, Field.UV, uvs, a, b, c);
        weights.put(path.values, Field.UV2, secondUvs, a, b, c);
        weights.put(path.values, Field.COLOR, colors, a, b, c);
        if (normalSlopes || tangents.length > 0) {
            describeFrame(path, weights, a, b, c);
        }
    }

    private Vector3 edge(int from, int to) {
        float[] p = mesh.positions();
        return toWorld.direction(
                new Vector3(p[3 * to] - p[3 * from], p[3 * to + 1] - p[3 * from + 1], p[3 * to + 2] - p[3 * from + 2]));
    }

    private void describeFrame(PathState path, Weights weights, int a, int b, int c) {
        float side = path.get(Field.SIDE, 0);
        Vector3 normalA = unit(normalToWorld, normals, 3 * a, side);
        Vector3 normalB = unit(normalToWorld, normals, 3 * b, side);
        Vector3 normalC = unit(normalToWorld, normals, 3 * c, side);
        weights.putSlopes(path.values, Field.NORMAL, normalA, normalB, normalC);
        if (tangents.length > 0) {
            Vector3 tangentA = unit(toWorld, tangents, 4 * a, side);
            Vector3 tangentB = unit(toWorld, tangents, 4 * b, side);
            Vector3 tangentC = unit(toWorld, tangents, 4 * c, side);
            weights.put(path.values, Field.TANGENT, tangentA, tangentB, tangentC);
            weights.put(
                    path.values,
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

    /** Casts the sides of the path's footprint onto the triangle's plane, which gives the position's slopes too. */
    private static Weights weigh(PathState path, Vector3 edge, Vector3 otherEdge) {
        Vector3 normal = edge.cross(otherEdge);
        double squared = normal.dot(normal) + Double.MIN_NORMAL;
        Vector3 ray = new Vector3(path.direction(0), path.direction(1), path.direction(2));
        Vector3 rows = path.footprint.right;
        // The nudge only matters to a ray that runs along the rows.
        Vector3 across = ray.cross(new Vector3(rows.x() + 1e-7, rows.y() + 2e-7, rows.z() - 3e-7));
        Vector3 down = across.mul(path.footprint.atHit / (across.length() + Double.MIN_NORMAL));
        Vector3 right = down.cross(ray);
        double facing = normal.dot(ray);
        facing = Math.copySign(Math.max(Math.abs(facing), LEAST_COSINE * Math.sqrt(squared)), facing);
        Vector3 dx = right.sub(ray.mul(normal.dot(right) / facing));
        Vector3 dy = down.sub(ray.mul(normal.dot(down) / facing));
        put(path, Field.DX, dx);
        put(path, Field.DY, dy);
        Vector3 toU = otherEdge.cross(normal).mul(1 / squared);
        Vector3 toV = normal.cross(edge).mul(1 / squared);
        return new Weights(path.hit.u, path.hit.v, dx.dot(toU), dx.dot(toV), dy.dot(toU), dy.dot(toV));
    }

    private static void put(PathState path, int slope, Vector3 step) {
        int at = Field.POSITION.at() + slope;
        path.values[at] = (float) step.x();
        path.values[at + 1] = (float) step.y();
        path.values[at + 2] = (float) step.z();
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
