package dev.lambent.backend.raytrace.bvh;

/**
 * One ray's way through a {@link Tree}, leaf by leaf and nearer boxes first.
 *
 * <p>Distances are compared by their bits. Floats from zero upwards have the same order as their bits, negative ones
 * stay below them, and the minimum of two ints is much cheaper than that of two floats. A NaN arises only for a ray
 * that runs within the side of a box; it misses the contents, so either answer is right.
 */
final class Descent {
    /** What {@link #nextLeaf} returns when no leaf is left. */
    static final int DONE = 0;

    /**
     * Units in the last place by which a ray may seem to miss a box and still enter. Entry and exit are each rounded
     * three times (Ize 2013, "Robust BVH ray traversal"), by up to one unit of the smaller.
     */
    private static final int SLACK = 8;

    /** The distance of entry in the upper half, the link in the lower. */
    private final long[] stack;

    private int height;
    private float[] sides = {};
    private int[] links = {};
    private float originX;
    private float originY;
    private float originZ;
    private float inverseX;
    private float inverseY;
    private float inverseZ;
    private int near;

    Descent(int depth) {
        stack = new long[Tree.WIDTH * (depth + 1)];
    }

    void start(Tree tree, Line line, float near) {
        sides = tree.sides;
        links = tree.links;
        originX = line.originX;
        originY = line.originY;
        originZ = line.originZ;
        inverseX = (float) line.inverseX;
        inverseY = (float) line.inverseY;
        inverseZ = (float) line.inverseZ;
        this.near = Math.max(0, bits(near));
        stack[0] = 0;
        height = 1;
    }

    /** Returns the next leaf whose box the ray enters by the given distance, or {@link #DONE}. */
    int nextLeaf(float limit) {
        long[] stack = this.stack;
        float[] sides = this.sides;
        int far = bits(limit);
        int flipX = (bits(inverseX) >> 31) & 3 * Tree.WIDTH;
        int flipY = (bits(inverseY) >> 31) & 3 * Tree.WIDTH;
        int flipZ = (bits(inverseZ) >> 31) & 3 * Tree.WIDTH;
        int top = height;
        while (top > 0) {
            long entry = stack[--top];
            int link = (int) entry;
            if ((int) (entry >> 32) - SLACK > far) {
                continue;
            }
            if (link < 0) {
                height = top;
                return link;
            }
            int bottom = top;
            for (int slot = 0; slot < Tree.WIDTH; slot++) {
                int at = Tree.STRIDE * link + slot;
                int enter = Math.max(
                        Math.max(near, bits((sides[at + flipX] - originX) * inverseX)),
                        Math.max(
                                bits((sides[at + 4 + flipY] - originY) * inverseY),
                                bits((sides[at + 8 + flipZ] - originZ) * inverseZ)));
                int leave = Math.min(
                        Math.min(far, bits((sides[at + 12 - flipX] - originX) * inverseX)),
                        Math.min(
                                bits((sides[at + 16 - flipY] - originY) * inverseY),
                                bits((sides[at + 20 - flipZ] - originZ) * inverseZ)));
                if (enter - SLACK <= leave) {
                    long child = (long) enter << 32 | (links[Tree.WIDTH * link + slot] & 0xFFFF_FFFFL);
                    int place = top++;
                    for (; place > bottom && stack[place - 1] < child; place--) {
                        stack[place] = stack[place - 1];
                    }
                    stack[place] = child;
                }
            }
        }
        height = 0;
        return DONE;
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
