package dev.lambent.batch;

import dev.lambent.Renderer;
import dev.lambent.internal.Turns;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A renderer that draws one model at a time, each within its deadline. */
final class SharedRenderer {
    /** How long work may take to notice that its time is up. */
    private static final double GRACE_SECONDS = 2;

    private static final int POLL_MILLIS = 100;

    final Renderer renderer;

    /** Held for all views of a model, so that they share one prepared scene. */
    final Turns turns = new Turns();

    private volatile boolean stuck;

    SharedRenderer(Renderer renderer) {
        this.renderer = renderer;
    }

    /** Returns whether work that would not stop may still hold this renderer, so that all other work has to leave it. */
    boolean isStuck() {
        return stuck;
    }

    /**
     * Does some work on a thread of its own. Java cannot stop a thread, so one that ignores its deadline is left behind.
     *
     * @throws CancellationException if the time is up, or the calling thread is interrupted
     */
    <T> T run(Deadline deadline, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = start(task);
        try {
            while (!task.isDone() && !deadline.isOverBy(GRACE_SECONDS)) {
                thread.join(POLL_MILLIS);
            }
            if (task.isDone()) {
                return task.get();
            }
            stuck = true;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
        deadline.end();
        throw new CancellationException();
    }

    /** Closing waits for the current frame, which may never end. */
    void close() {
        if (stuck) {
            start(renderer::close);
        } else {
            renderer.close();
        }
    }

    private static Thread start(Runnable work) {
        Thread thread = new Thread(work, "lambent-model");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
