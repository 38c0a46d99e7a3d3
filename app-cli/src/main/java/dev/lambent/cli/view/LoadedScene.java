package dev.lambent.cli.view;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.AssetRoot;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file as it was last read.
 *
 * @param file its name
 * @param catalog the plugins that read it, and are to draw it
 * @param scene what it holds, less its settings
 * @param settings those of the configuration, the scene and the command line together
 * @param choices the names that it offers to settings such as {@code animation}, by the setting's name
 * @param clip when it moves, if it does
 */
record LoadedScene(
        Path file,
        PluginCatalog catalog,
        Scene scene,
        Settings settings,
        Map<String, List<String>> choices,
        Optional<Clip> clip) {
    /** The first and the last second of an animation. */
    record Clip(double start, double end) {}

    LoadedScene posed(Scene pose) {
        return new LoadedScene(
                file, catalog, pose.toBuilder().settings(Settings.NONE).build(), settings, choices, clip);
    }

    /** Returns each distinct material, in the order of the objects. */
    List<Material> materials() {
        return scene.objects().stream()
                .flatMap(object -> Stream.concat(Stream.of(object.material()), object.backMaterial().stream()))
                .distinct()
                .toList();
    }

    /** Returns the settings with the user's changes. */
    Settings settings(ViewRequest request, ViewportEdits edits) {
        Settings all = changed(changed(settings, request.shared()), edits.settings());
        String backend = all.get(RenderSettings.BACKEND);
        // What was meant for one backend waits, once the user has chosen another.
        boolean switched = !backend.equals(settings.get(RenderSettings.BACKEND));
        for (String name : all.names()) {
            if ((switched || edits.settings().containsKey(name)) && catalog.isForeign(name, backend)) {
                all = all.without(name);
            }
        }
        return all;
    }

    static Settings changed(Settings settings, Map<String, String> changes) {
        Settings all = settings;
        for (Map.Entry<String, String> change : changes.entrySet()) {
            all = all.with(change.getKey(), change.getValue());
        }
        return all;
    }

    /** Returns a renderer without settings of its own, since every call brings them all. */
    static Renderer renderer(Plugins plugins, Diagnostics diagnostics) {
        return Renderer.builder()
                .plugins(plugins)
                .settings(Settings.of(RenderSettings.SCENE_ROOT.name(), AssetRoot.UNRESTRICTED))
                .diagnostics(diagnostics)
                .build();
    }
}
