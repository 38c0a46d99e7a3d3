package dev.lambent.math;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A box along the axes.
 *
 * @param min the corner with the least coordinates
 * @param max the corner with the greatest
 */
@API(status = API.Status.STABLE)
public record Bounds(Vector3 min, Vector3 max) {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** Holds no point. */
    public static final Bounds EMPTY = new Bounds(new Vector3(FAR, FAR, FAR), new Vector3(-FAR, -FAR, -FAR));

    /** Returns whether the box holds no point. */
    public boolean isEmpty() {
        return min.x() > max.x();
    }

    /** Returns the smallest box that holds both. */
    public Bounds union(Bounds other) {
        return new Bounds(least(min, other.min), greatest(max, other.max));
    }

    /** Returns the middle of the box. */
    public Vector3 center() {
        return min.add(max).mul(0.5);
    }

    /** Returns half the diagonal. */
    public double radius() {
        return max.sub(min).length() / 2;
    }

    /** Returns the distance from a point to the box, which is 0 inside it. */
    public double distanceTo(Vector3 point) {
        return point.sub(greatest(min, least(max, point))).length();
    }

    /** Returns the eight corners. */
    public List<Vector3> corners() {
        List<Vector3> corners = new ArrayList<>(8);
        for (int i = 0; i < 8; i++) {
            corners.add(new Vector3(
                    ((i & 1) == 0 ? min : max).x(), ((i & 2) == 0 ? min : max).y(), ((i & 4) == 0 ? min : max).z()));
        }
        return corners;
    }

    /** Returns the box around this one after an affine transform. */
    public Bounds transform(Matrix4 matrix) {
        if (isEmpty()) {
            return EMPTY;
        }
        return new Bounds(
                new Vector3(reach(matrix, 0, min, max), reach(matrix, 1, min, max), reach(matrix, 2, min, max)),
                new Vector3(reach(matrix, 0, max, min), reach(matrix, 1, max, min), reach(matrix, 2, max, min)));
    }

    /** Returns one coordinate of the corner that lies farthest toward one side, term by term (Arvo, 1990). */
    private static double reach(Matrix4 matrix, int row, Vector3 side, Vector3 opposite) {
        double x = matrix.get(row, 0);
        double y = matrix.get(row, 1);
        double z = matrix.get(row, 2);
        return x * (x < 0 ? opposite : side).x()
                + y * (y < 0 ? opposite : side).y()
                + z * (z < 0 ? opposite : side).z()
                + matrix.get(row, 3);
    }

    private static Vector3 least(Vector3 a, Vector3 b) {
        return new Vector3(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z()));
    }

    private static Vector3 greatest(Vector3 a, Vector3 b) {
        return new Vector3(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z()));
    }
}
