package dev.lambent.backend.opengl;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.List;

/** A point in clip space, where what is seen has -w ≤ x ≤ w, -w ≤ y ≤ w and 0 ≤ z ≤ w. */
record ClipPoint(double x, double y, double z, double w) {
    static final int PLANES = 6;

    /** What is meant to lie in a plane may be outside by this share of w, through rounding. */
    private static final double TOLERANCE = 1e-6;

    static ClipPoint of(Vector3 point, Matrix4 toClip) {
        Vector3 xyz = toClip.point(point);
        double w = toClip.get(3, 0) * point.x()
                + toClip.get(3, 1) * point.y()
                + toClip.get(3, 2) * point.z()
                + toClip.get(3, 3);
        return new ClipPoint(xyz.x(), xyz.y(), xyz.z(), w);
    }

    static List<ClipPoint> corners(Bounds box, Matrix4 toClip) {
        return box.corners().stream().map(corner -> of(corner, toClip)).toList();
    }

    /** Returns whether one plane of the frustum has all of some points outside it. */
    static boolean areUnseen(List<ClipPoint> points) {
        int common = -1;
        for (ClipPoint point : points) {
            common &= point.outcode();
        }
        return common != 0;
    }

    /** Returns how far it is inside a plane of the frustum. */
    double inside(int plane) {
        return switch (plane) {
            case 0 -> w - z;
            case 1 -> z;
            case 2 -> w - x;
            case 3 -> w + x;
            case 4 -> w - y;
            default -> w + y;
        };
    }

    /** Returns a bit for each plane that it is outside. */
    int outcode() {
        int code = 0;
        for (int plane = 0; plane < PLANES; plane++) {
            code |= inside(plane) < -TOLERANCE * Math.abs(w) ? 1 << plane : 0;
        }
        return code;
    }

    /** Returns the largest of the coordinates that decide its place in the picture. */
    double magnitude() {
        return Math.max(Math.abs(w), Math.max(Math.abs(x), Math.abs(y)));
    }
}
