package dev.lambent.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Prepares vector twins on a thread of its own. Until the JVM's optimising compiler has seen such code it is a hundred
 * times slower than the plain form, so each is called on a little made-up input until it measures fast.
 */
final class BackgroundCompiler {
    /** Enough to keep the JVM's compiler fed. */
    private static final int AT_ONCE = 3;

    private static final int CALLS_PER_ROUND = 250;

    /** HotSpot asks for an optimised compilation after 5,000 calls; after that only patience helps. */
    private static final int EAGER_CALLS = 6000;

    private static final long PAUSE_NANOS = 2_000_000;
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    private final IntSupplier bits;
    private final CompileQueue backlog;
    private @Nullable Thread thread;
    private volatile boolean closed;
    private int fast;

    BackgroundCompiler(IntSupplier bits, CompileQueue backlog) {
        this.bits = bits;
        this.backlog = backlog;
    }

    /** Starts work if some is worth doing. */
    synchronized void wake() {
        if (!closed && thread == null && backlog.hasWork()) {
            thread = new Thread(this::work, "lambent-simd-warmer");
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
        int announced = backlog.added();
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
            TieredRoutine tier = backlog.take();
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
        private final Routine twin;
        private final KernelSpec.Trial small;
        private final KernelSpec.Trial whole;
        private final long since = System.nanoTime();
        private int calls;

        Candidate(TieredRoutine tier) {
            this.tier = tier;
            Routine chosen = tier.chosen();
            twin = chosen != null ? chosen : VectorAssembler.generate(tier.spec, bits.getAsInt());
            small = tier.spec.trial(false);
            whole = tier.spec.trial(true);
        }

        /** Calls the twin some more, and returns whether the choice is made. */
        boolean exercise() {
            int round = calls < EAGER_CALLS ? CALLS_PER_ROUND : CALLS_PER_ROUND / 8;
            calls += round;
            long brief = small.time(twin, round);
            // A stage of one or two operations only ties with its plain form, hence the allowance.
            long allowed = whole.time(tier.spec, 2) + 100;
            if (calls >= EAGER_CALLS && brief < allowed && whole.time(twin, 3) < allowed) {
                tier.choose(twin);
                countFast();
                return true;
            }
            if (System.nanoTime() - since < PATIENCE_NANOS) {
                return false;
            }
            if (tier.chosen() == null) {
                tier.choose(tier.spec);
            }
            return true;
        }
    }
}
