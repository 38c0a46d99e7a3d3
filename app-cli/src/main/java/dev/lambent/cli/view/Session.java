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
final class Session implements AutoCloseable {
    private final Host host;
    private final Engine engine;
    private final ExecutorService saving = Executors.newSingleThreadExecutor();
    private final List<Runnable> observers = new ArrayList<>();
    private final Map<Integer, Picture> pictures = new HashMap<>();
    private final Catalog firstCatalog;
    private Request request;
    private Report report;

    /** What to go back to if the file that is being opened cannot be read. */
    private @Nullable Request fallback;

    private int side;
    private double divider = 0.5;
    private String notice = "";
    private String complaint = "";
    private volatile double progress;

    Session(Path file, Plugins plugins, Host host) {
        this.host = host;
        firstCatalog = new Catalog(plugins);
        request = Request.of(file, new Size(1, 1));
        report = new Report(request, Optional.empty(), List.of(), List.of(), true);
        engine = new Engine(host, plugins, new Relay());
    }

    /** Runs something after every change. */
    void observe(Runnable observer) {
        observers.add(observer);
    }

    Request request() {
        return request;
    }

    Optional<Document> document() {
        return report.document();
    }

    Catalog catalog() {
        return document().map(Document::catalog).orElse(firstCatalog);
    }

    /** Returns the side that the controls change. */
    int side() {
        return side;
    }

    boolean isSplit() {
        return request.looks().size() > 1;
    }

    double divider() {
        return divider;
    }

    Look look() {
        return request.looks().get(side);
    }

    /** Returns the settings of a side, with the user's changes. */
    Settings settings(int which) {
        Settings given = document()
                .map(Document::settings)
                .orElseGet(() -> host.defaults().overriddenBy(host.overrides()));
        return Document.changed(
                Document.changed(given, request.shared()),
                request.looks().get(which).settings());
    }

    Optional<Director.Plan> plan() {
        List<Optional<Director.Plan>> plans = report.plans();
        return plans.isEmpty() ? Optional.empty() : plans.get(Math.min(side, plans.size() - 1));
    }

    Optional<Picture> picture(int which) {
        return Optional.ofNullable(pictures.get(which));
    }

    boolean isBusy() {
        return report.busy() || !report.request().equals(request);
    }

    /** Returns how much of the step in hand is done. */
    double progress() {
        return progress;
    }

    /** Returns the latest news or warning; empty if there is none. */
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
        fallback = fallback == null && document().isPresent() ? request : fallback;
        complaint = "";
        submit(request.opening(file));
        reload();
    }

    void reload() {
        engine.reload();
    }

    /** Moves the camera, once there is one. */
    void move(BiFunction<Camera, Director.Plan, Camera> motion) {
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
            Request changed = request.sharing(setting, text);
            submit(Catalog.VIEWPOINT.contains(setting) ? changed.seenFrom(null) : changed);
        } else {
            change(look().with(setting, text));
        }
    }

    void change(Look look) {
        List<Look> looks = new ArrayList<>(request.looks());
        looks.set(side, look);
        complaint = "";
        submit(request.with(looks));
    }

    /** Splits the view into two that start alike, or keeps only the side that the controls change. */
    void toggleSplit() {
        List<Look> looks = isSplit() ? List.of(look()) : List.of(look(), look());
        side = looks.size() - 1;
        pictures.remove(1);
        submit(request.with(looks));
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
        List<Picture> shown = IntStream.range(0, request.looks().size())
                .mapToObj(this::picture)
                .flatMap(Optional::stream)
                .toList();
        if (shown.isEmpty()) {
            complain("there is no picture to save yet");
            return;
        }
        Snapshot snapshot = new Snapshot(document().orElseThrow(), shown, divider);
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

    private void submit(Request changed) {
        if (!changed.equals(request)) {
            request = changed;
            engine.submit(changed);
        }
        announce();
    }

    private void receive(Report news) {
        report = news;
        notice = notice.startsWith("Reading ") ? "" : notice;
        Request before = fallback;
        if (before != null && news.request().file().equals(request.file())) {
            fallback = null;
            if (news.document()
                    .filter(read -> read.file().equals(request.file()))
                    .isEmpty()) {
                complaint = String.join("\n", news.errors());
                side = Math.min(side, before.looks().size() - 1);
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
        engine.close();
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

    /** Brings the engine's news to the event thread. */
    private final class Relay implements Engine.Audience {
        @Override
        public void reading(Path file) {
            later(() -> notice = "Reading " + file + "\u2026");
        }

        @Override
        public void report(Report news) {
            progress = 0;
            later(() -> receive(news));
        }

        @Override
        public void show(int which, Picture picture) {
            later(() -> {
                if (which < request.looks().size()) {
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
