package dev.lambent.kernels;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Deals numbered jobs to threads. Each thread has a run of its own, which it takes from the front; when that is used
 * up, it takes from the back of the others'. So threads work far apart, on the same memory as in the frame before,
 * and still finish together. Thread-safe.
 */
final class WorkStealingRanges {
    /** What {@link #take} returns when no job is left. */
    static final int NONE = -1;

    /** Runs are 128 bytes apart, as processors fetch cache lines in pairs. */
    private static final int SPACING = 16;

    private final int threads;

    /** For each run, its first job in the low half and its end in the high half. */
    private final AtomicLongArray runs;

    WorkStealingRanges(int jobs, int threads) {
        this.threads = threads;
        runs = new AtomicLongArray(SPACING * (threads + 1));
        for (int thread = 0; thread < threads; thread++) {
            long first = (long) jobs * thread / threads;
            long end = (long) jobs * (thread + 1) / threads;
            runs.set(slot(thread), (end << Integer.SIZE) | first);
        }
    }

    int take(int thread) {
        for (int step = 0; step < threads; step++) {
            int slot = slot((thread + step) % threads);
            for (long run = runs.get(slot); first(run) < end(run); run = runs.get(slot)) {
                if (runs.compareAndSet(slot, run, step == 0 ? run + 1 : run - (1L << Integer.SIZE))) {
                    return step == 0 ? first(run) : end(run) - 1;
                }
            }
        }
        return NONE;
    }

    /** Returns how many jobs have not been taken. */
    int left() {
        int left = 0;
        for (int thread = 0; thread < threads; thread++) {
            long run = runs.get(slot(thread));
            left += end(run) - first(run);
        }
        return left;
    }

    private static int slot(int thread) {
        return SPACING * (thread + 1);
    }

    private static int first(long run) {
        return (int) run;
    }

    private static int end(long run) {
        return (int) (run >> Integer.SIZE);
    }
}
