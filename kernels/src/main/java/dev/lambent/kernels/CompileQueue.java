package dev.lambent.kernels;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The routines that are still interpreted, and the estimate of which would repay their compilation to vector code. */
final class CompileQueue {
    /** The interpreted time from which compiling pays: about 60 ms to compile, as long to warm up, and the vector code's own time. */
    private static final long BREAK_EVEN_NANOS = 300_000_000;

    /** The first compilation also loads the Vector API and has the JVM compile its innards. */
    private static final long FIRST_BREAK_EVEN_NANOS = 4_000_000_000L;

    /** Caps the work expected as a multiple of the work done. The first tiles run in code that the JVM has not optimised, so they say little about the rest. */
    private static final double MOST_AHEAD = 3;

    private final Set<TieredRoutine> waiting = Collections.newSetFromMap(new WeakHashMap<>());

    /** Where nobody reports progress, work is taken to be half done. */
    private volatile double ahead = 1;

    private boolean all;
    private boolean begun;
    private int added;

    synchronized void add(TieredRoutine tier) {
        waiting.add(tier);
        added++;
    }

    /** Returns how many routines have ever waited. */
    synchronized int added() {
        return added;
    }

    /** Returns whether any routine has been taken. */
    synchronized boolean hasBegun() {
        return begun;
    }

    /** Has every routine compiled whatever it gains, now and later. */
    synchronized void wantAll() {
        all = true;
    }

    void progress(double fraction) {
        ahead = fraction > 0 ? Math.min(MOST_AHEAD, (1 - fraction) / fraction) : MOST_AHEAD;
        if (fraction >= 1) {
            endPass();
        }
    }

    private synchronized void endPass() {
        waiting.forEach(TieredRoutine::endPass);
    }

    synchronized boolean hasWork() {
        if (all) {
            return !waiting.isEmpty();
        }
        long gain = 0;
        for (TieredRoutine tier : waiting) {
            gain += Math.max(0, tier.expectedNanos(ahead) - BREAK_EVEN_NANOS);
        }
        return gain > (begun ? 0 : FIRST_BREAK_EVEN_NANOS);
    }

    /** Removes and returns the routine with most to gain, unless none is worth it. */
    synchronized @Nullable TieredRoutine take() {
        if (!hasWork()) {
            return null;
        }
        TieredRoutine hottest = null;
        for (TieredRoutine tier : waiting) {
            if (hottest == null || tier.expectedNanos(ahead) > hottest.expectedNanos(ahead)) {
                hottest = tier;
            }
        }
        begun = true;
        waiting.remove(hottest);
        return hottest;
    }
}
