package dev.lambent.batch;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.RenderSettings;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Works through a batch on the threads of this process. */
public final class LocalRun {
    /** Frames are drawn one at a time on all cores, so few more models are needed to fill the gaps. */
    private static final int MOST_JOBS = 8;

    /** How long results gather before they are committed together, and so about how much work a kill loses. */
    private static final long GROUP_MILLIS = 250;

    private LocalRun() {}

    /**
     * Brings a batch up to date. A plugin or a driver can crash the process, so the models that an earlier one died with come
     * last, one at a time, and the longest untried first.
     */
    public static void run(BatchLedger batch, Worker worker, BatchSpec spec, Monitor monitor, Diagnostics log) {
        try {
            drawAll(batch, worker, spec, monitor, log);
        } catch (StorageException full) {
            // Staged files are deleted, as the disk may be full.
            batch.folder().sweep();
            throw full;
        }
    }

    private static void drawAll(BatchLedger batch, Worker worker, BatchSpec spec, Monitor monitor, Diagnostics log) {
        CrashMarkers marks = new CrashMarkers(batch.folder());
        Map<BatchItem, FileTime> abandoned = new HashMap<>();
        batch.items().forEach(item -> marks.abandoned(item).ifPresent(time -> abandoned.put(item, time)));
        BlockingQueue<Optional<Result>> finished = new LinkedBlockingQueue<>();
        Consumer<BatchItem> work =
                item -> marks.holding(item, () -> finished.add(worker.update(item, batch.previous(item))));
        Runnable commit = () -> {
            List<Optional<Result>> group = new ArrayList<>();
            finished.drainTo(group);
            batch.record(group);
            monitor.progress(batch.progress());
        };
        int jobs = spec.options().get(BatchSettings.JOBS);
        int threads = spec.defaults().overriddenBy(spec.overrides()).get(RenderSettings.THREADS);
        inParallel(
                batch.items().stream()
                        .filter(item -> !abandoned.containsKey(item))
                        .toList(),
                jobs > 0
                        ? jobs
                        : Math.min(threads > 0 ? threads : Runtime.getRuntime().availableProcessors() + 1, MOST_JOBS),
                work,
                commit);
        if (!abandoned.isEmpty()) {
            batch.writeContactSheet();
        }
        abandoned.entrySet().stream().sorted(Map.Entry.comparingByValue()).forEach(entry -> {
            log.warn(Origin.of(entry.getKey().input()).describe("trying again; an earlier run ended with it in hand"));
            work.accept(entry.getKey());
            commit.run();
        });
    }

    /** After a failure no more is started, and running models are finished: an interrupt would close the journal. */
    private static void inParallel(List<BatchItem> items, int jobs, Consumer<BatchItem> work, Runnable commit) {
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            try {
                for (int index = next.getAndIncrement(); index < items.size(); index = next.getAndIncrement()) {
                    work.accept(items.get(index));
                }
            } finally {
                next.set(items.size());
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        List<Future<?>> loops = new ArrayList<>();
        for (int job = 0; job < jobs; job++) {
            loops.add(threads.submit(loop));
        }
        threads.shutdown();
        try {
            try {
                for (boolean done = false; !done; ) {
                    done = threads.awaitTermination(GROUP_MILLIS, TimeUnit.MILLISECONDS);
                    commit.run();
                }
            } catch (RuntimeException | Error failure) {
                next.set(items.size());
                threads.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
                throw failure;
            }
            for (Future<?> ended : loops) {
                ended.get();
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (InterruptedException interrupt) {
            next.set(items.size());
            Thread.currentThread().interrupt();
            throw new LambentException("the batch was interrupted", interrupt);
        }
    }
}
