package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.cli.sheet.Plotted;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The materials that {@code plugins plot} and {@code plugins source} are about. Each is a measured file or a model, which
 * {@code --set} changes, and then its own values, as in {@code metal:roughness=0.2}.
 *
 * @param sources the files that were read
 */
record ModelArguments(List<Plotted> materials, List<Path> sources) {
    private static final String MATERIAL = "material.";

    static boolean isMeasured(String argument) {
        return parts(argument).size() == 1
                && Stream.of(".bsdf", ".binary").anyMatch(argument.toLowerCase(Locale.ROOT)::endsWith);
    }

    static ModelArguments read(Invocation invocation, Renderer renderer) {
        Settings shared = invocation.assignments(PluginNames.SET);
        List<String> arguments = PluginNames.given(invocation).toList();
        List<Path> sources = new ArrayList<>(shared.files(List.of()));
        List<Material> plain = new ArrayList<>();
        for (String argument : arguments) {
            if (isMeasured(argument)) {
                Path file = invocation.path(argument, "NAME");
                sources.add(file);
                plain.add(Material.of("measured").with("file", DataFile.read(file)));
            } else {
                Material material = Material.of(invocation
                        .plugins()
                        .get(ReflectionModel.KIND, parts(argument).get(0), Origin.NONE)
                        .name());
                plain.add(changed(List.of(material), own(argument, invocation), invocation, renderer)
                        .get(0));
                sources.addAll(own(argument, invocation).files(List.of()));
            }
        }
        List<Material> all = changed(plain, shared, invocation, renderer);
        List<Plotted> materials = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            String argument = arguments.get(i);
            materials.add(
                    isMeasured(argument)
                            ? new Plotted(
                                    String.valueOf(
                                            invocation.path(argument, "NAME").getFileName()),
                                    all.get(i))
                            : new Plotted(
                                    argument,
                                    changed(List.of(all.get(i)), own(argument, invocation), invocation, renderer)
                                            .get(0)));
        }
        return new ModelArguments(materials, sources);
    }

    /** Only a colon before a key separates, since a value may be a Windows path. */
    private static List<String> parts(String argument) {
        return List.of(argument.split(":(?=[A-Za-z0-9.]+=)", -1));
    }

    private static Settings own(String argument, Invocation invocation) {
        Settings settings = Settings.NONE;
        for (String assignment : parts(argument).stream().skip(1).toList()) {
            String[] sides = assignment.split("=", 2);
            settings = settings.with(
                    MATERIAL + sides[0],
                    sides[1],
                    Origin.of(argument),
                    invocation.shell().folder());
        }
        return settings;
    }

    /** A scene of one object for each material gives the settings the meaning that they have in a picture. */
    static List<Material> changed(
            List<Material> materials, Settings settings, Invocation invocation, Renderer renderer) {
        for (String name : settings.names()) {
            if (!name.startsWith(MATERIAL)) {
                throw invocation.badUsage(
                        PluginNames.SET + " sets a model's parameter here, which " + name + " is not");
            }
        }
        if (settings.names().isEmpty()) {
            return materials;
        }
        Scene.Builder scene = Scene.builder().lights(List.of());
        materials.forEach(
                material -> scene.add(SceneObject.of(Shapes.plane(), withFiles(material, settings, renderer))));
        return renderer.resolve(scene.build(), settings).objects().stream()
                .map(SceneObject::material)
                .toList();
    }

    /** A scene's material must be whole before settings change it, so the files that it requires come first. */
    private static Material withFiles(Material original, Settings settings, Renderer renderer) {
        Material material = original;
        for (Parameter<?> parameter : renderer.plugins()
                .get(ReflectionModel.KIND, material.type(), Origin.NONE)
                .parameters()) {
            if (parameter.type() == Parameter.Type.DATA && settings.names().contains(MATERIAL + parameter.name())) {
                material = material.with(
                        parameter.name(),
                        DataFile.read(settings.path(MATERIAL + parameter.name()).orElseThrow()));
            }
        }
        return material;
    }
}
