package dev.lambent.backend.opengl;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** One thread that runs tasks while their callers wait, for libraries that tie their state to a thread. */
final class ConfinedThread implements AutoCloseable {
    /** Drivers compile shaders recursively on the caller's stack, and a native overflow ends the process. */
    private static final long STACK_BYTES = 64L << 20;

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
        try {
            return CompletableFuture.supplyAsync(task, executor).join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
        }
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
