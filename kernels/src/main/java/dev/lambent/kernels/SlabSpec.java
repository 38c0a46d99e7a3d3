package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.lambent.kernels.VectorExpressions.Floats;
import dev.lambent.kernels.VectorExpressions.Ints;
import java.util.function.IntFunction;

/** The routine of a {@link SlabTest}. The first row holds the boxes, and the count is where a node's start in it. */
record SlabSpec() implements KernelSpec {
    // The ints. The results come first.
    static final int SLOTS = 4;
    static final int NEAR = 8;
    static final int FAR = 9;

    /** For each axis, where in a node the sides lie by which the ray enters, and then those by which it leaves. */
    static final int SIDES = 10;

    static final int INTS = 16;

    // The floats: the origin, and then the reciprocals of the direction.
    static final int INVERSE = 3;
    static final int FLOATS = 6;

    private static final int SLOT = SlabTest.WIDTH - 1;

    /** Keeps the difference of two distances from overflowing. */
    private static final int BEHIND = -SlabTest.SLACK - 1;

    @Override
    public void run(float[][] rows, int[] ints, float[] ray, long[][] longs, int at) {
        float[] sides = rows[0];
        int enterX = at + ints[SIDES];
        int enterY = at + ints[SIDES + 1];
        int enterZ = at + ints[SIDES + 2];
        int leaveX = at + ints[SIDES + 3];
        int leaveY = at + ints[SIDES + 4];
        int leaveZ = at + ints[SIDES + 5];
        int near = ints[NEAR];
        int far = ints[FAR];
        for (int slot = 0; slot < SlabTest.WIDTH; slot++) {
            int enter = Math.max(
                    Math.max(near, distance(sides[enterX + slot], ray, 0)),
                    Math.max(distance(sides[enterY + slot], ray, 1), distance(sides[enterZ + slot], ray, 2)));
            int leave = Math.min(
                    Math.min(far, distance(sides[leaveX + slot], ray, 0)),
                    Math.min(distance(sides[leaveY + slot], ray, 1), distance(sides[leaveZ + slot], ray, 2)));
            int missed = (int) (((long) leave + SlabTest.SLACK - enter) >> 63);
            ints[slot] = (enter & ~SLOT) | slot | (missed & SlabTest.MISS);
        }
    }

    private static int distance(float side, float[] ray, int axis) {
        return Float.floatToRawIntBits((side - ray[axis]) * ray[INVERSE + axis]);
    }

    @Override
    public int bits(int widest) {
        return SlabTest.WIDTH * Float.SIZE;
    }

    @Override
    public void write(VectorAssembler code) {
        int sides = code.fetchRow(0);
        int zero = code.constant(0).storeNew(ISTORE);
        VectorExpressions lanes = new VectorExpressions(code, zero);
        Ints enter = lanes.spread(code.fetchInt(NEAR));
        Ints leave = lanes.spread(code.fetchInt(FAR));
        for (int axis = 0; axis < 3; axis++) {
            Floats origin =
                    lanes.spread(VectorAssembler.FLOATS, code.constant(axis).storeNew(ISTORE));
            Floats inverse = lanes.spread(
                    VectorAssembler.FLOATS, code.constant(INVERSE + axis).storeNew(ISTORE));
            IntFunction<Ints> distance = side -> {
                code.load(ILOAD, code.fetchInt(SIDES + side))
                        .load(ILOAD, VectorAssembler.COUNT)
                        .op(IADD);
                return lanes.from(sides, code.storeNew(ISTORE))
                        .sub(origin)
                        .mul(inverse)
                        .bits();
            };
            enter = enter.max(distance.apply(axis));
            leave = leave.min(distance.apply(3 + axis));
        }
        Ints missed = leave.max(lanes.constant(BEHIND))
                .add(lanes.constant(SlabTest.SLACK))
                .sub(enter)
                .shiftRight(31);
        enter.and(lanes.constant(~SLOT))
                .add(lanes.plane(SLOTS))
                .max(missed.and(lanes.constant(SlabTest.MISS)))
                .intoPlane(0);
    }

    @Override
    public Trial trial(boolean whole) {
        return new Trial(1, new int[INTS], FLOATS, 0);
    }
}
