package dev.lambent.cli.view;

import dev.lambent.internal.Numbers;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A {@code render} command for what a side shows, as a POSIX shell reads it.
 *
 * @param isWhole whether it holds all of the user's changes; flags cannot change single materials or lights
 */
record CommandText(String text, boolean isWhole) {
    static CommandText of(
            ViewRequest request, ViewportEdits edits, ViewerHost host, Optional<ViewportPlanner.Plan> plan) {
        Settings settings = LoadedScene.changed(
                        LoadedScene.changed(host.overrides(), request.shared()), edits.settings())
                .with(
                        RenderSettings.SIZE.name(),
                        request.size().width() + "x" + request.size().height());
        boolean whole = edits.values().isEmpty()
                && edits.lighting().equals(LightSelection.OWN)
                && request.hidden().isEmpty();
        if (request.camera().isPresent()) {
            Camera camera = request.camera().get();
            settings = settings.only(name -> !PluginCatalog.VIEWPOINT.contains(name) || name.equals("up"))
                    .with(RenderSettings.EYE.name(), spelled(camera.position()))
                    .with(RenderSettings.TARGET.name(), spelled(camera.target()));
            boolean plain = camera.orthographicHeight().isEmpty()
                    && camera.intrinsics().isEmpty()
                    && camera.projection().isEmpty();
            if (plain && !settings.has(RenderSettings.FOV)) {
                settings = settings.with(RenderSettings.FOV.name(), Numbers.format(camera.fov()));
            }
            // The eye is given in the model's own coordinates, and always stands upright.
            whole &= plain
                    && camera.up().normalize().equals(Vector3.UP)
                    && plan.filter(made -> made.viewportFrame()
                                    .settings()
                                    .get(RenderSettings.UP)
                                    .equals("y"))
                            .isPresent();
        }
        String file = request.file().toString();
        List<String> words = new ArrayList<>(List.of("lambent", "render", file.startsWith("-") ? "./" + file : file));
        host.pluginPaths().stream().limit(1).forEach(path -> words.add("--plugins=" + path));
        for (String name : new TreeSet<>(settings.names())) {
            String assignment = name + "=" + settings.text(name).orElseThrow();
            words.addAll(
                    RenderSettings.setsParameter(name) ? List.of("--set", assignment) : List.of("--" + assignment));
        }
        return new CommandText(words.stream().map(CommandText::quoted).collect(Collectors.joining(" ")), whole);
    }

    private static String spelled(Vector3 point) {
        return Numbers.format(point.x()) + "," + Numbers.format(point.y()) + "," + Numbers.format(point.z());
    }

    private static String quoted(String word) {
        return word.matches("[A-Za-z0-9_./,=+:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
