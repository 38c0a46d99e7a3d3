package dev.lambent.batch;

import dev.lambent.diagnostics.Monitor;
import java.util.function.BooleanSupplier;

/** The time that one model has left. The clock stands while the model waits for others to be drawn. */
final class Deadline implements Monitor {
    private final double seconds;
    private final BooleanSupplier calledOff;
    private long start = System.nanoTime();
    private long waitingSince;
    private boolean isWaiting;
    private boolean ended;

    /** 0 seconds means no limit. The work also stops if the given condition becomes true. */
    Deadline(double seconds, BooleanSupplier calledOff) {
        this.seconds = seconds;
        this.calledOff = calledOff;
    }

    @Override
    public void progress(double fraction) {}

    @Override
    public synchronized void waiting(boolean waits) {
        long now = System.nanoTime();
        start += isWaiting ? now - waitingSince : 0;
        waitingSince = now;
        isWaiting = waits;
    }

    @Override
    public synchronized boolean isCancelled() {
        return ended || isOverBy(0) || calledOff.getAsBoolean();
    }

    synchronized boolean isOverBy(double more) {
        return seconds > 0 && (isWaiting ? waitingSince : System.nanoTime()) - start > 1e9 * (seconds + more);
    }

    /** Cancels the work now. */
    synchronized void end() {
        ended = true;
    }
}
