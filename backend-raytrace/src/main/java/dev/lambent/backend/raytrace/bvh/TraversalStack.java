package dev.lambent.backend.raytrace.bvh;

/**
 * One ray's way through a {@link WideTree}, leaf by leaf and nearer boxes first.
 *
 * <p>Distances are compared by their bits. Floats from zero upwards have the same order as their bits, negative ones
 * stay below them, and the minimum of two ints is much cheaper than that of two floats. A NaN arises only for a ray
 * that runs within the side of a box; it misses the contents, so either answer is right.
 */
final class TraversalStack {
    /** What {@link #nextLeaf} returns when no leaf is left. */
    static final int DONE = 0;

    /**
     * Units in the last place by which a ray may seem to miss a box and still enter. Entry and exit are each rounded
     * three times (Ize 2013, "Robust BVH ray traversal"), by up to one unit of the smaller, and the slot adds up to three.
     */
    private static final int SLACK = 12;

    private static final int SLOT = WideTree.WIDTH - 1;
    private static final int MISS = Integer.MAX_VALUE;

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

    // Offsets that exchange the two sides of an axis along which the ray runs backwards.
    private int flipX;
    private int flipY;
    private int flipZ;

    TraversalStack(int depth) {
        stack = new long[WideTree.WIDTH * (depth + 1)];
    }

    void start(WideTree tree, WatertightRay localRay, float near) {
        sides = tree.sides;
        links = tree.links;
        originX = localRay.originX;
        originY = localRay.originY;
        originZ = localRay.originZ;
        inverseX = (float) localRay.inverseX;
        inverseY = (float) localRay.inverseY;
        inverseZ = (float) localRay.inverseZ;
        flipX = (bits(inverseX) >> 31) & (3 * WideTree.WIDTH);
        flipY = (bits(inverseY) >> 31) & (3 * WideTree.WIDTH);
        flipZ = (bits(inverseZ) >> 31) & (3 * WideTree.WIDTH);
        this.near = Math.max(0, bits(near));
        stack[0] = 0;
        height = 1;
    }

    /** Returns the next leaf whose box the ray enters by the given distance, or {@link #DONE}. */
    int nextLeaf(float limit) {
        int far = bits(limit);
        while (height > 0) {
            long entry = stack[--height];
            if ((int) (entry >> 32) - SLACK <= far) {
                int link = (int) entry;
                while (link >= 0) {
                    link = open(link, far);
                }
                if (link != WideTree.EMPTY) {
                    return link;
                }
            }
        }
        return DONE;
    }

    /** Returns the nearest child that the ray enters and stacks the others, sorting them without a branch. */
    private int open(int node, int far) {
        int at = WideTree.STRIDE * node;
        int a = key(at, 0, far);
        int b = key(at, 1, far);
        int c = key(at, 2, far);
        int d = key(at, 3, far);
        int lowAb = Math.min(a, b);
        int lowCd = Math.min(c, d);
        int first = Math.min(lowAb, lowCd);
        if (first == MISS) {
            return WideTree.EMPTY;
        }
        int highAb = Math.max(a, b);
        int highCd = Math.max(c, d);
        int innerLow = Math.max(lowAb, lowCd);
        int innerHigh = Math.min(highAb, highCd);
        int top = push(height, node, Math.max(highAb, highCd));
        top = push(top, node, Math.max(innerLow, innerHigh));
        height = push(top, node, Math.min(innerLow, innerHigh));
        return links[WideTree.WIDTH * node + (first & SLOT)];
    }

    /** Returns the distance of entry with the slot in its lowest bits, or {@link #MISS}. */
    private int key(int at, int slot, int far) {
        int enter = Math.max(
                Math.max(near, bits((sides[at + flipX + slot] - originX) * inverseX)),
                Math.max(
                        bits((sides[at + flipY + 4 + slot] - originY) * inverseY),
                        bits((sides[at + flipZ + 8 + slot] - originZ) * inverseZ)));
        int leave = Math.min(
                Math.min(far, bits((sides[at - flipX + 12 + slot] - originX) * inverseX)),
                Math.min(
                        bits((sides[at - flipY + 16 + slot] - originY) * inverseY),
                        bits((sides[at - flipZ + 20 + slot] - originZ) * inverseZ)));
        int missed = (int) (((long) leave + SLACK - enter) >> 63);
        return (enter & ~SLOT) | slot | (missed & MISS);
    }

    /** Returns the new height, which is the old one for a miss: only then does adding 1 overflow. */
    private int push(int top, int node, int key) {
        stack[top] = (long) key << 32 | (links[WideTree.WIDTH * node + (key & SLOT)] & 0xFFFF_FFFFL);
        return top + 1 + ((key + 1) >> 31);
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
