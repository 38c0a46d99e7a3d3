package dev.lambent.backend.raytrace.bvh;

import dev.lambent.math.Vector3;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Covers the triangles that fit their boxes badly, such as long slanted ones, with several smaller boxes before a tree is
 * built (Karras and Aila 2013, "Fast parallel construction of high-quality bounding volume hierarchies").
 */
final class EarlySplits {
    /** The most boxes that are added, for each triangle. */
    private static final double BUDGET = 0.4;

    /** Cuts lie on a binary grid with this many levels over the scene, where the tree is likely to divide too. */
    private static final int LEVELS = 24;

    /** The box of each piece. */
    float[] boxes;

    /** The triangle of each piece. */
    int[] triangles;

    private final float[] corners;
    private final float[] scene = Boxes.empty();
    private final double cellsPerUnit;
    private int count;

    private record Plane(int axis, int level, float at) {}

    /** Takes the triangles' corners and a box for each. */
    EarlySplits(float[] corners, float[] whole) {
        this.corners = corners;
        int total = whole.length / Boxes.SIZE;
        for (int triangle = 0; triangle < total; triangle++) {
            Boxes.include(scene, 0, whole, Boxes.SIZE * triangle);
        }
        cellsPerUnit = (1 << LEVELS) / longestSide(scene);
        IntFunction<float[]> box = at -> Arrays.copyOfRange(whole, Boxes.SIZE * at, Boxes.SIZE * (at + 1));
        double[] priorities = new double[total];
        Arrays.setAll(priorities, triangle -> priority(triangle, box.apply(triangle)));
        double share = share(priorities);
        int room = total + (int) (BUDGET * total) + 1;
        boxes = new float[Boxes.SIZE * room];
        triangles = new int[room];
        for (int triangle = 0; triangle < total; triangle++) {
            split(triangle, box.apply(triangle), 1 + (int) (share * priorities[triangle]));
        }
        boxes = Arrays.copyOf(boxes, Boxes.SIZE * count);
        triangles = Arrays.copyOf(triangles, count);
    }

    /** Grows with the area that perfect splitting would save, and with the importance of the plane that would cut. */
    private double priority(int triangle, float[] box) {
        Vector3 normal = Triangles.normal(corners, triangle);
        double ideal = (Math.abs(normal.x()) + Math.abs(normal.y()) + Math.abs(normal.z())) / 2;
        Plane plane = plane(box);
        return plane == null ? 0 : StrictMath.cbrt(Math.scalb(Math.max(0, Boxes.area(box) - ideal), plane.level));
    }

    /** Bisects for the most cuts for each unit of priority that stay within the budget. */
    private static double share(double[] priorities) {
        double budget = BUDGET * priorities.length;
        double low = budget / (Arrays.stream(priorities).sum() + Double.MIN_NORMAL) * 0.999;
        double high = 16 * low;
        for (int step = 0; step < 8 && Double.isFinite(high); step++) {
            double middle = (low + high) / 2;
            long cuts = 0;
            for (double priority : priorities) {
                cuts += (int) (middle * priority);
            }
            low = cuts <= budget ? middle : low;
            high = cuts <= budget ? high : middle;
        }
        return Double.isFinite(high) ? low : 0;
    }

    /** Returns the coarsest plane of the grid that passes through a box. */
    private @Nullable Plane plane(float[] box) {
        Plane best = null;
        for (int axis = 0; axis < 3; axis++) {
            int low = (int) (((double) box[axis] - scene[axis]) * cellsPerUnit);
            int high = (int) Math.ceil(((double) box[3 + axis] - scene[axis]) * cellsPerUnit) - 1;
            int level = 31 - Integer.numberOfLeadingZeros(low ^ high);
            float at = (float) (scene[axis] + (high >> level << level) / cellsPerUnit);
            if (high > low && at > box[axis] && at < box[3 + axis] && (best == null || level > best.level)) {
                best = new Plane(axis, level, at);
            }
        }
        return best;
    }

    private void split(int triangle, float[] box, int pieces) {
        Plane plane = pieces > 1 ? plane(box) : null;
        float[] below = plane == null ? box : clip(triangle, box, plane, -1);
        float[] above = plane == null ? box : clip(triangle, box, plane, 1);
        if (plane == null || isEmpty(below) || isEmpty(above)) {
            System.arraycopy(box, 0, boxes, Boxes.SIZE * count, Boxes.SIZE);
            triangles[count++] = triangle;
            return;
        }
        double share = longestSide(below) / (longestSide(below) + longestSide(above));
        int first = Math.max(1, Math.min(pieces - 1, (int) Math.round(pieces * share)));
        split(triangle, below, first);
        split(triangle, above, pieces - first);
    }

    /** Returns the part of a box that holds what lies of a triangle on one side of a plane. Rounding only widens it. */
    private float[] clip(int triangle, float[] box, Plane plane, int side) {
        float[] part = Boxes.empty();
        float[] point = new float[Boxes.SIZE];
        for (int corner = 0; corner < 3; corner++) {
            int from = Triangles.STRIDE * triangle + 3 * corner;
            int to = Triangles.STRIDE * triangle + 3 * ((corner + 1) % 3);
            double start = side * ((double) corners[from + plane.axis] - plane.at);
            double end = side * ((double) corners[to + plane.axis] - plane.at);
            if (start >= 0) {
                System.arraycopy(corners, from, point, 0, 3);
                System.arraycopy(corners, from, point, 3, 3);
                Boxes.include(part, 0, point, 0);
            }
            if (start * end < 0) {
                for (int axis = 0; axis < 3; axis++) {
                    double step = (double) corners[to + axis] - corners[from + axis];
                    double at = corners[from + axis] + step * start / (start - end);
                    double slack = Math.abs(step) * 0x1p-40;
                    point[axis] = Math.nextDown((float) (at - slack));
                    point[3 + axis] = Math.nextUp((float) (at + slack));
                }
                point[plane.axis] = plane.at;
                point[3 + plane.axis] = plane.at;
                Boxes.include(part, 0, point, 0);
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            part[axis] = Math.max(part[axis], box[axis]);
            part[3 + axis] = Math.min(part[3 + axis], box[3 + axis]);
        }
        return part;
    }

    private static boolean isEmpty(float[] box) {
        return box[0] > box[3] || box[1] > box[4] || box[2] > box[5];
    }

    private static double longestSide(float[] box) {
        return Math.max((double) box[3] - box[0], Math.max((double) box[4] - box[1], (double) box[5] - box[2]));
    }
}
