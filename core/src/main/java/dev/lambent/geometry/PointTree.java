package dev.lambent.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A k-d tree of some points, which finds those in a box. */
final class PointTree {
    private static final int LEAF = 4;

    private final float[] points;
    private final int[] order;

    /** The box of each node, as least and then greatest coordinates. Node n has the children 2n and 2n + 1. */
    private final float[] boxes;

    /** Takes x, y and z of each point. */
    PointTree(float[] points) {
        this.points = points;
        order = new int[points.length / 3];
        Arrays.setAll(order, point -> point);
        boxes = new float[6 * 4 * Integer.highestOneBit(order.length / LEAF + 1)];
        build(1, 0, order.length, new long[order.length]);
    }

    private void build(int node, int start, int end, long[] keys) {
        int widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            float least = Float.POSITIVE_INFINITY;
            float greatest = Float.NEGATIVE_INFINITY;
            for (int i = start; i < end; i++) {
                float value = points[3 * order[i] + axis];
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            boxes[6 * node + axis] = least;
            boxes[6 * node + 3 + axis] = greatest;
            widest = greatest - least > boxes[6 * node + 3 + widest] - boxes[6 * node + widest] ? axis : widest;
        }
        if (end - start <= LEAF) {
            return;
        }
        // The bits of floats that are not negative sort as the numbers do.
        for (int i = start; i < end; i++) {
            keys[i] = (long) Float.floatToRawIntBits(points[3 * order[i] + widest] - boxes[6 * node + widest]) << 32
                    | order[i];
        }
        Arrays.sort(keys, start, end);
        for (int i = start; i < end; i++) {
            order[i] = (int) keys[i];
        }
        build(2 * node, start, (start + end) / 2, keys);
        build(2 * node + 1, (start + end) / 2, end, keys);
    }

    /** Reports the points in a box, given as a node's is, and returns how many it did. It stops once there are enough. */
    int find(float[] box, IntConsumer found, int enough) {
        return find(1, 0, order.length, box, found, enough);
    }

    private int find(int node, int start, int end, float[] box, IntConsumer found, int enough) {
        if (!meets(box, boxes, 6 * node, 6 * node + 3)) {
            return 0;
        }
        if (end - start > LEAF) {
            int middle = (start + end) / 2;
            int first = find(2 * node, start, middle, box, found, enough);
            return first >= enough ? first : first + find(2 * node + 1, middle, end, box, found, enough - first);
        }
        int count = 0;
        for (int i = start; i < end; i++) {
            if (meets(box, points, 3 * order[i], 3 * order[i])) {
                found.accept(order[i]);
                count++;
            }
        }
        return count;
    }

    private static boolean meets(float[] box, float[] values, int least, int greatest) {
        return values[least] <= box[3]
                && values[greatest] >= box[0]
                && values[least + 1] <= box[4]
                && values[greatest + 1] >= box[1]
                && values[least + 2] <= box[5]
                && values[greatest + 2] >= box[2];
    }
}
