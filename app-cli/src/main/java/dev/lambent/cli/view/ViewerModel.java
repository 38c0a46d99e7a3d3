package dev.lambent.cli.view;

import dev.lambent.internal.Numbers;
import dev.lambent.io.ReaderSettings;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.PartName;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The state of the window, and what the user can do to it. All but {@link #close} belongs to the event thread. */
final class ViewerModel implements AutoCloseable {
    private static final int COMPLAINT_MILLIS = 15_000;

    private final ViewerHost host;
    private final RenderLoop renderLoop;
    private final BackgroundWork background;
    private final List<Runnable> observers = new ArrayList<>();
    private final Map<Integer, DisplayImage> pictures = new HashMap<>();
    private final PluginCatalog firstCatalog;
    private final Timer forgetting = new Timer(COMPLAINT_MILLIS, event -> complain(""));
    private ViewRequest request;
    private RenderStatus report;

    /** What to go back to if the file that is being opened cannot be read. */
    private @Nullable ViewRequest fallback;

    private OptionalInt selected = OptionalInt.empty();
    private boolean walking;
    private int side;
    private double divider = 0.5;
    private String notice = "";
    private String complaint = "";
    private volatile double progress;

    ViewerModel(Path file, Plugins plugins, ViewerHost host) {
        this.host = host;
        forgetting.setRepeats(false);
        background = new BackgroundWork(host, this::later, message -> {
            notice = "";
            complain(message);
        });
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
                .map(BannerText::shortened)
                .distinct()
                .toList();
    }

    /** Shows why something that the user asked for was not done, for a while or until the next change. Empty text ends that. */
    void complain(String message) {
        complaint = message;
        if (!message.isEmpty()) {
            forgetting.restart();
        }
        announce();
    }

    void resize(Size size) {
        submit(request.resized(size));
    }

    void open(Path file) {
        fallback = fallback == null && loaded().isPresent() ? request : fallback;
        selected = OptionalInt.empty();
        walking = false;
        submit(request.opening(file));
        reload();
    }

    void reload() {
        complain("");
        renderLoop.reload();
    }

    /** Moves the camera, once there is one. */
    void move(BiFunction<Camera, ViewportPlanner.Plan, Camera> motion) {
        if (fallback == null) {
            complaint = "";
            plan().ifPresent(plan ->
                    submit(request.seenFrom(motion.apply(request.camera().orElse(plan.home()), plan))));
        }
    }

    void resetCamera() {
        complaint = "";
        walking = false;
        submit(request.seenFrom(null));
    }

    /** Returns whether the camera turns and moves as a person does, instead of going round its target. */
    boolean isWalking() {
        return walking;
    }

    void toggleWalking() {
        walking = !walking;
        if (walking) {
            move((camera, plan) -> WalkControls.enter(camera, plan.summary().bounds()));
        }
        announce();
    }

    /** Poses the file at a second. A camera that frames it stays where it is, or it would follow each movement. */
    void pose(double seconds) {
        boolean framed = request.camera().isEmpty()
                && loaded().filter(read -> read.scene().camera().isEmpty()).isPresent();
        ViewRequest still =
                framed ? request.seenFrom(plan().map(ViewportPlanner.Plan::home).orElse(null)) : request;
        submit(still.sharing(ReaderSettings.TIME.name(), Numbers.format(Math.round(1000 * seconds) / 1000.0)));
    }

    void hide(Set<PartName> parts) {
        submit(request.hiding(parts));
    }

    /** Returns the place of the selected object in the scene. */
    OptionalInt selected() {
        return selected;
    }

    void selectObject(OptionalInt index) {
        List<SceneObject> objects = loaded().map(read -> read.scene().objects()).orElse(List.of());
        selected = index.stream().filter(place -> place < objects.size()).findFirst();
        notice = selected.isPresent() ? Captions.selection(objects, selected.getAsInt()) : "";
        announce();
    }

    /** Selects the object at a place in the picture, from 0, 0 at its top left to 1, 1. */
    void selectAt(double across, double down) {
        picture(side)
                .ifPresent(shown -> background.run(() -> {
                    OptionalInt index = shown.objectAt(across, down);
                    return () -> selectObject(index);
                }));
    }

    void tell(String message) {
        notice = message;
        announce();
    }

    /** Returns a command line that draws what the selected side shows. */
    CommandText commandText() {
        return CommandText.of(request, edits(), host, plan());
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
        write(file, () -> snapshot.save(file, host.log()));
    }

    /** Writes the scene of the selected side as it is shown. */
    void saveScene(Path file) {
        plan().ifPresentOrElse(
                        plan -> {
                            SceneSnapshot snapshot = new SceneSnapshot(loaded().orElseThrow(), plan.viewportFrame());
                            write(file, () -> snapshot.save(file, host.log()));
                        },
                        () -> complain("there is no scene to save yet"));
    }

    private void write(Path file, Runnable writing) {
        notice = "Saving " + file + "\u2026";
        complain("");
        background.run(() -> {
            writing.run();
            return () -> notice = "Saved " + file;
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
                complain(String.join("\n", news.errors()));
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
        forgetting.stop();
        renderLoop.close();
        background.close();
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
