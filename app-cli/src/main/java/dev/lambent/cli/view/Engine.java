package dev.lambent.cli.view;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.plugin.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The thread that reads and draws. It only ever works on the latest request. */
final class Engine implements AutoCloseable {
    /**
     * The first picture of a request may run this long after another has come. Otherwise a drag, which sends requests
     * faster than they can be drawn, would show nothing.
     */
    private static final long GRACE_NANOS = 400_000_000;

    private static final long POLL_MILLIS = 200;

    private final Host host;
    private final Audience audience;
    private final Library library;
    private final Diagnostics diagnostics;
    private final List<Easel> easels = new ArrayList<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> daemon(work, "lambent-view"));
    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(work -> daemon(work, "lambent-watch"));
    private final AtomicBoolean stale = new AtomicBoolean();
    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Request latest;
    private volatile boolean closed;
    private @Nullable Catalog catalog;
    private List<String> errors = List.of();

    /** Hears of the work, on any thread. */
    interface Audience {
        void reading(Path file);

        void report(Report report);

        void show(int side, Picture picture);

        void progress(double fraction);

        void warn(String message);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Polling has no result, and ends with the executor.
    Engine(Host host, Plugins plugins, Audience audience) {
        this.host = host;
        this.audience = audience;
        diagnostics = message -> {
            audience.warn(message);
            if (logged.add(message)) {
                host.log().warn(message);
            }
        };
        library = new Library(host, plugins, diagnostics);
        watcher.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Drops what is being drawn in favour of this. It returns at once. */
    void submit(Request request) {
        latest = request;
        wake();
    }

    /** Reads the scene again. */
    void reload() {
        library.expire();
        wake();
    }

    private void poll() {
        if (library.poll()) {
            wake();
        }
    }

    private synchronized void wake() {
        if (!closed && !stale.getAndSet(true)) {
            worker.execute(this::work);
        }
    }

    private void work() {
        stale.set(false);
        Request request = latest;
        if (request == null || closed) {
            return;
        }
        try {
            library.refresh(request, () -> audience.reading(request.file()));
            library.document()
                    .filter(document -> document.file().equals(request.file()))
                    .ifPresent(document -> aim(document, request));
            do {
                report(request, Optional.empty());
            } while (drawNext());
        } catch (RuntimeException | Error failure) {
            report(request, Optional.of(failure));
        }
    }

    private void aim(Document document, Request request) {
        int kept = document.catalog().equals(catalog) ? request.looks().size() : 0;
        while (easels.size() > kept) {
            easels.remove(easels.size() - 1).close();
        }
        catalog = document.catalog();
        for (int side = 0; side < request.looks().size(); side++) {
            if (side == easels.size()) {
                easels.add(new Easel(document.catalog().plugins(), diagnostics));
            }
            easels.get(side).aim(document, request, request.looks().get(side));
        }
    }

    /** Draws a step of the side that lags, and returns whether there was one to draw. */
    private boolean drawNext() {
        Optional<Easel> lagging = easels.stream()
                .filter(easel -> easel.hasWork() && !closed && (easel.isFresh() || !stale.get()))
                .min(Comparator.comparingDouble(Easel::done));
        if (lagging.isEmpty()) {
            return false;
        }
        Easel easel = lagging.get();
        long safeUntil = System.nanoTime() + (easel.isFresh() ? GRACE_NANOS : 0);
        Optional<Picture> picture = easel.draw(new Monitor() {
            @Override
            public void progress(double fraction) {
                audience.progress(fraction);
            }

            @Override
            public boolean isCancelled() {
                return closed || (stale.get() && System.nanoTime() - safeUntil >= 0);
            }
        });
        picture.ifPresent(drawn -> audience.show(easels.indexOf(easel), drawn));
        return picture.isPresent() || !stale.get();
    }

    private void report(Request request, Optional<Throwable> unexpected) {
        List<String> now = new ArrayList<>();
        Stream.concat(
                        Stream.concat(unexpected.stream(), library.failure().stream()),
                        easels.stream().flatMap(easel -> easel.failure().stream()))
                .forEach(failure -> {
                    String message = host.describe(failure);
                    if (!now.contains(message) && now.add(message) && !errors.contains(message)) {
                        host.log().warn(message);
                    }
                });
        errors = List.copyOf(now);
        audience.report(new Report(
                request,
                library.document(),
                easels.stream().map(Easel::plan).toList(),
                errors,
                unexpected.isEmpty() && easels.stream().anyMatch(Easel::hasWork)));
    }

    /** Cancels the work, and gives it a moment to release its threads and OpenGL contexts. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        watcher.shutdownNow();
        worker.execute(() -> easels.forEach(Easel::close));
        worker.shutdown();
        try {
            worker.awaitTermination(3, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
