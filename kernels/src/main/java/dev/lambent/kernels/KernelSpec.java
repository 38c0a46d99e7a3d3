package dev.lambent.kernels;

import java.util.Arrays;

/** Specifies a routine: it interprets it in plain Java, and can write it as vector code. Equal specs share that code. */
interface KernelSpec extends Routine {
    /** Writes the body of {@link Routine#run}. */
    void write(VectorAssembler code);

    /** Returns the width of the generated code's vectors, given the processor's. */
    default int bits(int widest) {
        return widest;
    }

    /** Returns synthetic arguments: a few vectors' worth to warm the vector code up, or a whole batch to time it. */
    Trial trial(boolean whole);

    /** Arguments for a routine. */
    final class Trial {
        private final float[][] rows;
        private final int[] ints;
        private final float[] floats;
        private final long[][] longs;
        private final int count;

        Trial(int rowCount, int[] ints, int floatCount, int count) {
            this(rowCount, ints, floatCount, NO_LONGS, count);
        }

        Trial(int rowCount, int[] ints, int floatCount, long[][] longs, int count) {
            this.longs = longs;
            this.rows = new float[rowCount + LaneBatch.SPARE_ROWS][LaneBatch.ROW_LENGTH];
            this.ints = ints.clone();
            this.floats = new float[floatCount];
            this.count = count;
            Arrays.fill(floats, 1);
            for (float[] row : rows) {
                Arrays.fill(row, 1);
            }
        }

        /** Returns the nanoseconds of the quickest of some calls. */
        long time(Routine routine, int calls) {
            long best = Long.MAX_VALUE;
            for (int call = 0; call < calls; call++) {
                long start = System.nanoTime();
                routine.run(rows, ints, floats, longs, count);
                best = Math.min(best, System.nanoTime() - start);
            }
            return best;
        }
    }
}
