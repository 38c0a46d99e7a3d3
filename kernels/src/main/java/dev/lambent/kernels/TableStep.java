package dev.lambent.kernels;

import java.util.Arrays;

/**
 * Reads a table at an index that differs from lane to lane.
 *
 * @param slot which table
 * @param indexRow the row of the indices
 * @param resultRow the row of the entries
 */
record TableStep(int slot, int indexRow, int resultRow) implements KernelStep {
    private static final int LONG_RUN = 4;

    @Override
    public void run(LaneBatch batch, int lanes) {
        float[] table = batch.tables[slot];
        float[] indices = batch.rows[indexRow];
        float[] results = batch.rows[resultRow];
        // Neighbouring pixels mostly read the same entry.
        for (int lane = 0; lane < lanes; ) {
            float index = indices[lane];
            float entry = entry(table, index);
            int end = lane + 1;
            if (lane + LONG_RUN < lanes && indices[lane + LONG_RUN] == index) {
                // The JVM compares arrays with vector instructions.
                int equal = Arrays.mismatch(indices, lane, lanes - 1, indices, lane + 1, lanes);
                end = equal < 0 ? lanes : end + equal;
                Arrays.fill(results, lane, end, entry);
            } else {
                results[lane] = entry;
            }
            lane = end;
        }
    }

    static float entry(float[] table, float index) {
        return table[Math.max(0, Math.min(table.length - 1, (int) index))];
    }
}
