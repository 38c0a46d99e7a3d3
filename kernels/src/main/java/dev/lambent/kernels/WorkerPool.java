package dev.lambent.kernels;

import dev.lambent.diagnostics.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered jobs among the calling thread and some helpers. The caller never waits for a helper to wake up, only
 * for jobs that have begun.
 */
public final class WorkerPool implements AutoCloseable {
    /**
     * Waking a thread can take a fifth of a millisecond, so one that expects work soon spins this long before it parks.
     * That spans the pipeline's work between two frames.
     */
    private static final long WATCH_NANOS = 1_000_000;

    private final String name;
    private final int size;
    private final long watchNanos;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Round current;
    private volatile boolean closed;

    /** The work of one job. */
    @FunctionalInterface
    public interface Task {
        /** Does a job. The thread's number is below the pool's size, and 0 is the caller's. */
        void run(int thread, int job);
    }

    /**
     * Starts no thread until there is work.
     *
     * @param name that of the helper threads
     * @param size the number of threads, the caller's included
     */
    public WorkerPool(String name, int size) {
        this.name = name;
        this.size = size;
        // With more threads than processors, one that spins keeps another from working.
        watchNanos = size <= Runtime.getRuntime().availableProcessors() ? WATCH_NANOS : 0;
    }

    /** Returns the number of threads. */
    public int size() {
        return size;
    }

    /**
     * Runs every job and returns when all threads are idle again, even after a failure. Only the calling thread reports
     * progress.
     *
     * @throws CancellationException if the monitor cancels
     */
    public void run(int jobs, Monitor monitor, Task task) {
        Round round = new Round(jobs, monitor, task);
        current = round;
        for (int helper = 1; helper < Math.min(jobs, size); helper++) {
            wake(helper);
        }
        round.drain(0);
        await(() -> round.unfinished.get() == 0);
        current = null;
        Throwable failure = round.failure.get();
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        monitor.progress(1);
    }

    private synchronized void wake(int helper) {
        if (helper <= helpers.size()) {
            LockSupport.unpark(helpers.get(helper - 1));
            return;
        }
        Thread thread = new Thread(() -> help(helper), name);
        thread.setDaemon(true);
        thread.start();
        helpers.add(thread);
    }

    private void help(int helper) {
        while (!closed) {
            await(() -> closed || hasJobs());
            join(helper);
        }
    }

    private boolean hasJobs() {
        Round round = current;
        return round != null && round.shares.left() > 0;
    }

    /** A method of its own, so that no idle thread keeps a round, and through it a frame, alive. */
    private void join(int helper) {
        Round round = current;
        if (round != null) {
            round.drain(helper);
        }
    }

    private void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        boolean interrupted = false;
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start < watchNanos) {
                Thread.onSpinWait();
            } else {
                LockSupport.park();
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the helpers. */
    @Override
    public synchronized void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }

    /** One call of {@link #run}. */
    private final class Round {
        private final Thread caller = Thread.currentThread();
        private final WorkStealingRanges shares;
        private final AtomicInteger unfinished;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private final int jobs;
        private final Monitor monitor;
        private final Task task;

        Round(int jobs, Monitor monitor, Task task) {
            this.jobs = jobs;
            this.monitor = monitor;
            this.task = task;
            shares = new WorkStealingRanges(jobs, size);
            unfinished = new AtomicInteger(jobs);
        }

        /** After a failure the remaining jobs are only counted. */
        void drain(int thread) {
            int taken = 0;
            for (int job = shares.take(thread); job != WorkStealingRanges.NONE; job = shares.take(thread)) {
                taken++;
                if (failure.get() == null) {
                    attempt(thread, job);
                }
            }
            if (taken > 0 && unfinished.addAndGet(-taken) == 0 && thread != 0) {
                LockSupport.unpark(caller);
            }
        }

        private void attempt(int thread, int job) {
            try {
                if (monitor.isCancelled()) {
                    throw new CancellationException();
                }
                if (thread == 0) {
                    monitor.progress((double) (jobs - 1 - shares.left()) / jobs);
                }
                task.run(thread, job);
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
        }
    }
}
