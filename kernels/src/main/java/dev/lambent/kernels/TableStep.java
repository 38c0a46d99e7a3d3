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
        for (int lane = 0; lane < lanes; lane++) {
            results[lane] = entry(table, indices[lane]);
        }
    }

    static float entry(float[] table, float index) {
        return table[Math.max(0, Math.min(table.length - 1, (int) index))];
    }
}
