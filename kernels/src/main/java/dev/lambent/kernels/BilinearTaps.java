package dev.lambent.kernels;

import java.util.Arrays;

/** The scratch memory of one bilinear read for each lane, as the rows and ints of the routines that take it. */
final class BilinearTaps {
    // The rows that the caller points at its operands and its result.
    static final int U = 0;
    static final int V = 1;
    static final int LEVEL = 2;
    static final int RESULT = 3;

    // How far the point lies between the texels, and between the levels.
    static final int ACROSS = 4;
    static final int DOWN = 5;
    static final int SHARE = 6;

    /** One channel of the coarser level, before it is mixed in. */
    static final int COARSER = 7;

    static final int ROWS = 8;

    // Offsets into the ints, of one int a lane each. A corner holds its texel's index, and after the fetch the texel.
    static final int UPPER_LEFT = 0;
    static final int UPPER_RIGHT = LaneBatch.ROW_LENGTH;
    static final int LOWER_LEFT = 2 * LaneBatch.ROW_LENGTH;
    static final int LOWER_RIGHT = 3 * LaneBatch.ROW_LENGTH;

    /** The plane of each lane's whole level. */
    static final int LEVELS = 4 * LaneBatch.ROW_LENGTH;

    // The bits of two floats: the size of the first level, plus 0.5.
    static final int WIDTH_AND_A_HALF = 5 * LaneBatch.ROW_LENGTH;
    static final int HEIGHT_AND_A_HALF = WIDTH_AND_A_HALF + 1;

    /** The last level, in fixed point. */
    static final int TOP = HEIGHT_AND_A_HALF + 1;

    /** What to add to each lane's level: 0 for the finer of two, or 1 in fixed point. */
    static final int RAISE = TOP + 1;

    /** Where the wanted channel lies in a texel, in bits. */
    static final int SHIFT = RAISE + 1;

    /** Holds the first of a range of lanes that read the same mip level. */
    static final int START = SHIFT + 1;

    static final int INTS = START + 1;

    /** Kernels add this to a level, whose bits are then a fixed-point number. */
    static final float LEVEL_BIAS = 32;

    static final int LEVEL_BIAS_BITS = 0x42000000;
    static final int LEVEL_FRACTION_WIDTH = 18;
    static final int LEVEL_FRACTION_MASK = (1 << LEVEL_FRACTION_WIDTH) - 1;
    static final int LEVEL_MASK = 31;

    final float[][] rows = new float[ROWS][LaneBatch.ROW_LENGTH];
    final int[] ints = new int[INTS];

    /** All channels of a texture of floats, blended. */
    final float[] blended = new float[BlendSpec.STRIDE * LaneBatch.ROW_LENGTH];

    static int wholeLevel(int fixed) {
        return (fixed >> LEVEL_FRACTION_WIDTH) & LEVEL_MASK;
    }

    /** Returns the first lane after one that lies in another level, or the number of lanes. */
    static int endOfLevel(int[] ints, int start, int lanes) {
        int level = ints[LEVELS + start];
        int end = start + 1;
        while (end < lanes && ints[LEVELS + end] == level) {
            end++;
        }
        return end;
    }

    /** Returns whether all lanes read one level. The JVM compares arrays with vector instructions. */
    static boolean isOneLevel(int[] ints, int lanes) {
        return Arrays.equals(ints, LEVELS, LEVELS + lanes - 1, ints, LEVELS + 1, LEVELS + lanes);
    }

    static KernelSpec.Trial trial(boolean whole) {
        return new KernelSpec.Trial(ROWS, new int[INTS], 0, whole ? LaneBatch.CAPACITY : 32);
    }
}
