package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Settings;
import java.time.Duration;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Runs jobs in decoder processes, one job in each at a time, and keeps a process for a while after a job went well. */
final class DecoderPool {
    private static final long POLL_MILLIS = 20;

    private static final DecoderPool SHARED = new DecoderPool(
            ChildWorker.class, Math.max(2, Runtime.getRuntime().availableProcessors()), Duration.ofSeconds(10));

    private final Class<?> worker;
    private final Semaphore places;
    private final Duration patience;
    private final Deque<Rest> idle = new ConcurrentLinkedDeque<>();

    /** An exiting JVM waits 0.3 s for the threads that watch a live child, so idle children are ended first. */
    private final Thread exitHook = new Thread(this::closeIdle, "lambent-decoder-exit");

    private boolean hooked;

    /** One spell of idleness. It equals no other, so its timer cannot end a later spell of the same child. */
    private static final class Rest {
        final ChildProcess child;

        Rest(ChildProcess child) {
            this.child = child;
        }
    }

    /** Takes the class that children run, the most that there may be, and how long each may stay idle. */
    DecoderPool(Class<?> worker, int size, Duration patience) {
        this.worker = worker;
        places = new Semaphore(size, true);
        this.patience = patience;
    }

    /** Runs a job in the pool that all loads share. */
    static <T> T decode(Job job, Wire.Parser<T> parser, Origin origin, ReadContext context) {
        return SHARED.run(job, parser, origin, context.settings(), context.monitor());
    }

    <T> T run(Job job, Wire.Parser<T> parser, Origin origin, Settings settings, Monitor monitor) {
        Allowance allowance = Allowance.of(job.input().limit(), job.declaredBytes(), settings);
        awaitPlace(monitor);
        try {
            Exchange exchange = new Exchange(takeIdle(), worker, job, allowance, monitor, origin);
            // Even after an orderly refusal, a library's memory may be spoilt for the next file.
            boolean sound = false;
            try {
                T result = exchange.run(parser);
                sound = !exchange.isBloated();
                return result;
            } finally {
                if (sound) {
                    keep(exchange.child());
                } else {
                    exchange.child().close();
                }
            }
        } finally {
            places.release();
        }
    }

    private void awaitPlace(Monitor monitor) {
        while (true) {
            monitor.check();
            try {
                if (places.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    return;
                }
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Takes the child that worked last, so that spare ones stay idle and go. */
    private Optional<ChildProcess> takeIdle() {
        for (Rest rest = idle.pollFirst(); rest != null; rest = idle.pollFirst()) {
            if (rest.child.isUsable()) {
                return Optional.of(rest.child);
            }
            rest.child.close();
        }
        return Optional.empty();
    }

    private void keep(ChildProcess child) {
        Rest rest = new Rest(child);
        idle.addFirst(rest);
        updateHook();
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (idle.remove(rest)) {
                        child.close();
                    }
                    updateHook();
                });
    }

    private void closeIdle() {
        for (Rest rest = idle.pollFirst(); rest != null; rest = idle.pollFirst()) {
            rest.child.close();
        }
    }

    /** A hook that stayed would keep Lambent's class loader alive in a server that has unloaded it. */
    private synchronized void updateHook() {
        try {
            if (hooked && idle.isEmpty()) {
                Runtime.getRuntime().removeShutdownHook(exitHook);
                hooked = false;
            } else if (!hooked && !idle.isEmpty()) {
                Runtime.getRuntime().addShutdownHook(exitHook);
                hooked = true;
            }
        } catch (IllegalStateException exiting) {
            // The children end by themselves when this process does.
        }
    }
}
