package dev.lambent.cli.view;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.step.SceneStep;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one side showed when the user asked to save its scene.
 *
 * @param loaded the files that it came from, which must not be replaced
 */
record SceneSnapshot(LoadedScene loaded, ViewportFrame shown) {
    /** The settings whose effect is in the scene once it is resolved, and those that belong to one machine. */
    private static final List<Setting<?>> SPENT = List.of(
            RenderSettings.FOV,
            RenderSettings.PROJECTION,
            RenderSettings.BACKGROUND,
            RenderSettings.HIDE,
            RenderSettings.ONLY,
            RenderSettings.THREADS,
            RenderSettings.PLUGINS,
            RenderSettings.MAX_LIGHTS,
            RenderSettings.ASSET_ROOT,
            RenderSettings.SCENE_ROOT);

    /** Writes a scene file, with its meshes and images, of which {@code render} draws the same picture. */
    void save(Path file, Diagnostics diagnostics) {
        PluginCatalog catalog = loaded.catalog();
        try (Renderer renderer = LoadedScene.renderer(catalog.plugins(), diagnostics)) {
            Settings settings = shown.settings()
                    .with(
                            RenderSettings.SIZE.name(),
                            shown.size().width() + "x" + shown.size().height());
            Scene resolved = renderer.resolve(shown.calibrated(shown.size()), settings);
            Set<String> spent = new HashSet<>(PluginCatalog.VIEWPOINT);
            spent.addAll(catalog.readerSettings());
            SPENT.forEach(setting -> spent.add(setting.name()));
            catalog.plugins().all(SceneStep.KIND).stream()
                    .flatMap(step -> step.settings().stream())
                    .forEach(setting -> spent.add(setting.name()));
            Settings kept = settings.only(name -> RenderSettings.setsParameter(name)
                    ? name.startsWith("tonemap.") || name.startsWith("output.")
                    : !spent.contains(name));
            renderer.save(
                    resolved.toBuilder()
                            .settings(kept)
                            .sources(loaded.scene().sources())
                            .build(),
                    file);
        }
    }
}
