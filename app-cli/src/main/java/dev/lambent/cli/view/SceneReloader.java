package dev.lambent.cli.view;

import static java.util.Objects.requireNonNull;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.internal.PluginFiles;
import dev.lambent.io.Inventory;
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
final class SceneReloader {
    private final ViewerHost host;
    private final Diagnostics diagnostics;
    private final FileWatcher jars = new FileWatcher(PluginFiles::isLoaded);
    private final FileWatcher sources = new FileWatcher(file -> true);
    private final AtomicBoolean jarsChanged = new AtomicBoolean();
    private final AtomicBoolean sourcesChanged = new AtomicBoolean();

    private PluginCatalog catalog;
    private List<?> asked = List.of();
    private @Nullable LoadedScene loaded;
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
        List<?> wanted = List.of(request.file(), changes, catalog);
        if (sourcesChanged.getAndSet(false) || !wanted.equals(asked)) {
            asked = wanted;
            starting.run();
            read(request.file(), LoadedScene.changed(host.overrides(), changes));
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
            loaded = new LoadedScene(
                    file, catalog, scene.toBuilder().settings(Settings.NONE).build(), settings);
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
