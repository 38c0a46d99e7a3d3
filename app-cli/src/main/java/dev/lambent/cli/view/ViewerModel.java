package dev.lambent.cli.view;

import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The state of the window, and what the user can do to it. All but {@link #close} belongs to the event thread. */
final class ViewerModel implements AutoCloseable {
    private final ViewerHost host;
    private final RenderLoop renderLoop;
    private final ExecutorService saving = Executors.newSingleThreadExecutor();
    private final List<Runnable> observers = new ArrayList<>();
    private final Map<Integer, DisplayImage> pictures = new HashMap<>();
    private final PluginCatalog firstCatalog;
    private ViewRequest request;
    private RenderStatus report;

    /** What to go back to if the file that is being opened cannot be read. */
    private @Nullable ViewRequest fallback;

    private int side;
    private double divider = 0.5;
    private String notice = "";
    private String complaint = "";
    private volatile double progress;

    ViewerModel(Path file, Plugins plugins, ViewerHost host) {
        this.host = host;
        firstCatalog = new PluginCatalog(plugins);
        request = ViewRequest.of(file, new Size(1, 1));
        report = new RenderStatus(request, Optional.empty(), List.of(), List.of(), true);
        renderLoop = new RenderLoop(host, plugins, new EventThreadListener());
    }

    /** Runs something after every change. */
    void observe(Runnable observer) {
        observers.add(observer);
    }

    ViewRequest request() {
        return request;
    }

    Optional<LoadedScene> loaded() {
        return report.loaded();
    }

    PluginCatalog catalog() {
        return loaded().map(LoadedScene::catalog).orElse(firstCatalog);
    }

    /** Returns the side that the controls change. */
    int side() {
        return side;
    }

    boolean isSplit() {
        return request.viewportEdits().size() > 1;
    }

    double divider() {
        return divider;
    }

    ViewportEdits edits() {
        return request.viewportEdits().get(side);
    }

    /** Returns the settings of a side, with the user's changes. */
    Settings settings(int which) {
        Settings given = loaded().map(LoadedScene::settings)
                .orElseGet(() -> host.defaults().overriddenBy(host.overrides()));
        return LoadedScene.changed(
                LoadedScene.changed(given, request.shared()),
                request.viewportEdits().get(which).settings());
    }

    Optional<ViewportPlanner.Plan> plan() {
        List<Optional<ViewportPlanner.Plan>> plans = report.plans();
        return plans.isEmpty() ? Optional.empty() : plans.get(Math.min(side, plans.size() - 1));
    }

    Optional<DisplayImage> picture(int which) {
        return Optional.ofNullable(pictures.get(which));
    }

    boolean isBusy() {
        return report.busy() || !report.request().equals(request);
    }

    /** Returns the progress of the frame that is being drawn, from 0 to 1. */
    double progress() {
        return progress;
    }

    /** Returns the latest status message or warning; empty if there is none. */
    String notice() {
        return notice;
    }

    List<String> errors() {
        return Stream.concat(Stream.of(complaint), report.errors().stream())
                .filter(message -> !message.isEmpty())
                .distinct()
                .toList();
    }

    /** Shows why something that the user asked for was not done, until the next change; empty text ends that. */
    void complain(String message) {
        complaint = message;
        announce();
    }

    void resize(Size size) {
        submit(request.resized(size));
    }

    void open(Path file) {
        fallback = fallback == null && loaded().isPresent() ? request : fallback;
        complaint = "";
        submit(request.opening(file));
        reload();
    }

    void reload() {
        renderLoop.reload();
    }

    /** Moves the camera, once there is one. */
    void move(BiFunction<Camera, ViewportPlanner.Plan, Camera> motion) {
        if (fallback == null) {
            plan().ifPresent(plan ->
                    submit(request.seenFrom(motion.apply(request.camera().orElse(plan.home()), plan))));
        }
    }

    void resetCamera() {
        submit(request.seenFrom(null));
    }

    /** Changes a setting, or for null takes the change back. */
    void set(String setting, @Nullable String text) {
        if (catalog().isShared(setting)) {
            complaint = "";
            ViewRequest changed = request.sharing(setting, text);
            submit(PluginCatalog.VIEWPOINT.contains(setting) ? changed.seenFrom(null) : changed);
        } else {
            change(edits().with(setting, text));
        }
    }

    void change(ViewportEdits edits) {
        List<ViewportEdits> viewportEdits = new ArrayList<>(request.viewportEdits());
        viewportEdits.set(side, edits);
        complaint = "";
        submit(request.with(viewportEdits));
    }

    /** Splits the view into two that start alike, or keeps only the side that the controls change. */
    void toggleSplit() {
        List<ViewportEdits> viewportEdits = isSplit() ? List.of(edits()) : List.of(edits(), edits());
        side = viewportEdits.size() - 1;
        pictures.remove(1);
        submit(request.with(viewportEdits));
    }

    void select(int which) {
        side = which;
        announce();
    }

    void divideAt(double share) {
        divider = Math.max(0, Math.min(1, share));
        announce();
    }

    /** Writes what is shown, on a thread of its own. */
    void save(Path file) {
        List<DisplayImage> shown = IntStream.range(0, request.viewportEdits().size())
                .mapToObj(this::picture)
                .flatMap(Optional::stream)
                .toList();
        if (shown.isEmpty()) {
            complain("there is no picture to save yet");
            return;
        }
        Screenshot snapshot = new Screenshot(loaded().orElseThrow(), shown, divider);
        notice = "Saving " + file + "\u2026";
        complain("");
        saving.execute(() -> {
            try {
                snapshot.save(file, host.log());
                later(() -> notice = "Saved " + file);
            } catch (RuntimeException | Error failure) {
                String message = host.describe(failure);
                host.log().warn(message);
                later(() -> {
                    notice = "";
                    complaint = message;
                });
            }
        });
    }

    private void submit(ViewRequest changed) {
        if (!changed.equals(request)) {
            request = changed;
            renderLoop.submit(changed);
        }
        announce();
    }

    private void receive(RenderStatus news) {
        report = news;
        notice = notice.startsWith("Reading ") ? "" : notice;
        ViewRequest before = fallback;
        if (before != null && news.request().file().equals(request.file())) {
            fallback = null;
            if (news.loaded().filter(read -> read.file().equals(request.file())).isEmpty()) {
                complaint = String.join("\n", news.errors());
                side = Math.min(side, before.viewportEdits().size() - 1);
                submit(before.resized(request.size()));
            }
        }
    }

    private void later(Runnable change) {
        SwingUtilities.invokeLater(() -> {
            change.run();
            announce();
        });
    }

    private void announce() {
        observers.forEach(Runnable::run);
    }

    /** Stops drawing, and waits for the pictures that are being saved. */
    @Override
    public void close() {
        renderLoop.close();
        saving.shutdown();
        try {
            if (!saving.awaitTermination(1, TimeUnit.SECONDS)) {
                host.log().warn("still finishing a picture to save; interrupt to give it up");
                saving.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Forwards the render loop's callbacks to Swing's event thread. */
    private final class EventThreadListener implements RenderLoop.Listener {
        @Override
        public void reading(Path file) {
            later(() -> notice = "Reading " + file + "\u2026");
        }

        @Override
        public void report(RenderStatus news) {
            progress = 0;
            later(() -> receive(news));
        }

        @Override
        public void show(int which, DisplayImage picture) {
            later(() -> {
                if (which < request.viewportEdits().size()) {
                    pictures.put(which, picture);
                }
            });
        }

        @Override
        public void progress(double fraction) {
            progress = fraction;
        }

        @Override
        public void warn(String message) {
            later(() -> notice = "Warning: " + message);
        }
    }
}
