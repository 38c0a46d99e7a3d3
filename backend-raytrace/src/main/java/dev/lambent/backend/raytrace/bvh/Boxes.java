package dev.lambent.backend.raytrace.bvh;

/** Axis-aligned boxes in flat arrays: the least x, y and z, then the greatest. */
final class Boxes {
    static final int SIZE = 6;

    private Boxes() {}

    static float[] empty() {
        float[] box = new float[SIZE];
        clear(box, 0);
        return box;
    }

    static void clear(float[] boxes, int at) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] = Float.POSITIVE_INFINITY;
            boxes[at + 3 + axis] = Float.NEGATIVE_INFINITY;
        }
    }

    /** Grows the box at {@code at} to hold the one at {@code from}. */
    static void include(float[] boxes, int at, float[] others, int from) {
        for (int axis = 0; axis < 3; axis++) {
            if (others[from + axis] < boxes[at + axis]) {
                boxes[at + axis] = others[from + axis];
            }
            if (others[from + 3 + axis] > boxes[at + 3 + axis]) {
                boxes[at + 3 + axis] = others[from + 3 + axis];
            }
        }
    }

    /** Returns half the surface area, as a double since the square of a float may be out of range. */
    static double area(float[] box) {
        double x = (double) box[3] - box[0];
        double y = (double) box[4] - box[1];
        double z = (double) box[5] - box[2];
        return x * y + y * z + z * x;
    }

    static float centre(float[] boxes, int at, int axis) {
        return 0.5f * boxes[at + axis] + 0.5f * boxes[at + 3 + axis];
    }
}
