package dev.lambent.settings;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Spreads a loop over the cores, within the setting {@code threads} of the load, frame or save that the thread is on. */
@API(status = API.Status.EXPERIMENTAL)
public final class Parallel {
    /** The most threads for a loop that starts on this one. Where it is not set, that is one for each core. */
    private static final ThreadLocal<@Nullable Integer> MOST = new ThreadLocal<>();

    private Parallel() {}

    /** Returns the number of threads that some settings allow. */
    public static int threads(Settings settings) {
        int given = settings.get(RenderSettings.THREADS);
        return given > 0 ? given : Runtime.getRuntime().availableProcessors();
    }

    /** Returns the result of some work, whose loops keep to the settings. */
    public static <T> T within(Settings settings, Supplier<T> work) {
        return settings.get(RenderSettings.THREADS) > 0 ? limitedTo(threads(settings), work) : work.get();
    }

    private static <T> T limitedTo(int threads, Supplier<T> work) {
        Integer outer = MOST.get();
        MOST.set(outer == null ? threads : Math.min(outer, threads));
        try {
            return work.get();
        } finally {
            MOST.set(outer);
        }
    }

    /** Runs a task for each index from 0 up to the count, in any order. */
    public static void forEach(int count, IntConsumer task) {
        Integer most = MOST.get();
        if (most == null) {
            IntStream.range(0, count).parallel().forEach(task);
            return;
        }
        // Each share takes the next index until none is left. A loop within it gets no further thread.
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(most, count))
                .parallel()
                .forEach(share -> limitedTo(count == 1 ? most : 1, () -> {
                    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                        task.accept(index);
                    }
                    return share;
                }));
    }

    /** Returns a result for each index from 0 up to the count, in their order. */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, index -> results.set(index, task.apply(index)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
