package dev.lambent.backend.raytrace.bvh;

import dev.lambent.kernels.SlabTest;
import java.util.List;

/**
 * A tree of boxes with four children to a node, in flat arrays. A link is the index of a node or, if negative, a leaf:
 * a run of items. Node 0 is the root.
 */
final class WideTree {
    static final int WIDTH = SlabTest.WIDTH;

    /** The floats of a node: one side of all its children, then the next side, in the order of {@link Boxes}. */
    static final int STRIDE = WIDTH * Boxes.SIZE;

    private static final int COUNT_BITS = 3;
    static final int LARGEST_LEAF = (1 << COUNT_BITS) - 1;

    /** A leaf without items. */
    static final int EMPTY = -1;

    /** Each side lies strictly outside what the box holds, which {@link SlabTest} relies on. */
    final float[] sides;

    final int[] links;
    final int depth;

    /**
     * Builds a tree in the current fork-join pool.
     *
     * @param boxes a finite box for each item; they are reordered
     * @param order a label for each item; they are put in the order that leaves refer to
     */
    static WideTree build(float[] boxes, int[] order, int leafSize) {
        SahBuilder builder = new SahBuilder(boxes, order, leafSize);
        BuildNode root = new BuildNode(builder.run(0, order.length), builder);
        root.grow(builder);
        return new WideTree(root);
    }

    WideTree(BuildNode root) {
        depth = Math.max(1, root.depth);
        sides = new float[Math.multiplyExact(STRIDE, Math.max(1, root.size))];
        links = new int[sides.length / Boxes.SIZE];
        store(0, root.isLeaf() && root.run.count() > 0 ? List.of(root) : root.children);
    }

    static int start(int leaf) {
        return ~leaf >>> COUNT_BITS;
    }

    static int end(int leaf) {
        return start(leaf) + (~leaf & LARGEST_LEAF);
    }

    private static int leaf(int start, int count) {
        return ~(start << COUNT_BITS | count);
    }

    private void store(int node, List<BuildNode> children) {
        int next = node + 1;
        for (int slot = 0; slot < WIDTH; slot++) {
            if (slot >= children.size()) {
                storeBox(node, slot, Boxes.empty());
                links[WIDTH * node + slot] = EMPTY;
                continue;
            }
            BuildNode child = children.get(slot);
            storeBox(node, slot, child.run.box);
            if (child.isLeaf()) {
                links[WIDTH * node + slot] = leaf(child.run.start, child.run.count());
            } else {
                links[WIDTH * node + slot] = next;
                if (child.packed == null) {
                    store(next, child.children);
                } else {
                    graft(next, child.packed);
                }
                next += child.size;
            }
        }
    }

    private void graft(int node, WideTree part) {
        System.arraycopy(part.sides, 0, sides, STRIDE * node, part.sides.length);
        for (int i = 0; i < part.links.length; i++) {
            links[WIDTH * node + i] = part.links[i] < 0 ? part.links[i] : part.links[i] + node;
        }
    }

    private void storeBox(int node, int slot, float[] box) {
        for (int axis = 0; axis < 3; axis++) {
            sides[STRIDE * node + WIDTH * axis + slot] = -above(-box[axis]);
            sides[STRIDE * node + WIDTH * (3 + axis) + slot] = above(box[3 + axis]);
        }
    }

    /** Returns a slightly greater number, but no subnormal one, since those are slow to multiply. */
    private static float above(float value) {
        return Float.isInfinite(value) ? value : Math.nextUp(value + 0x1p-120f);
    }
}
