package dev.lambent.kernels;

/** Turns all lanes together until none wants to go on. The body keeps the values of lanes that have finished. */
final class LoopStep implements Step {
    private final int counter;
    private final int limit;
    private final int proceed;
    private final boolean perLane;
    private final Step[] body;

    LoopStep(Item.Cycle cycle, Step[] body) {
        counter = cycle.counter().place;
        limit = cycle.limit();
        proceed = cycle.proceed().place;
        perLane = cycle.proceed().isRow();
        this.body = body;
    }

    @Override
    public void run(Batch batch, int lanes) {

        for (int turn = 0; turn < limit; turn++) {
            if (perLane ? noneIn(batch.rows[proceed], lanes) : batch.scalars[proceed] == 0) {
                return;
            }
            batch.scalars[counter] = (float) turn;
            for (Step step : body) {
                step.run(batch, lanes);
            }
        }
    }

    private static boolean noneIn(float[] row, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            if (row[lane] != 0) {
                return false;
            }
        }
        return true;
    }
}
