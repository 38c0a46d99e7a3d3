package dev.lambent;

import com.google.inject.Module;
import dev.lambent.backend.Backend;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.files.Loader;
import dev.lambent.files.Saver;
import dev.lambent.files.SceneSaver;
import dev.lambent.frame.FramePipeline;
import dev.lambent.image.Image;
import dev.lambent.io.Assets;
import dev.lambent.io.Inventory;
import dev.lambent.math.Bounds;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Shape;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.shape.ShapeMeshes;
import dev.lambent.step.SceneStep;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Turns files and scenes into pictures.
 *
 * <pre>{@code
 * try (Renderer renderer = Renderer.create()) {
 *     renderer.render(Path.of("model.obj")).save(Path.of("model.png"));
 * }
 * }</pre>
 *
 * <p>Keep one and share it: it is thread-safe, and it keeps compiled code between frames. A large frame is drawn on
 * all cores, while others wait; small ones are drawn side by side. Settings apply in this order, later winning: the builder's, the scene's, the call's. Bad
 * input and failed renders throw {@link LambentException}.
 */
@API(status = API.Status.STABLE)
public final class Renderer implements AutoCloseable {
    private final RendererBase base;
    private final Plugins plugins;
    private final Diagnostics diagnostics;
    private final CompletableFuture<FramePipeline> wired;

    Renderer(RendererBase base, CompletableFuture<FramePipeline> wired) {
        this.base = base;
        this.wired = wired;
        plugins = base.plugins;
        diagnostics = base.diagnostics;
    }

    private FramePipeline pipeline() {
        return Wiring.await(wired);
    }

    /** Returns a renderer with all plugins that can be found, and default settings. */
    public static Renderer create() {
        return builder().build();
    }

    /** Starts a renderer. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the plugins in use. */
    public Plugins plugins() {
        return plugins;
    }

    /** Returns the settings in a configuration file. */
    public Settings readSettings(Path file) {
        Settings settings = new Loader(plugins, base.defaults, diagnostics).readSettings(file);
        // Its own plugins may declare settings that are not known here.
        return settings.has(RenderSettings.PLUGINS) ? settings : base.checked(settings);
    }

    /** Returns what a model or scene file holds. */
    public Scene load(Path file) {
        return load(file, Settings.NONE);
    }

    /** Returns what a model or scene file holds, read with some settings. */
    public Scene load(Path file, Settings settings) {
        return load(file, settings, Monitor.NONE);
    }

    /**
     * Does the same, unless a monitor cancels. That also ends the drawing of a scene that serves as a texture.
     *
     * @throws CancellationException if the monitor cancels, or the thread is interrupted
     */
    public Scene load(Path file, Settings settings, Monitor monitor) {
        return loader(settings, monitor).load(file);
    }

    /**
     * Returns what a model, a scene or an archive in memory holds. It can name no other file.
     *
     * @param name such as {@code chair.glb}; its ending chooses the reader, and messages start with it
     */
    public Scene load(String name, byte[] content) {
        return load(name, content, Assets.NONE, Settings.NONE, Monitor.NONE);
    }

    /** Does the same for all the rest of a stream, which is left open. */
    public Scene load(String name, InputStream content) {
        return load(name, Loader.readAll(content, name));
    }

    /**
     * Does the same with the files that it names, such as materials and textures. Nothing is read from a disk.
     *
     * @param name the content's own path among the side files
     * @throws CancellationException if the monitor cancels, or the thread is interrupted
     */
    public Scene load(String name, byte[] content, Assets sideFiles, Settings settings, Monitor monitor) {
        return loader(settings, monitor).load(name, content, sideFiles);
    }

    /** Returns what a model or scene file holds, with the images that were found and the references that were not. */
    public Inventory inspect(Path file, Settings settings) {
        return inspect(file, settings, Monitor.NONE);
    }

    /**
     * Does the same, unless a monitor cancels.
     *
     * @throws CancellationException if the monitor cancels, or the thread is interrupted
     */
    public Inventory inspect(Path file, Settings settings, Monitor monitor) {
        return loader(settings, monitor).inspect(file);
    }

    /** Returns the mesh of a shape plugin, as in {@code mesh(Shape.of("torus").with("tube", 0.1))}. */
    public Mesh mesh(Shape shape) {
        return new ShapeMeshes(plugins).of(shape);
    }

    /** Returns the picture in an image file of any format that a plugin reads; of an animated one, the first frame. */
    public Image readImage(Path file) {
        Settings settings = base.with(Settings.NONE);
        return Parallel.within(settings, () -> new Loader(plugins, settings, diagnostics).readImage(file));
    }

    private Loader loader(Settings settings, Monitor monitor) {
        return loader(base.with(settings), settings, diagnostics, monitor);
    }

    private Loader loader(Settings all, Settings ofCall, Diagnostics listener, Monitor monitor) {
        return new Loader(plugins, all, listener)
                .readingWith(base.reading)
                .watchedBy(monitor)
                .rendering(inner ->
                        render(inner, backendOf(ofCall), monitor.part(0, 0)).image());
    }

    /** A scene that serves as a texture keeps its own size and look, and takes only the choice of backend. */
    private Settings backendOf(Settings settings) {
        Set<String> kept = plugins.all(Backend.KIND).stream()
                .flatMap(backend -> backend.settings().stream())
                .map(Setting::name)
                .collect(Collectors.toSet());
        return settings.only(name -> kept.contains(name) || name.equals(RenderSettings.BACKEND.name()));
    }

    /** Returns a scene with the camera, lights and background that it would be rendered with. */
    public Scene complete(Scene scene, Settings settings) {
        return pipeline().finish(request(scene, settings), SceneStep.Phase.LIGHTING);
    }

    /**
     * Returns a {@linkplain #complete complete} scene whose materials, maps, lights and fog have the values that settings
     * such as {@code model} and {@code material.roughness} give them.
     */
    public Scene resolve(Scene scene, Settings settings) {
        return pipeline().finish(request(scene, settings), SceneStep.Phase.OVERRIDES);
    }

    /** Returns the picture of a model or scene file. */
    public Frame render(Path file) {
        return render(file, Settings.NONE);
    }

    /** Returns the picture of a model or scene file, with settings that win over the file's. */
    public Frame render(Path file, Settings settings) {
        return render(load(file, settings), settings);
    }

    /** Returns the picture of a scene. */
    public Frame render(Scene scene) {
        return render(scene, Settings.NONE);
    }

    /** Returns the picture of a scene, with settings that win over the scene's. */
    public Frame render(Scene scene, Settings settings) {
        return render(scene, settings, Monitor.NONE);
    }

    /**
     * Returns the picture of a scene, and reports progress on the way.
     *
     * @throws CancellationException if the monitor cancels or the thread is interrupted, also while other frames go first
     */
    public Frame render(Scene scene, Settings settings, Monitor monitor) {
        return Frame.draw(pipeline(), request(scene, settings), plugins, monitor);
    }

    /**
     * Prepares, in the background, the fastest code for all that has been drawn, and returns whether that is still going on.
     * Call it between the first frames if many alike will follow. Without it, only code that has proved costly is prepared.
     */
    public boolean warmUp() {
        return pipeline().devices().warmUp();
    }

    /** Returns a model or scene file in motion, with settings that win over the file's. It draws nothing yet. */
    public Animation animate(Path file, Motion motion, Settings settings) {
        Diagnostics once = new FirstWarnings(diagnostics);
        Poses poses = new Poses(
                file,
                base.with(settings),
                motion,
                once,
                (posed, listener) -> loader(posed, settings, listener, Monitor.NONE));
        return new Animation(poses, motion.fps, base.layered(poses.sample, settings), plugins, pipeline(), once);
    }

    /**
     * Returns a scene with its lighting stored in light maps, which any backend draws from any viewpoint. It keeps the
     * camera, the background and the settings that shape the picture.
     *
     * @param settings win over the scene's; they must name a backend that can bake
     * @throws CancellationException if the monitor cancels
     */
    public Scene bake(Scene scene, Settings settings, Monitor monitor) {
        return pipeline().bake(request(scene, settings), monitor);
    }

    /**
     * Writes a scene in the format that the file's name asks for, with its meshes and images beside it. The file's folder
     * is made if it is missing. It replaces only what an earlier save to this file wrote, and none of the scene's {@link
     * Scene#sources() sources}.
     */
    public void save(Scene scene, Path file) {
        new SceneSaver(plugins, diagnostics, file).save(scene);
    }

    /** Writes any image in the format that the file's name asks for, as {@link Frame#save} does. */
    public void save(Image image, Path file) {
        save(image, file, Settings.NONE);
    }

    /** Writes any picture with some settings, such as a format's quality. */
    public void save(Image image, Path file, Settings settings) {
        saver(settings).save(image, file);
    }

    /** Throws now what saving a scene, or one made from it, would throw later for the file's name or place. */
    public void checkSceneOutput(Scene scene, Path file) {
        new SceneSaver(plugins, diagnostics, file).check(scene);
    }

    /** Throws now what saving a frame to a file would throw later for its name or a missing folder. */
    public void checkOutput(Path file) {
        checkOutput(file, Settings.NONE);
    }

    /** Throws now what saving a frame would throw later, also if the format cannot hold what the settings ask for. */
    public void checkOutput(Path file, Settings settings) {
        saver(settings).filesFor(file);
    }

    /**
     * Does the same, and throws also if saving would destroy an input.
     *
     * @param inputs such as a scene's {@link Scene#sources() sources}; the images that the settings name count too
     */
    public void checkOutput(Path file, Settings settings, Collection<Path> inputs) {
        Saver saver = saver(settings);
        saver.filesFor(file).values().forEach(each -> saver.protect(inputs, each));
    }

    /**
     * Returns the settings to add to some others, so that a frame has all the precision and range that a format holds.
     * Without them, {@link Frame#save} has to draw the frame again.
     *
     * @param format the ending of a file's name, such as {@code exr}; the whole name will do
     */
    public Settings precisionFor(String format, Settings settings) {
        return saver(settings).precisionFor(format);
    }

    private Saver saver(Settings settings) {
        return new Saver(
                plugins,
                base.with(settings),
                diagnostics,
                () -> pipeline().stages().write());
    }

    private FramePipeline.Request request(Scene scene, Settings settings) {
        return new FramePipeline.Request(scene, base.layered(scene, settings), Bounds.EMPTY, diagnostics);
    }

    /** Waits for the frame in hand, then releases threads and OpenGL objects. */
    @Override
    public void close() {
        // A pipeline that is not wired yet has opened nothing, so there is no need to wait for it.
        wired.completeExceptionally(new IllegalStateException("the renderer is closed"));
        if (!wired.isCompletedExceptionally()) {
            pipeline().close();
        }
    }

    /** Collects the choices for a renderer. */
    public static final class Builder {
        private final List<Module> modules = new ArrayList<>();
        private Settings settings = Settings.NONE;
        private @Nullable Diagnostics diagnostics;
        private @Nullable Plugins plugins;

        private Builder() {}

        /** Sets what applies where neither a scene nor a call says otherwise, and the {@code plugins} folder. */
        public Builder settings(Settings settings) {
            this.settings = settings;
            return this;
        }

        /** Sends warnings somewhere other than Log4j. */
        public Builder diagnostics(Diagnostics diagnostics) {
            this.diagnostics = diagnostics;
            return this;
        }

        /** Uses these plugins instead of all that can be found. */
        public Builder plugins(Plugins plugins) {
            this.plugins = plugins;
            return this;
        }

        /** Adds Guice modules, whose bindings replace or add to those of {@link LambentModule}. */
        public Builder modules(Module... more) {
            Collections.addAll(modules, more);
            return this;
        }

        /** Returns the renderer. */
        public Renderer build() {
            return Wiring.renderer(
                    plugins != null ? plugins : Plugins.discover(),
                    settings,
                    diagnostics != null ? diagnostics : new Log4jDiagnostics(),
                    List.copyOf(modules));
        }
    }
}
