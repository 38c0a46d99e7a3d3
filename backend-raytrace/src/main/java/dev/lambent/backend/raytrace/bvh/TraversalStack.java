package dev.lambent.backend.raytrace.bvh;

import dev.lambent.kernels.SlabTest;

/** One ray's way through a {@link WideTree}, leaf by leaf. Distances are held as the keys of a {@link SlabTest}. */
final class TraversalStack {
    /** What is returned when no leaf is left. */
    static final int DONE = 0;

    private static final int SLOT = WideTree.WIDTH - 1;

    private final SlabTest boxes;

    /** The distance of entry in the upper half, the link in the lower. */
    private long[] stack = {};

    private int height;
    private int[] links = {};

    TraversalStack(SlabTest boxes) {
        this.boxes = boxes;
    }

    void start(WideTree tree, WatertightRay localRay, float near) {
        if (links != tree.links) {
            links = tree.links;
            if (stack.length < WideTree.WIDTH * (tree.depth + 1)) {
                stack = new long[WideTree.WIDTH * (tree.depth + 1)];
            }
        }
        boxes.start(tree.sides, localRay.originX, localRay.originY, localRay.originZ, near);
        boxes.aim(0, (float) localRay.inverseX);
        boxes.aim(1, (float) localRay.inverseY);
        boxes.aim(2, (float) localRay.inverseZ);
        stack[0] = 0;
        height = 1;
    }

    /** Returns the next leaf whose box the ray enters by the given distance, nearer ones first, or {@link #DONE}. */
    int nextLeaf(float limit) {
        int far = Float.floatToRawIntBits(limit);
        boxes.limit(far);
        while (height > 0) {
            long entry = stack[--height];
            if ((int) (entry >> 32) - SlabTest.SLACK <= far) {
                int link = (int) entry;
                while (link >= 0) {
                    link = open(link);
                }
                if (link != WideTree.EMPTY) {
                    return link;
                }
            }
        }
        return DONE;
    }

    /** Does the same for a ray that any hit ends, so that the order of the boxes is not worth finding. */
    int anyLeaf(float limit) {
        boxes.limit(Float.floatToRawIntBits(limit));
        int top = height;
        while (top > 0) {
            int link = (int) stack[--top];
            if (link < 0) {
                height = top;
                return link;
            }
            boxes.run(WideTree.STRIDE * link);
            for (int slot = WideTree.WIDTH - 1; slot >= 0; slot--) {
                stack[top] = links[WideTree.WIDTH * link + slot];
                top += entered(boxes.key(slot));
            }
        }
        height = 0;
        return DONE;
    }

    /** Returns the nearest child that the ray enters and stacks the others, sorting them without a branch. */
    private int open(int node) {
        boxes.run(WideTree.STRIDE * node);
        int a = boxes.key(0);
        int b = boxes.key(1);
        int c = boxes.key(2);
        int d = boxes.key(3);
        int lowAb = Math.min(a, b);
        int lowCd = Math.min(c, d);
        int first = Math.min(lowAb, lowCd);
        if (first == SlabTest.MISS) {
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

    /** Returns the new height, which is the old one for a miss. */
    private int push(int top, int node, int key) {
        stack[top] = (long) key << 32 | (links[WideTree.WIDTH * node + (key & SLOT)] & 0xFFFF_FFFFL);
        return top + entered(key);
    }

    /** Returns 1, or 0 for a miss: only then does adding 1 overflow. */
    private static int entered(int key) {
        return 1 + ((key + 1) >> 31);
    }
}
