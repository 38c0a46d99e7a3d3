package dev.lambent.kernels;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Interprets a routine, measuring what that costs, until its vector code takes over. */
final class TieredRoutine {
    /** Timing every call would slow short ones by a tenth. */
    private static final int CALLS_PER_TIMING = 32;

    private static final long LONGEST_CALL_NANOS = 50_000;
    private static final long REVIEW_NANOS = 1 << 24;

    final KernelSpec spec;
    private final TieredCompiler owner;
    private volatile @Nullable Routine chosen;
    private volatile boolean announced;

    // Nanoseconds spent interpreting. Threads may lose each other's updates, which only blurs an estimate.
    private long inThisPass;
    private long inEarlierPasses;

    TieredRoutine(KernelSpec spec, TieredCompiler owner) {
        this.spec = spec;
        this.owner = owner;
    }

    void choose(Routine routine) {
        chosen = routine;
    }

    @Nullable
    Routine chosen() {
        return chosen;
    }

    void run(float[][] rows, int[] ints, float[] floats, int count) {
        run(rows, ints, floats, Routine.NO_LONGS, count);
    }

    void run(float[][] rows, int[] ints, float[] floats, long[][] longs, int count) {
        if (!announced) {
            announce();
        }
        Routine routine = chosen;
        if (routine != null) {
            routine.run(rows, ints, floats, longs, count);
        } else if (ThreadLocalRandom.current().nextInt(CALLS_PER_TIMING) != 0) {
            spec.run(rows, ints, floats, longs, count);
        } else {
            long start = System.nanoTime();
            spec.run(rows, ints, floats, longs, count);
            // A call that took longer was held up by something else.
            spent(CALLS_PER_TIMING * Math.min(System.nanoTime() - start, LONGEST_CALL_NANOS));
        }
    }

    /** Returns the routine to use, for a caller that runs it by itself and has spent some time on that. */
    Routine afterSpending(long nanos) {
        if (!announced) {
            announce();
        }
        Routine routine = chosen;
        if (routine != null) {
            return routine;
        }
        spent(nanos);
        return spec;
    }

    void spent(long nanos) {
        long before = inThisPass;
        inThisPass = before + nanos;
        if (before / REVIEW_NANOS != (before + nanos) / REVIEW_NANOS) {
            owner.review();
        }
    }

    void endPass() {
        inEarlierPasses += inThisPass;
        inThisPass = 0;
    }

    /**
     * Returns the nanoseconds that interpreting is likely to take from now on. What has gone on over several passes is taken
     * to go on for as long again.
     *
     * @param ahead what is left of this pass, as a multiple of what is done
     */
    long expectedNanos(double ahead) {
        return (long) (ahead * inThisPass) + (inThisPass > 0 ? inEarlierPasses : 0);
    }

    private synchronized void announce() {
        if (!announced) {
            owner.firstUse(this);
            announced = true;
        }
    }
}
