package dev.lambent.cli.view;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Does what the user asked for and would freeze the window, such as saving, one thing after another. */
final class BackgroundWork implements AutoCloseable {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final ViewerHost host;
    private final Consumer<Runnable> eventThread;
    private final Consumer<String> failed;

    /** Takes what runs something on the event thread, and what is told there of a failure. */
    BackgroundWork(ViewerHost host, Consumer<Runnable> eventThread, Consumer<String> failed) {
        this.host = host;
        this.eventThread = eventThread;
        this.failed = failed;
    }

    /** Does some work, and then on the event thread what the work returns. */
    void run(Supplier<Runnable> work) {
        worker.execute(() -> {
            try {
                eventThread.accept(work.get());
            } catch (RuntimeException | Error failure) {
                String message = host.describe(failure);
                host.log().warn(message);
                eventThread.accept(() -> failed.accept(message));
            }
        });
    }

    /** Waits for all work to end. */
    @Override
    public void close() {
        worker.shutdown();
        try {
            if (!worker.awaitTermination(1, TimeUnit.SECONDS)) {
                host.log().warn("still finishing a file to save; interrupt to give it up");
                worker.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
