package dev.lambent.kernels;

/**
 * Reads a table at an index that differs from lane to lane.
 *
 * @param slot which table
 * @param indexRow the row of the indices
 * @param resultRow the row of the entries
 */
record TableStep(int slot, int indexRow, int resultRow) implements KernelStep {
    @Override
    public void run(LaneBatch batch, int lanes) {
        float[] table = batch.tables[slot];
        float[] indices = batch.rows[indexRow];
        float[] results = batch.rows[resultRow];
        // Neighbouring pixels mostly read the same entry.
        for (int lane = 0; lane < lanes; ) {
            float index = indices[lane];
            float entry = entry(table, index);
            do {
                results[lane++] = entry;
            } while (lane < lanes && indices[lane] == index);
        }
    }

    static float entry(float[] table, float index) {
        return table[Math.max(0, Math.min(table.length - 1, (int) index))];
    }
}
