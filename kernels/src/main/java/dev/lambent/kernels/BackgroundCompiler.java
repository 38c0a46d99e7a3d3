package dev.lambent.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiPredicate;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Generates and warms up vector code on a thread of its own. Until the JVM's optimising compiler has seen such code it is a hundred
 * times slower than the interpreter, so each routine is called on a little synthetic input until it measures fast.
 */
final class BackgroundCompiler {
    /** How many routines are warmed up together: enough to keep the JVM's compiler busy. */
    private static final int AT_ONCE = 3;

    private static final int CALLS_PER_ROUND = 250;

    /** HotSpot asks for an optimised compilation after 5,000 calls; further calls do not hasten it. */
    private static final int EAGER_CALLS = 6000;

    /** It drops that request if the calls stop, but more would take a core from its compiler. */
    private static final int CALLS_WHILE_WAITING = 4;

    /** How often code that {@linkplain Boxing boxes} is generated anew. It serves until the next is fast. */
    private static final int RETRIES = 3;

    private static final long PAUSE_NANOS = 2_000_000;
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    private final IntSupplier bits;
    private final CompileQueue queue;
    private final Stopwatch stopwatch;
    private final BiPredicate<Routine, KernelSpec.Trial> boxes;
    private @Nullable Thread thread;
    private volatile boolean closed;
    private int fast;

    /** Runs a routine some times, and returns the nanoseconds of the quickest call. Tests script it. */
    @FunctionalInterface
    interface Stopwatch {
        long time(KernelSpec.Trial trial, Routine routine, int calls);
    }

    BackgroundCompiler(
            IntSupplier bits, CompileQueue queue, Stopwatch stopwatch, BiPredicate<Routine, KernelSpec.Trial> boxes) {
        this.boxes = boxes;
        this.stopwatch = stopwatch;
        this.bits = bits;
        this.queue = queue;
    }

    /** Starts work if some is worth doing. */
    synchronized void wake() {
        if (!closed && thread == null && queue.hasWork()) {
            thread = new Thread(this::work, "lambent-simd-compiler");
            thread.setDaemon(true);
            thread.start();
        }
    }

    synchronized boolean isBusy() {
        return thread != null;
    }

    /** Returns a remark if some of the code that has run is not vector code. */
    synchronized String shortfall() {
        if (fast == 0) {
            return " (not in use yet)";
        }
        int announced = queue.added();
        return fast < announced ? " (in " + fast + " of " + announced + " stages)" : "";
    }

    private void work() {
        List<Candidate> candidates = new ArrayList<>();
        try {
            while (refill(candidates)) {
                candidates.removeIf(Candidate::exercise);
                if (candidates.stream().allMatch(candidate -> candidate.calls >= EAGER_CALLS)) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                }
            }
        } finally {
            retire();
        }
    }

    private boolean refill(List<Candidate> candidates) {
        while (!closed && candidates.size() < AT_ONCE) {
            TieredRoutine tier = queue.take();
            if (tier == null) {
                break;
            }
            if (bits.getAsInt() == 0) {
                tier.choose(tier.spec);
            } else {
                candidates.add(new Candidate(tier));
            }
        }
        return !closed && !candidates.isEmpty();
    }

    private synchronized void retire() {
        thread = null;
        wake();
    }

    private synchronized void countFast() {
        fast++;
    }

    /** The thread ends within a round. Nobody waits for it, as it holds nothing that needs releasing. */
    void close() {
        closed = true;
    }

    private final class Candidate {
        private final TieredRoutine tier;

        private final KernelSpec.Trial small;
        private final KernelSpec.Trial whole;
        private final long since = System.nanoTime();
        private Routine vectorized;
        private int calls;
        private int retries;

        Candidate(TieredRoutine tier) {
            this.tier = tier;
            Routine chosen = tier.chosen();
            vectorized = chosen != null ? chosen : VectorAssembler.generate(tier.spec, bits.getAsInt(), 0);
            small = tier.spec.trial(false);
            whole = tier.spec.trial(true);
        }

        /** Calls the vector code some more, and returns whether it has been adopted or given up on. */
        boolean exercise() {
            int round = calls < EAGER_CALLS ? CALLS_PER_ROUND : CALLS_WHILE_WAITING;
            calls += round;
            long brief = stopwatch.time(small, vectorized, round);
            // A stage of one or two operations is no faster than the interpreter, so 100 ns more are allowed.
            long allowed = stopwatch.time(whole, tier.spec, 2) + 100;
            if (calls >= EAGER_CALLS && brief < allowed && stopwatch.time(whole, vectorized, 3) < allowed) {
                return adopt();
            }
            if (System.nanoTime() - since < PATIENCE_NANOS) {
                return false;
            }
            if (tier.chosen() == null) {
                tier.choose(tier.spec);
            }
            return true;
        }

        /** Returns whether that is the end of it. */
        private boolean adopt() {
            tier.choose(vectorized);
            if (retries == 0) {
                countFast();
            }
            if (retries == RETRIES || !boxes.test(vectorized, whole)) {
                return true;
            }

            vectorized = VectorAssembler.generate(tier.spec, bits.getAsInt(), ++retries);
            calls = 0;
            return false;
        }
    }
}
