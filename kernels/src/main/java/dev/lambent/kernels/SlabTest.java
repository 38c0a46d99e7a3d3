package dev.lambent.kernels;

import org.jspecify.annotations.Nullable;

/**
 * Tests a ray against four boxes at once (Kay and Kajiya 1986). It serves one thread.
 *
 * <p>Distances are compared by their bits. Floats from zero upwards have the same order as their bits, negative ones
 * stay below them, and the minimum of two ints is much cheaper than that of two floats. A NaN arises only for a ray
 * that runs within the side of a box; it misses the contents, so either answer is right.
 */
public final class SlabTest {
    /** How many boxes a node has. Its floats are the least x of each, then the least y and z, and then the greatest. */
    public static final int WIDTH = 4;

    /** The key of a box that the ray misses. */
    public static final int MISS = Integer.MAX_VALUE;

    /**
     * Units in the last place by which a ray may seem to miss a box and still enter. Entry and exit are each rounded
     * three times (Ize 2013, "Robust BVH ray traversal"), by up to one unit of the smaller, and the slot adds up to three.
     */
    public static final int SLACK = 12;

    private static final SlabSpec SPEC = new SlabSpec();

    /** A test is too short to go through the tiers, so they hear of its cost after so many rays. */
    private static final int RAYS_PER_REVIEW = 4096;

    /** About what the scalar tests of one ray take. */
    private static final long NANOS_PER_RAY = 200;

    private final @Nullable TieredRoutine tier;
    private final float[][] boxes = {{}};
    private final int[] ints = new int[SlabSpec.INTS];
    private final float[] ray = new float[SlabSpec.FLOATS];
    private Routine routine = SPEC;
    private int rays = RAYS_PER_REVIEW - 1;

    private SlabTest(@Nullable TieredRoutine tier) {
        this.tier = tier;
        for (int slot = 0; slot < WIDTH; slot++) {
            ints[SlabSpec.SLOTS + slot] = slot;
        }
    }

    static SlabTest of(TieredCompiler tiers) {
        return new SlabTest(tiers.of(SPEC));
    }

    /** Returns a test that never uses vector code. */
    public static SlabTest scalar() {
        return new SlabTest(null);
    }

    /** Starts a ray from an origin, with the boxes of all nodes and a least distance. */
    public void start(float[] sides, float x, float y, float z, float near) {
        if (boxes[0] != sides) {
            boxes[0] = sides;
        }
        ray[0] = x;
        ray[1] = y;
        ray[2] = z;
        ints[SlabSpec.NEAR] = Math.max(0, Float.floatToRawIntBits(near));
        if (tier != null && ++rays == RAYS_PER_REVIEW) {
            rays = 0;
            routine = tier.afterSpending(RAYS_PER_REVIEW * NANOS_PER_RAY);
        }
    }

    /** Sets the reciprocal of the ray's direction along an axis. */
    public void aim(int axis, float inverse) {
        int backwards = (Float.floatToRawIntBits(inverse) >> 31) & (3 * WIDTH);
        ray[SlabSpec.INVERSE + axis] = inverse;
        ints[SlabSpec.SIDES + axis] = WIDTH * axis + backwards;
        ints[SlabSpec.SIDES + 3 + axis] = WIDTH * (3 + axis) - backwards;
    }

    /** Sets the bits of the greatest distance. */
    public void limit(int far) {
        ints[SlabSpec.FAR] = far;
    }

    /** Tests the boxes of the node whose floats start at an index. */
    public void run(int at) {
        routine.run(boxes, ints, ray, Routine.NO_LONGS, at);
    }

    /** Returns the bits of the distance at which the ray enters a box, with its slot as the lowest two, or {@link #MISS}. */
    public int key(int slot) {
        return ints[slot];
    }
}
