package dev.lambent.batch;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Works through a batch on the threads of this process. */
public final class LocalRun {
    /** Frames are drawn one at a time on all cores, so few more models are needed to fill the gaps. */
    private static final int MOST_JOBS = 8;

    private LocalRun() {}

    /**
     * Brings a batch up to date. A native decoder can crash the process, so the models that an earlier one died with come
     * last, one at a time, and the longest untried first.
     */
    public static void run(Batch batch, Worker worker, Recipe recipe, Monitor monitor, Diagnostics log) {
        InHand marks = new InHand(batch.folder());
        Map<Item, FileTime> abandoned = new HashMap<>();
        batch.items().forEach(item -> marks.abandoned(item).ifPresent(time -> abandoned.put(item, time)));
        Consumer<Item> work = item -> {
            marks.holding(item, () -> batch.record(worker.update(item, batch.previous(item))));
            monitor.progress(batch.progress());
        };
        int jobs = recipe.options().get(BatchSettings.JOBS);
        inParallel(
                batch.items().stream()
                        .filter(item -> !abandoned.containsKey(item))
                        .toList(),
                jobs > 0 ? jobs : Math.min(Runtime.getRuntime().availableProcessors() + 1, MOST_JOBS),
                work);
        if (!abandoned.isEmpty()) {
            batch.writeContactSheet();
        }
        abandoned.entrySet().stream().sorted(Map.Entry.comparingByValue()).forEach(entry -> {
            log.warn(Origin.of(entry.getKey().input()).describe("trying again; an earlier run ended with it in hand"));
            work.accept(entry.getKey());
        });
    }

    /** After a failure no more is started, and what is in hand is finished: an interrupt would close the journal. */
    private static void inParallel(List<Item> items, int jobs, Consumer<Item> work) {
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
        List<Throwable> failures = new ArrayList<>();
        for (Future<?> running : loops) {
            try {
                running.get();
            } catch (ExecutionException failure) {
                failures.add(failure);
            } catch (InterruptedException interrupt) {
                next.set(items.size());
                Thread.currentThread().interrupt();
                throw new LambentException("the batch was interrupted", interrupt);
            }
        }
        if (!failures.isEmpty()) {
            Throwable first = failures.get(0);
            throw first.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(first);
        }
    }
}
