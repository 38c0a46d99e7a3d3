package dev.lambent.backend;

import java.util.concurrent.CancellationException;

/** Follows a render, and can stop it. It may be called from any thread. */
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
}
