package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.SceneObject;

/** An object as rays meet it. It turns a point on a triangle into the fields of a path. */
final class TracedObject {
    /** Sixteen times a float's rounding. */
    private static final float GAP = 0x1p-20f;

    final int index;
    final SceneObject object;
    final boolean showsBack;

    private final TracedMaterial front;
    private final TracedMaterial back;
    private final int[] corners;
    private final float[] positions;
    private final float[] normals;

    /** Three rows of four. */
    private final float[] toWorld = new float[12];

    private final float[] normalToWorld = new float[12];

    final Bounds box;

    /** Along each axis, the largest coordinate in the box. */
    private final float[] farthest = new float[3];

    private final float stretch;
    private final float shift;
    private final AttributeInterpolator details;

    TracedObject(int index, SceneObject object, TracedMaterial front, TracedMaterial back) {
        this.index = index;
        this.object = object;
        this.front = front;
        this.back = back;
        showsBack = front.showsBack || object.backMaterial().isPresent();
        corners = object.mesh().indices();
        positions = object.mesh().positions();
        normals = object.mesh().values(Attribute.NORMAL);
        Matrix4 transform = object.transform();
        Matrix4 forNormals = transform.forNormals();
        double longest = 0;
        double longestNormal = Double.MIN_NORMAL;
        for (int axis = 0; axis < 3; axis++) {
            longest = Math.max(longest, transform.column(axis).length());
            longestNormal = Math.max(longestNormal, forNormals.column(axis).length());
        }
        for (int cell = 0; cell < 12; cell++) {
            toWorld[cell] = (float) transform.get(cell / 4, cell % 4);
            normalToWorld[cell] = (float) (forNormals.get(cell / 4, cell % 4) / longestNormal);
        }

        box = object.mesh().bounds().transform(transform);
        farthest[0] = (float) Math.max(-box.min().x(), box.max().x());
        farthest[1] = (float) Math.max(-box.min().y(), box.max().y());
        farthest[2] = (float) Math.max(-box.min().z(), box.max().z());
        stretch = (float) longest;
        shift = (float) transform.column(3).length();
        details = new AttributeInterpolator(object, front, back);
    }

    TracedMaterial material(boolean onBack) {
        return onBack ? back : front;
    }

    boolean isOpaque() {
        return front.isOpaque() && back.isOpaque();
    }

    /** Returns how far it is from a path's point on this object to the object's bounding sphere, along a unit vector. */
    float leaveSphere(PathState path, Field direction) {
        Vector3 toCenter = box.center().sub(new Vector3(path.position(0), path.position(1), path.position(2)));
        double along =
                toCenter.dot(new Vector3(path.get(direction, 0), path.get(direction, 1), path.get(direction, 2)));
        double halfChordSquared = box.radius() * box.radius() - toCenter.dot(toCenter) + along * along;
        return (float) Math.max(0, along + Math.sqrt(Math.max(0, halfChordSquared)));
    }

    /** Puts a path on a triangle, and gives it the position, the side and both normals. */
    void place(PathState path, int triangle, double second, double third, boolean onBack) {
        float u = (float) second;
        float v = (float) third;
        path.hit.moveTo(this, triangle, u, v, onBack);
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        float[] p = positions;
        float x1 = p[b] - p[a];
        float y1 = p[b + 1] - p[a + 1];
        float z1 = p[b + 2] - p[a + 2];
        float x2 = p[c] - p[a];
        float y2 = p[c + 1] - p[a + 1];
        float z2 = p[c + 2] - p[a + 2];
        float x = interpolate(a, b, c, second, third);
        float y = interpolate(a + 1, b + 1, c + 1, second, third);
        float z = interpolate(a + 2, b + 2, c + 2, second, third);
        float[] m = toWorld;
        path.set(Field.POSITION, row(m, 0, x, y, z) + m[3], row(m, 4, x, y, z) + m[7], row(m, 8, x, y, z) + m[11]);
        float extent = Math.abs(x1) + Math.abs(y1) + Math.abs(z1) + Math.abs(x2) + Math.abs(y2) + Math.abs(z2);

        float side = onBack ? -1 : 1;
        path.values[Field.SIDE.at()] = side;
        // Dividing by the extent keeps the products of a tiny triangle from underflowing.
        float unit = 1 / extent;
        x1 *= unit;
        y1 *= unit;
        z1 *= unit;
        path.set(Field.FACE_NORMAL, 0, 0, 0);
        addNormal(
                path,
                Field.FACE_NORMAL,
                (y1 * z2 - z1 * y2) * unit,
                (z1 * x2 - x1 * z2) * unit,
                (x1 * y2 - y1 * x2) * unit,
                side);

        // The corners are rounded too, but on a level floor that moves them only within it, however large it is.
        float across = Math.abs(path.get(Field.FACE_NORMAL, 0)) * farthest[0]
                + Math.abs(path.get(Field.FACE_NORMAL, 1)) * farthest[1]
                + Math.abs(path.get(Field.FACE_NORMAL, 2)) * farthest[2];
        float rounding = Math.min(stretch * extent / 2, across + GAP * stretch * extent);
        path.hit.gap = GAP * (stretch * (Math.abs(x) + Math.abs(y) + Math.abs(z)) + shift + rounding);

        float[] n = normals;
        path.set(Field.NORMAL, 0, 0, 0);
        if (n[a] == n[b]
                && n[a] == n[c]
                && n[a + 1] == n[b + 1]
                && n[a + 1] == n[c + 1]
                && n[a + 2] == n[b + 2]
                && n[a + 2] == n[c + 2]) {
            addNormal(path, Field.NORMAL, n[a], n[a + 1], n[a + 2], side);
        } else {
            addNormal(path, Field.NORMAL, n[a], n[a + 1], n[a + 2], side * (1 - u - v));
            addNormal(path, Field.NORMAL, n[b], n[b + 1], n[b + 2], side * u);
            addNormal(path, Field.NORMAL, n[c], n[c + 1], n[c + 2], side * v);
            float scale = 1 / (float) Math.sqrt(path.dot(Field.NORMAL, Field.NORMAL) + 1e-30f);
            path.set(Field.NORMAL, scale * path.normal(0), scale * path.normal(1), scale * path.normal(2));
        }
    }

    /** In doubles, as a point near the origin may lie on a vast triangle. */
    private float interpolate(int a, int b, int c, double u, double v) {
        double first = positions[a];
        return (float) (first + u * (positions[b] - first) + v * (positions[c] - first));
    }

    /**
     * Moves a ray's origin from a face to the rounded surface that its normals describe, so that the facets of a coarse mesh
     * do not shadow each other (Hanika 2021, "Hacking the shadow terminator").
     */
    void liftToSmoothSurface(Hit hit, Ray ray) {
        int first = 3 * hit.triangle;
        float side = hit.back ? -1 : 1;
        for (int corner = 0; corner < 3; corner++) {
            int at = 3 * corners[first + corner];
            float depth = 0;
            for (int axis = 0; axis < 3; axis++) {
                float point = interpolate(
                        3 * corners[first] + axis,
                        3 * corners[first + 1] + axis,
                        3 * corners[first + 2] + axis,
                        hit.u,
                        hit.v);
                depth += (positions[at + axis] - point) * normals[at + axis];
            }
            float squared =
                    normals[at] * normals[at] + normals[at + 1] * normals[at + 1] + normals[at + 2] * normals[at + 2];
            if (side * depth > 0) {
                float step = depth / squared * (corner == 0 ? 1 - hit.u - hit.v : corner == 1 ? hit.u : hit.v);
                ray.originX += step * row(toWorld, 0, normals[at], normals[at + 1], normals[at + 2]);
                ray.originY += step * row(toWorld, 4, normals[at], normals[at + 1], normals[at + 2]);
                ray.originZ += step * row(toWorld, 8, normals[at], normals[at + 1], normals[at + 2]);
            }
        }
    }

    /** Adds a normal of the object's own space, turned into the world and given a length. */
    private void addNormal(PathState path, Field sum, float x, float y, float z, float length) {
        float worldX = row(normalToWorld, 0, x, y, z);
        float worldY = row(normalToWorld, 4, x, y, z);
        float worldZ = row(normalToWorld, 8, x, y, z);
        float scale = length / (float) Math.sqrt(worldX * worldX + worldY * worldY + worldZ * worldZ + 1e-36f);
        path.values[sum.at()] += scale * worldX;
        path.values[sum.at() + 1] += scale * worldY;
        path.values[sum.at() + 2] += scale * worldZ;
    }

    private static float row(float[] matrix, int at, float x, float y, float z) {
        return matrix[at] * x + matrix[at + 1] * y + matrix[at + 2] * z;
    }

    /** Gives a path that is on this object the rest of the surface's fields, and their slopes. */
    void addDetail(PathState path) {
        details.describe(path);
    }
}
