package dev.lambent.diagnostics;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;

/** Follows a load or a render, and can stop it. It may be called from any thread. */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor NONE = fraction -> {};

    /** Receives how much is done, from 0 to 1. */
    void progress(double fraction);

    /** Returns whether the work should stop, which it does with a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Ends the work if it should stop.
     *
     * @throws CancellationException if this monitor cancels, or the calling thread is interrupted, which it then stays
     */
    default void check() {
        if (isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the work was cancelled");
        }
    }

    /** Learns that the work has begun, or ceased, to wait for other renders, which a time limit may not want to count. */
    default void waiting(boolean waits) {}

    /** Returns a monitor for one part of the work, whose progress is this one's from one fraction to another. */
    default Monitor part(double from, double to) {
        return mapped(fraction -> from + (to - from) * fraction);
    }

    /** Returns a monitor for one of a number of equal steps, counted from 0. */
    default Monitor step(int step, int steps) {
        return mapped(fraction -> (step + fraction) / steps);
    }

    /** Returns a monitor that passes its progress on through a function, and cancelling and waiting as they are. */
    default Monitor mapped(DoubleUnaryOperator progress) {
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void progress(double fraction) {
                whole.progress(progress.applyAsDouble(fraction));
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }

            @Override
            public void waiting(boolean waits) {
                whole.waiting(waits);
            }
        };
    }
}
