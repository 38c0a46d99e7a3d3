package dev.lambent;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import com.google.inject.util.Modules;
import dev.lambent.backend.Backend;
import dev.lambent.backend.Job;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Names;
import dev.lambent.files.Loader;
import dev.lambent.files.Outputs;
import dev.lambent.files.Saver;
import dev.lambent.files.SceneSaver;
import dev.lambent.image.Image;
import dev.lambent.io.Inventory;
import dev.lambent.pipeline.BakedScene;
import dev.lambent.pipeline.Pipeline;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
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
 * <p>Keep one and share it: it is thread-safe, and it keeps compiled code between frames. Frames are drawn one at a
 * time, each on all cores. Settings apply in this order, later winning: the builder's, the scene's, the call's. Bad
 * input and failed renders throw {@link LambentException}.
 */
public final class Renderer implements AutoCloseable {
    private final Plugins plugins;
    private final Settings defaults;
    private final Diagnostics diagnostics;
    private final Pipeline pipeline;
    private final Devices devices;
    private final Map<String, Setting<?>> known = new HashMap<>();

    Renderer(Plugins plugins, Settings defaults, Diagnostics diagnostics) {
        this.plugins = plugins;
        this.defaults = defaults.without(RenderSettings.PLUGINS.name());
        this.diagnostics = diagnostics;
        plugins.settings().forEach(setting -> known.put(setting.name(), setting));
        pipeline = new Pipeline(plugins, diagnostics);
        devices = new Devices(plugins, diagnostics);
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
        Settings settings = new Loader(plugins, defaults, diagnostics).readSettings(file);
        // Its own plugins may declare settings that are not known here.
        return settings.has(RenderSettings.PLUGINS) ? settings : checked(settings);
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

    /** Returns the picture in an image file of any format that a plugin reads; of an animated one, the first frame. */
    public Image readImage(Path file) {
        return new Loader(plugins, checked(defaults), diagnostics).readImage(file);
    }

    private Loader loader(Settings settings, Monitor monitor) {
        return loader(checked(defaults.overriddenBy(settings)), settings, diagnostics, monitor);
    }

    private Loader loader(Settings all, Settings ofCall, Diagnostics listener, Monitor monitor) {
        return new Loader(plugins, all, listener)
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
        Settings result = settings;
        for (String name : settings.names()) {
            result = kept.contains(name) || name.equals(RenderSettings.BACKEND.name()) ? result : result.without(name);
        }
        return result;
    }

    /** Returns a scene with the camera, lights and background that it would be rendered with. */
    public Scene complete(Scene scene, Settings settings) {
        return pipeline.complete(scene, layered(scene, settings));
    }

    /**
     * Returns a {@linkplain #complete complete} scene whose materials, maps, lights and fog have the values that settings
     * such as {@code model} and {@code material.roughness} give them.
     */
    public Scene resolve(Scene scene, Settings settings) {
        return pipeline.resolve(scene, layered(scene, settings));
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
        Settings all = layered(scene, settings);
        return devices.render(
                (precision, watcher) -> pipeline.job(scene, all.overriddenBy(precision), watcher), monitor);
    }

    /**
     * Prepares, in the background, the fastest code for all that has been drawn, and returns whether that is still going on.
     * Call it between the first frames if many alike will follow. Without it, only code that has proved costly is prepared.
     */
    public boolean warmUp() {
        return devices.warmUp();
    }

    /** Returns a model or scene file in motion, with settings that win over the file's. It draws nothing yet. */
    public Animation animate(Path file, Motion motion, Settings settings) {
        Diagnostics once = new FirstWarnings(diagnostics);
        Poses poses = new Poses(
                file,
                checked(defaults.overriddenBy(settings)),
                motion,
                once,
                (posed, listener) -> loader(posed, settings, listener, Monitor.NONE));
        return new Animation(poses, motion.fps, layered(poses.sample, settings), plugins, devices, once);
    }

    /**
     * Returns a scene with its lighting stored in light maps, which any backend draws from any viewpoint. It keeps the
     * camera, the background and the settings that shape the picture.
     *
     * @param settings win over the scene's; they must name a backend that can bake
     * @throws CancellationException if the monitor cancels
     */
    public Scene bake(Scene scene, Settings settings, Monitor monitor) {
        Job job = pipeline.job(scene, layered(scene, settings), Devices.interruptible(monitor));
        return new BakedScene(plugins, diagnostics).finish(devices.bake(job), job);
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
        new Saver(plugins, checked(defaults.overriddenBy(settings)), diagnostics).save(image, file);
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
        new Saver(plugins, checked(defaults.overriddenBy(settings)), diagnostics).writerFor(file);
    }

    /**
     * Does the same, and throws also if saving would destroy an input.
     *
     * @param inputs such as a scene's {@link Scene#sources() sources}; the images that the settings name count too
     */
    public void checkOutput(Path file, Settings settings, Collection<Path> inputs) {
        checkOutput(file, settings);
        Outputs.protect(inputs, defaults.overriddenBy(settings), file);
    }

    /**
     * Returns the settings to add to some others, so that a frame has all the precision and range that a format holds.
     * Without them, {@link Frame#save} has to draw the frame again.
     *
     * @param format the ending of a file's name, such as {@code exr}; the whole name will do
     */
    public Settings precisionFor(String format, Settings settings) {
        Saver saver = new Saver(plugins, checked(defaults.overriddenBy(settings)), diagnostics);
        return saver.precisionFor(saver.writerFor(format));
    }

    private Settings layered(Scene scene, Settings settings) {
        return checked(defaults).overriddenBy(checked(scene.settings())).overriddenBy(checked(settings));
    }

    private Settings checked(Settings settings) {
        for (String name : settings.names()) {
            if (name.equals(RenderSettings.PLUGINS.name())) {
                throw settings.origin(name)
                        .error(
                                "plugins can be named only in the configuration, a variable, a flag or the renderer's builder");
            }
            if (RenderSettings.PARAMETER_PREFIXES.stream().anyMatch(name::startsWith)) {
                continue;
            }
            Setting<?> setting = known.get(name);
            if (setting == null) {
                throw settings.origin(name)
                        .error("unknown setting \"" + name + "\"; " + Names.suggest(name, known.keySet()));
            }
            settings.get(setting);
        }
        return settings;
    }

    /** Waits for the frame in hand, then releases threads and OpenGL objects. */
    @Override
    public void close() {
        devices.close();
    }

    /** Collects the choices for a renderer. */
    public static final class Builder {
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

        /** Returns the renderer. */
        public Renderer build() {
            Plugins chosen = LambentModule.withFolder(plugins != null ? plugins : Plugins.discover(), settings);
            return Injection.isWantedBy(chosen)
                    ? injected(chosen)
                    : new Renderer(chosen, settings, diagnostics != null ? diagnostics : new Log4jDiagnostics());
        }

        private Renderer injected(Plugins chosen) {
            try {
                return Guice.createInjector(Modules.override(new LambentModule())
                                .with(binder -> {
                                    binder.bind(Plugins.class).toInstance(chosen);
                                    binder.bind(Settings.class).toInstance(settings);
                                    if (diagnostics != null) {
                                        binder.bind(Diagnostics.class).toInstance(diagnostics);
                                    }
                                }))
                        .getInstance(Renderer.class);
            } catch (ProvisionException failure) {
                throw failure.getCause() instanceof LambentException cause
                        ? cause
                        : new LambentException("the renderer cannot be wired: " + failure.getCause(), failure);
            }
        }
    }
}
