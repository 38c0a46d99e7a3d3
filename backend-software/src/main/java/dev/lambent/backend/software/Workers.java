package dev.lambent.backend.software;

import dev.lambent.backend.Monitor;
import java.util.concurrent.*;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares numbered jobs among the calling thread and some helpers. */
final class Workers {
    private final @Nullable Worker[] workers;
    private final ExecutorService helpers;

    Workers(int count) {
        workers = new Worker[count];
        helpers = Executors.newFixedThreadPool(Math.max(1, count - 1), task -> {
            Thread thread = new Thread(task, "lambent-software");
            thread.setDaemon(true);
            return thread;
        });
    }

    int count() {
        return workers.length;
    }

    /**
     * Runs every job and returns when all threads are idle again, even after a failure.
     *
     * @param from the progress before the first job
     * @param to the progress after the last
     */
    void run(int jobs, Monitor monitor, double from, double to, ObjIntConsumer<Worker> task) {
        AtomicInteger next = new AtomicInteger();
        IntConsumer drain = thread -> {
            try {
                Worker worker = worker(thread);
                for (int job = next.getAndIncrement(); job < jobs; job = next.getAndIncrement()) {
                    if (monitor.isCancelled()) {
                        throw new CancellationException();
                    }
                    if (thread == 0) {
                        monitor.progress(from + (to - from) * job / jobs);
                    }
                    task.accept(worker, job);
                }
            } finally {
                next.set(jobs);
            }
        };
        CompletableFuture<?>[] started = IntStream.range(1, Math.min(jobs, workers.length))
                .mapToObj(thread -> CompletableFuture.runAsync(() -> drain.accept(thread), helpers))
                .toArray(CompletableFuture<?>[]::new);
        CompletableFuture<@Nullable Throwable> helped =
                CompletableFuture.allOf(started).handle((done, failure) -> failure == null ? null : failure.getCause());
        Throwable failure;
        try {
            drain.accept(0);
        } finally {
            failure = helped.join();
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        monitor.progress(to);
    }

    private Worker worker(int thread) {
        Worker worker = workers[thread];
        if (worker == null) {
            worker = new Worker();
            workers[thread] = worker;
        }
        return worker;
    }

    void forgetFrame() {
        for (Worker worker : workers) {
            if (worker != null) {
                worker.forgetFrame();
            }
        }
    }

    void close() {
        helpers.shutdown();
    }
}
