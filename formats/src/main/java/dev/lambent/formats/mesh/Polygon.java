package dev.lambent.formats.mesh;

import dev.lambent.math.Vector3;
import earcut4j.Earcut;
import java.util.List;

/** A face of three or more corners, which need not be flat or convex. One instance is refilled for each face. */
public final class Polygon {
    private final Triples points;
    private final IntList corners = new IntList();

    /** Starts an empty face over some points. */
    public Polygon(Triples points) {
        this.points = points;
    }

    /** Removes every corner. */
    public void clear() {
        corners.clear();
    }

    /** Appends the corner at a point. */
    public void add(int point) {
        corners.add(point);
    }

    /** Returns the normal of the counter-clockwise side, as long as twice the area. */
    public Vector3 areaNormal() {
        Vector3 first = corner(0);
        Vector3 sum = Vector3.ZERO;
        for (int i = 2; i < corners.size(); i++) {
            sum = sum.add(corner(i - 1).sub(first).cross(corner(i).sub(first)));
        }
        return sum;
    }

    /** Returns the angle between the edges at a corner, in radians. */
    public double angle(int index) {
        Vector3 back = corner(index - 1).sub(corner(index));
        Vector3 ahead = corner(index + 1).sub(corner(index));
        return StrictMath.atan2(back.cross(ahead).length(), back.dot(ahead));
    }

    /** Appends triangles that cover the face and wind as it does, given the vertex number of each corner. */
    public void triangulate(IntList vertices, IntList triangles) {
        if (corners.size() > 3 && !fans() && clipEars(vertices, triangles)) {
            return;
        }
        for (int i = 2; i < corners.size(); i++) {
            triangles.add(vertices.get(0), vertices.get(i - 1), vertices.get(i));
        }
    }

    /** A fan from the first corner covers the face exactly when none of its triangles is turned over. */
    private boolean fans() {
        Vector3 normal = areaNormal();
        Vector3 first = corner(0);
        for (int i = 2; i < corners.size(); i++) {
            if (corner(i - 1).sub(first).cross(corner(i).sub(first)).dot(normal) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean clipEars(IntList vertices, IntList triangles) {
        double[] flat = flatten();
        List<Integer> ears = Earcut.earcut(flat);
        for (int i = 0; i < ears.size(); i += 3) {
            int a = ears.get(i);
            int b = ears.get(i + 1);
            int c = ears.get(i + 2);
            boolean counterClockwise = (flat[2 * b] - flat[2 * a]) * (flat[2 * c + 1] - flat[2 * a + 1])
                    >= (flat[2 * b + 1] - flat[2 * a + 1]) * (flat[2 * c] - flat[2 * a]);
            triangles.add(vertices.get(a));
            triangles.add(vertices.get(counterClockwise ? b : c));
            triangles.add(vertices.get(counterClockwise ? c : b));
        }
        return !ears.isEmpty();
    }

    /** Drops the axis nearest to the normal, which keeps collinear points so, and leaves the face counter-clockwise. */
    private double[] flatten() {
        Vector3 normal = areaNormal();
        double[] along = {normal.x(), normal.y(), normal.z()};
        int dropped = Math.abs(along[0]) > Math.abs(along[1]) ? 0 : 1;
        dropped = Math.abs(along[dropped]) > Math.abs(along[2]) ? dropped : 2;
        double[] flat = new double[2 * corners.size()];
        for (int i = 0; i < flat.length; i++) {
            int axis = (dropped + (along[dropped] > 0 ? 1 + i % 2 : 2 - i % 2)) % 3;
            flat[i] = points.get(corners.get(i / 2), axis) - points.get(corners.get(0), axis);
        }
        return flat;
    }

    private Vector3 corner(int index) {
        return points.vector(corners.get(Math.floorMod(index, corners.size())));
    }
}
