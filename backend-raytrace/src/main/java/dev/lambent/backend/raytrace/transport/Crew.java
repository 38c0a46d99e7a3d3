package dev.lambent.backend.raytrace.transport;

import dev.lambent.diagnostics.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of a device. */
public final class Crew implements AutoCloseable {
    final ForkJoinPool pool;

    /** Starts no thread until there is work. */
    public Crew(int threads) {
        pool = new ForkJoinPool(threads);
    }

    /** Returns the number of threads. */
    public int size() {
        return pool.getParallelism();
    }

    /** Runs numbered jobs, and returns when all threads are idle again, even after a failure. */
    void run(int jobs, Monitor monitor, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntConsumer drain = thread -> {
            try {
                for (int number = next.getAndIncrement(); number < jobs; number = next.getAndIncrement()) {
                    if (monitor.isCancelled()) {
                        throw new CancellationException();
                    }
                    if (thread == 0) {
                        monitor.progress((double) number / jobs);
                    }
                    job.accept(number);
                }
            } catch (RuntimeException | Error thrown) {
                next.set(jobs);
                failure.compareAndSet(null, thrown);
            }
        };
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int thread = 1; thread < Math.min(jobs, size()); thread++) {
            int own = thread;
            helpers.add(pool.submit(() -> drain.accept(own)));
        }
        drain.accept(0);
        helpers.forEach(ForkJoinTask::quietlyJoin);
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        monitor.progress(1);
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
