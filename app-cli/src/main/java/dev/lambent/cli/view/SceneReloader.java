package dev.lambent.cli.view;

import static java.util.Objects.requireNonNull;

import dev.lambent.Animation;
import dev.lambent.Motion;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.PluginFiles;
import dev.lambent.io.Inventory;
import dev.lambent.io.ReaderSettings;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Reads the plugins and the scene, again whenever their files change, and keeps the last that were good. */
final class SceneReloader implements AutoCloseable {
    private final ViewerHost host;
    private final Diagnostics diagnostics;
    private final FileWatcher jars = new FileWatcher(PluginFiles::isLoaded);
    private final FileWatcher sources = new FileWatcher(file -> true);
    private final AtomicBoolean jarsChanged = new AtomicBoolean();
    private final AtomicBoolean sourcesChanged = new AtomicBoolean();

    private PluginCatalog catalog;
    private List<?> asked = List.of();
    private Optional<String> askedTime = Optional.empty();
    private @Nullable LoadedScene loaded;

    // Other poses of the loaded file come from these, which keep its textures and the meshes that do not move.
    private @Nullable Renderer animator;
    private @Nullable Animation animation;

    private @Nullable Throwable jarFailure;
    private @Nullable Throwable sceneFailure;

    SceneReloader(ViewerHost host, Plugins plugins, Diagnostics diagnostics) {
        this.host = host;
        this.diagnostics = diagnostics;
        catalog = new PluginCatalog(plugins);
        jars.follow(host.pluginPaths());
    }

    /** Looks at the files, from any thread, and returns whether {@link #refresh} has new work. */
    boolean poll() {
        boolean plugins = jars.poll();
        boolean scene = sources.poll();
        jarsChanged.compareAndSet(false, plugins);
        sourcesChanged.compareAndSet(false, scene);
        return plugins || scene;
    }

    /** Has the scene read again, changed or not. */
    void expire() {
        sourcesChanged.set(true);
    }

    /** Reads what has changed, or what a request needs that the last did not. */
    void refresh(ViewRequest request, Runnable starting) {
        if (jarsChanged.getAndSet(false)) {
            try {
                catalog = new PluginCatalog(host.loadPlugins());
                jarFailure = null;
                jars.follow(host.pluginPaths());
            } catch (RuntimeException | Error failure) {
                jarFailure = failure;
            }
        }
        Map<String, String> changes = new HashMap<>(request.shared());
        changes.keySet().retainAll(catalog.readerSettings());
        Settings overrides = LoadedScene.changed(host.overrides(), changes);
        Optional<String> time = Optional.ofNullable(changes.remove(ReaderSettings.TIME.name()));
        List<?> wanted = List.of(request.file(), changes, catalog);
        boolean moved = !time.equals(askedTime);
        askedTime = time;
        if (sourcesChanged.getAndSet(false)
                || !wanted.equals(asked)
                || (moved && (time.isEmpty() || animation == null || sceneFailure != null))) {
            asked = wanted;
            starting.run();
            read(request.file(), overrides);
        } else if (moved) {
            pose(overrides.get(ReaderSettings.TIME));
        }
    }

    private void pose(double seconds) {
        try {
            loaded = requireNonNull(loaded).posed(requireNonNull(animation).sceneAt(seconds));
        } catch (RuntimeException | Error failure) {
            sceneFailure = failure;
        }
    }

    /** Returns a file's whole animation, unless it has none or that is a single pose. Reading the file gave the warnings. */
    private Optional<Animation> animate(Path file, Inventory found, Settings settings) {
        close();
        if (!found.choices().containsKey(ReaderSettings.ANIMATION.name())) {
            return Optional.empty();
        }
        animator = LoadedScene.renderer(catalog.plugins(), warning -> {});
        try {
            return Optional.of(animator.animate(file, Motion.clip(), settings.without(ReaderSettings.TIME.name())));
        } catch (LambentException nothingToPlay) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        if (animator != null) {
            animator.close();
            animator = null;
        }
    }

    private void read(Path file, Settings overrides) {
        // What a broken scene needs is unknown, but most likely lies near it.
        Set<Path> suspects =
                new HashSet<>(Set.of(file, requireNonNull(file.toAbsolutePath().resolveSibling("."))));
        if (loaded != null) {
            suspects.addAll(loaded.scene().sources());
        }
        sources.follow(suspects);
        try (Renderer renderer = LoadedScene.renderer(catalog.plugins(), diagnostics)) {
            Inventory found = renderer.inspect(file, host.defaults().overriddenBy(overrides));
            Scene scene = found.scene();
            Settings settings = host.defaults().overriddenBy(scene.settings()).overriddenBy(host.overrides());
            Set<Path> used = new HashSet<>(found.missing().isEmpty() ? Set.of(file) : suspects);
            used.addAll(scene.sources());
            used.addAll(settings.files(catalog.plugins().settings()));
            sources.follow(used);
            Optional<Animation> motion = animate(file, found, host.defaults().overriddenBy(overrides));
            animation = motion.orElse(null);
            loaded = new LoadedScene(
                    file,
                    catalog,
                    scene.toBuilder().settings(Settings.NONE).build(),
                    settings,
                    found.choices(),
                    motion.map(played -> new LoadedScene.Clip(played.start(), played.end())));
            sceneFailure = null;
        } catch (RuntimeException | Error failure) {
            sceneFailure = failure;
        }
    }

    Optional<LoadedScene> loaded() {
        return Optional.ofNullable(loaded);
    }

    /** Returns the errors of the last reload, which leave the previous scene on show. */
    Optional<Throwable> failure() {
        return Optional.ofNullable(jarFailure != null ? jarFailure : sceneFailure);
    }
}
