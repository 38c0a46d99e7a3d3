package dev.lambent.kernels;

import java.util.Arrays;

/**
 * Runs a loop in all lanes together until every lane has left it. The body keeps the values of lanes that have finished. Once those
 * are the majority, the others change places with them so that the body runs on fewer lanes.
 */
final class LoopStep implements KernelStep {
    private final int counter;
    private final int limit;
    private final int proceed;
    private final boolean perLane;
    private final int[] outerRows;
    private final KernelStep[] body;

    LoopStep(IrNode.Cycle cycle, KernelStep[] body) {
        counter = cycle.counter().place;
        limit = cycle.limit();
        proceed = cycle.proceed().place;
        perLane = cycle.proceed().isRow();
        outerRows = cycle.outer().stream()
                .filter(Variable::isRow)
                .mapToInt(variable -> variable.place)
                .toArray();
        this.body = body;
    }

    @Override
    public void run(LaneBatch batch, int allLanes) {
        int swapsBefore = batch.swapCount;
        int lanes = allLanes;
        for (int turn = 0; turn < limit; turn++) {
            int going = perLane ? countGoing(batch.rows[proceed], lanes) : batch.scalars[proceed] == 0 ? 0 : lanes;
            if (going == 0) {
                break;
            }
            if (lanes > LaneBatch.WIDEST_VECTOR && 2 * going <= lanes) {
                compact(batch, going, lanes);
                // Vector stages run on to the end of a vector. A finished lane that only some stages ran on would
                // lose its values, so all stages take whole vectors.
                lanes = (going + LaneBatch.WIDEST_VECTOR - 1) / LaneBatch.WIDEST_VECTOR * LaneBatch.WIDEST_VECTOR;
            }
            batch.scalars[counter] = (float) turn;
            for (KernelStep step : body) {
                step.run(batch, lanes);
            }
        }
        if (batch.swapCount > swapsBefore) {
            restore(batch, swapsBefore);
        }
    }

    private static int countGoing(float[] row, int lanes) {
        // Mostly all lanes agree, and the JVM compares arrays with vector instructions.
        int going = 0;
        if (Arrays.equals(row, 0, lanes, RowLoops.ZEROS, 0, lanes)) {
            return 0;
        }
        if (Arrays.equals(row, 0, lanes, RowLoops.ONES, 0, lanes)) {
            return lanes;
        }
        for (int lane = 0; lane < lanes; lane++) {
            going += -(Float.floatToRawIntBits(row[lane]) & Integer.MAX_VALUE) >>> 31;
        }
        return going;
    }

    private void compact(LaneBatch batch, int going, int lanes) {
        float[] goes = batch.rows[proceed];
        int[] swaps = batch.swaps;
        int first = batch.swapCount;
        int end = first;
        int back = lanes;
        for (int front = 0; front < going; front++) {
            if (goes[front] == 0) {
                do {
                    back--;
                } while (goes[back] == 0);
                swaps[end++] = front;
                swaps[end++] = back;
            }
        }
        batch.swapCount = end;
        for (int row : outerRows) {
            swap(batch.rows[row], swaps, first, end);
        }
    }

    private void restore(LaneBatch batch, int first) {
        for (int row : outerRows) {
            swap(batch.rows[row], batch.swaps, first, batch.swapCount);
        }
        batch.swapCount = first;
    }

    /** Goes from the last pair to the first, which undoes several compactions; the pairs of one are independent. */
    private static void swap(float[] row, int[] swaps, int first, int end) {
        for (int at = end - 2; at >= first; at -= 2) {
            float held = row[swaps[at]];
            row[swaps[at]] = row[swaps[at + 1]];
            row[swaps[at + 1]] = held;
        }
    }
}
