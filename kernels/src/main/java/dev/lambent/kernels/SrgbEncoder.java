package dev.lambent.kernels;

import java.util.Objects;

/** Turns rows of linear light into opaque 8-bit sRGB pixels, for one thread. */
public final class SrgbEncoder {

    private final TieredRoutine routine;

    private final int[] pixels = new int[LaneBatch.ROW_LENGTH];

    SrgbEncoder(TieredCompiler tiers) {
        routine = tiers.of(new EncodeSpec());
    }

    /** Returns the byte that a lane with this value gets. Values are clamped, and NaN gives 0. */
    public static int encode(float linear) {
        return EncodeSpec.encode(linear);
    }

    /**
     * Returns a packed pixel for each lane, in an array that the next call overwrites.
     *
     * @param rows red, green and blue are the first three, each a row of a {@link LaneBatch}
     */
    public int[] encode(float[][] rows, int lanes) {
        Objects.checkIndex(lanes - 1, LaneBatch.CAPACITY);
        for (int i = 0; i < 3; i++) {
            Objects.checkFromToIndex(0, LaneBatch.ROW_LENGTH, rows[i].length);
        }
        routine.run(rows, pixels, Routine.NO_FLOATS, lanes);
        return pixels;
    }
}
