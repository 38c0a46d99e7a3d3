package dev.lambent.backend.opengl;

import dev.lambent.diagnostics.Monitor;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** One thread that runs tasks while their callers wait, for libraries that tie their state to a thread. */
final class ConfinedThread implements AutoCloseable {
    /** Drivers compile shaders recursively on the caller's stack, and a native overflow ends the process. */
    private static final long STACK_BYTES = 64L << 20;

    private static final int POLL_MILLIS = 20;

    /** A task that asks the monitor itself has a second to notice. */
    private static final int GRACE_POLLS = 50;

    private final ExecutorService executor;

    ConfinedThread(String name) {
        executor = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(null, task, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Returns the task's result, or throws what it threw. */
    <T> T call(Supplier<T> task) {
        return resultOf(CompletableFuture.supplyAsync(task, executor));
    }

    /**
     * Does the same, but stops waiting soon after a monitor cancels. The task then goes on alone.
     *
     * @throws TimeoutException if it is left behind
     */
    <T> T call(Supplier<T> task, Monitor monitor) throws TimeoutException {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(task, executor);
        boolean interrupted = false;
        for (int late = 0;
                late < GRACE_POLLS && !result.isDone();
                late += interrupted || monitor.isCancelled() ? 1 : 0) {
            try {
                result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException interrupt) {
                interrupted = true;
            } catch (TimeoutException | ExecutionException pendingOrFailed) {
                // The loop's condition tells them apart.
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (!result.isDone()) {
            throw new TimeoutException();
        }
        return resultOf(result);
    }

    private static <T> T resultOf(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
        }
    }

    /** Runs a last task once the thread is free, without waiting for it. */
    void closeAfter(Runnable task) {
        executor.execute(task);
        close();
    }

    void run(Runnable task) {
        call(() -> {
            task.run();
            return true;
        });
    }

    @Override
    public void close() {
        executor.shutdown();
    }
}
