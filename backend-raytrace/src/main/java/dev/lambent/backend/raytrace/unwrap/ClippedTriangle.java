package dev.lambent.backend.raytrace.unwrap;

/** A triangle on a grid of unit cells, and what is left of it when it is clipped. It is reused, by one thread. */
final class ClippedTriangle {
    /** A triangle that reaches less far into a cell only touches it. */
    private static final double TOUCH = 1e-3;

    private double[] points = new double[32];
    private double[] spare = new double[32];
    private int size;

    interface CellVisitor {
        void visit(int x, int y);
    }

    /** Becomes the triangle whose x and y of three corners start at six times a number. */
    ClippedTriangle set(float[] corners, int triangle) {
        for (int i = 0; i < 6; i++) {
            points[i] = corners[6 * triangle + i];
        }
        size = 3;
        return this;
    }

    int size() {
        return size;
    }

    double get(int corner, int axis) {
        return points[2 * corner + axis];
    }

    /** Keeps what lies between two values along an axis. */
    ClippedTriangle clip(int axis, double low, double high) {
        keepAbove(axis, low, 1);
        keepAbove(axis, high, -1);
        return this;
    }

    private void keepAbove(int axis, double limit, double sign) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int j = i + 1 == size ? 0 : i + 1;
            double here = sign * (get(i, axis) - limit);
            double there = sign * (get(j, axis) - limit);
            if (here >= 0) {
                spare[kept++] = get(i, 0);
                spare[kept++] = get(i, 1);
            }
            if (here * there < 0) {
                double share = here / (here - there);
                spare[kept++] = get(i, 0) + share * (get(j, 0) - get(i, 0));
                spare[kept++] = get(i, 1) + share * (get(j, 1) - get(i, 1));
            }
        }
        double[] old = points;
        points = spare;
        spare = old;
        size = kept / 2;
    }

    /** Returns the area of the triangle of corner 0, a later corner and the one after that. */
    double fanArea(int corner) {
        return Math.abs((get(corner, 0) - get(0, 0)) * (get(corner + 1, 1) - get(0, 1))
                        - (get(corner, 1) - get(0, 1)) * (get(corner + 1, 0) - get(0, 0)))
                / 2;
    }

    /** Visits the cells that a triangle overlaps once it has grown by a margin along both axes. */
    void forEachCell(float[] corners, int triangle, double margin, CellVisitor visitor) {
        set(corners, triangle);
        int firstRow = first(1, margin);
        int lastRow = Math.max(firstRow, last(1, margin));
        for (int y = firstRow; y <= lastRow; y++) {
            if (set(corners, triangle).clip(1, y - margin, y + 1 + margin).size > 0) {
                int firstColumn = first(0, margin);
                int lastColumn = Math.max(firstColumn, last(0, margin));
                for (int x = firstColumn; x <= lastColumn; x++) {
                    visitor.visit(x, y);
                }
            }
        }
    }

    private int first(int axis, double margin) {
        double least = get(0, axis);
        for (int i = 1; i < size; i++) {
            least = Math.min(least, get(i, axis));
        }
        return (int) Math.floor(least - margin + TOUCH);
    }

    private int last(int axis, double margin) {
        double most = get(0, axis);
        for (int i = 1; i < size; i++) {
            most = Math.max(most, get(i, axis));
        }
        return (int) Math.floor(most + margin - TOUCH);
    }

    /** Takes a point to the same place in another triangle; both are given as for {@link #set}. */
    static double carry(float[] from, float[] to, int triangle, double x, double y, int axis) {
        int at = 6 * triangle;
        double ax = from[at + 2] - from[at];
        double ay = from[at + 3] - from[at + 1];
        double bx = from[at + 4] - from[at];
        double by = from[at + 5] - from[at + 1];
        double area = ax * by - ay * bx;
        double second = area == 0 ? 0 : ((x - from[at]) * by - (y - from[at + 1]) * bx) / area;
        double third = area == 0 ? 0 : (ax * (y - from[at + 1]) - ay * (x - from[at])) / area;
        return (1 - second - third) * to[at + axis] + second * to[at + 2 + axis] + third * to[at + 4 + axis];
    }
}
