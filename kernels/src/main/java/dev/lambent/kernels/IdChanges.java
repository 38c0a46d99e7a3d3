package dev.lambent.kernels;

import java.util.Objects;

/** Finds where the triangle changes along the rows of a tile whose keys an {@link EdgeScan} has written. For one thread. */
public final class IdChanges {

    private final TieredRoutine routine;
    private final int samples;
    private final long[] words;
    private final long[][] arrays = new long[3][];
    private final int[] first = new int[1];

    IdChanges(int samples, TieredCompiler tiers) {
        this.samples = samples;
        routine = tiers.of(new IdChangeSpec());
        words = new long[samples << EdgeScan.TILE_BITS];
        arrays[IdChangeSpec.WORDS] = words;
        arrays[IdChangeSpec.WEIGHTS] = IdChangeSpec.POWERS_OF_TWO;
    }

    /**
     * Returns a bit for each key of some rows whose successor has another id, or which ends its row. The next call overwrites them.
     *
     * @param keys those of the tile, and one more of any value
     * @param bottom the row after the last, greater than the top one
     */
    public long[] find(long[] keys, int top, int bottom) {
        Objects.checkIndex(top, bottom);
        Objects.checkIndex(Long.SIZE * samples * bottom, keys.length);
        arrays[IdChangeSpec.KEYS] = keys;
        first[0] = samples * top;
        routine.run(Routine.NO_ROWS, first, Routine.NO_FLOATS, arrays, samples * bottom);
        for (int row = top; row < bottom; row++) {
            words[samples * (row + 1) - 1] |= Long.MIN_VALUE;
        }
        return words;
    }
}
