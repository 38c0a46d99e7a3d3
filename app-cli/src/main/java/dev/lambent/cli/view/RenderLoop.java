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
final class RenderLoop implements AutoCloseable {
    /**
     * The first picture of a request may run this long after another has come. Otherwise a drag, which sends requests
     * faster than they can be drawn, would show nothing.
     */
    private static final long GRACE_NANOS = 400_000_000;

    private static final long POLL_MILLIS = 200;

    private final ViewerHost host;
    private final Listener listener;
    private final SceneReloader reloader;
    private final Diagnostics diagnostics;
    private final List<ViewportRenderer> viewports = new ArrayList<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> daemon(work, "lambent-view"));
    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(work -> daemon(work, "lambent-watch"));
    private final AtomicBoolean stale = new AtomicBoolean();
    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private volatile @Nullable ViewRequest latest;
    private volatile boolean closed;
    private @Nullable PluginCatalog catalog;
    private List<String> errors = List.of();

    /** Receives frames, progress and status, on any thread. */
    interface Listener {
        void reading(Path file);

        void report(RenderStatus report);

        void show(int side, DisplayImage picture);

        void progress(double fraction);

        void warn(String message);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Polling has no result, and ends with the executor.
    RenderLoop(ViewerHost host, Plugins plugins, Listener listener) {
        this.host = host;
        this.listener = listener;
        diagnostics = message -> {
            listener.warn(message);
            if (logged.add(message)) {
                host.log().warn(message);
            }
        };
        reloader = new SceneReloader(host, plugins, diagnostics);
        watcher.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Replaces the current request, and cancels its frame. It returns at once. */
    void submit(ViewRequest request) {
        latest = request;
        wake();
    }

    /** Reads the scene again. */
    void reload() {
        reloader.expire();
        wake();
    }

    private void poll() {
        if (reloader.poll()) {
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
        ViewRequest request = latest;
        if (request == null || closed) {
            return;
        }
        try {
            reloader.refresh(request, () -> listener.reading(request.file()));
            reloader.loaded()
                    .filter(loaded -> loaded.file().equals(request.file()))
                    .ifPresent(loaded -> restart(loaded, request));
            do {
                report(request, Optional.empty());
            } while (drawNext());
        } catch (RuntimeException | Error failure) {
            report(request, Optional.of(failure));
        }
    }

    private void restart(LoadedScene loaded, ViewRequest request) {
        int kept = loaded.catalog().equals(catalog) ? request.viewportEdits().size() : 0;
        while (viewports.size() > kept) {
            viewports.remove(viewports.size() - 1).close();
        }
        catalog = loaded.catalog();
        for (int side = 0; side < request.viewportEdits().size(); side++) {
            if (side == viewports.size()) {
                viewports.add(new ViewportRenderer(loaded.catalog().plugins(), diagnostics));
            }
            viewports.get(side).restart(loaded, request, request.viewportEdits().get(side));
        }
    }

    /** Draws one level of the viewport that is least refined, and returns whether any had work left. */
    private boolean drawNext() {
        Optional<ViewportRenderer> lagging = viewports.stream()
                .filter(viewport -> viewport.hasWork() && !closed && (viewport.isFresh() || !stale.get()))
                .min(Comparator.comparingDouble(ViewportRenderer::done));
        if (lagging.isEmpty()) {
            return false;
        }
        ViewportRenderer viewport = lagging.get();
        long safeUntil = System.nanoTime() + (viewport.isFresh() ? GRACE_NANOS : 0);
        Optional<DisplayImage> picture = viewport.draw(new Monitor() {
            @Override
            public void progress(double fraction) {
                listener.progress(fraction);
            }

            @Override
            public boolean isCancelled() {
                return closed || (stale.get() && System.nanoTime() - safeUntil >= 0);
            }
        });
        picture.ifPresent(drawn -> listener.show(viewports.indexOf(viewport), drawn));
        return picture.isPresent() || !stale.get();
    }

    private void report(ViewRequest request, Optional<Throwable> unexpected) {
        List<String> now = new ArrayList<>();
        Stream.concat(
                        Stream.concat(unexpected.stream(), reloader.failure().stream()),
                        viewports.stream().flatMap(viewport -> viewport.failure().stream()))
                .forEach(failure -> {
                    String message = host.describe(failure);
                    if (!now.contains(message) && now.add(message) && !errors.contains(message)) {
                        host.log().warn(message);
                    }
                });
        errors = List.copyOf(now);
        listener.report(new RenderStatus(
                request,
                reloader.loaded(),
                viewports.stream().map(ViewportRenderer::plan).toList(),
                errors,
                unexpected.isEmpty() && viewports.stream().anyMatch(ViewportRenderer::hasWork)));
    }

    /** Cancels the work, and gives it a moment to release its threads and OpenGL contexts. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        watcher.shutdownNow();
        worker.execute(() -> {
            viewports.forEach(ViewportRenderer::close);
            reloader.close();
        });
        worker.shutdown();
        try {
            worker.awaitTermination(3, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
