package dev.lambent.cli.view;

import dev.lambent.Renderer;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the values that materials and lights have once settings such as {@code model} have been applied. */
final class OverrideResolver {
    private static final Mesh SWATCH = Shapes.plane();

    private final Renderer renderer;

    /**
     * The materials and lights of a scene.
     *
     * @param materials in the order in which they were given
     * @param lights likewise
     */
    record Parts(List<Material> materials, List<Light> lights) {}

    OverrideResolver(Renderer renderer) {
        this.renderer = renderer;
    }

    /** Returns whether the result of {@link #apply} holds all the effect of a setting. */
    static boolean applies(String setting) {
        return Set.of("model", "shading", "filter", "environment").contains(setting)
                || Stream.of("material.", "light.", "map.").anyMatch(setting::startsWith);
    }

    /** Returns whether the result of {@link #effects} holds all the effect of a setting. */
    static boolean choosesEffects(String setting) {
        return setting.equals(RenderSettings.EFFECT.name()) || setting.startsWith("effect.");
    }

    /** Returns a scene's effects as some settings replace or change them. */
    List<Effect> effects(List<Effect> given, Settings settings) {
        Scene swatch = Scene.builder()
                .add(SceneObject.of(SWATCH, Material.DEFAULT))
                .lights(List.of())
                .effects(given)
                .build();
        return renderer.resolve(swatch, settings.only(OverrideResolver::choosesEffects))
                .effects();
    }

    /** Returns parts as some settings change them. */
    Parts apply(Parts given, Settings settings) {
        Settings wanted = settings;
        for (String name : settings.names()) {
            wanted = applies(name) && !name.equals("environment") ? wanted : wanted.without(name);
        }
        Scene swatches = Scene.builder()
                .objects(given.materials.stream()
                        .map(material -> SceneObject.of(SWATCH, material))
                        .toList())
                .lights(given.lights)
                .build();
        Scene resolved = renderer.resolve(swatches, wanted);
        return new Parts(
                resolved.objects().stream().map(SceneObject::material).toList(),
                resolved.lights().orElseThrow());
    }
}
