package dev.lambent.pipeline;

import dev.lambent.assembly.Schema;
import dev.lambent.assembly.Workshop;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.texture.TextureFilter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Applies the settings that change a scene's materials, maps, lights and fog. */
final class Overrides {
    private final Settings settings;
    private final Plugins plugins;
    private final Schema schema;
    private final ParameterSettings parameters;

    private Overrides(Settings settings, Workshop workshop) {
        this.settings = settings;
        plugins = workshop.plugins();
        schema = new Schema(plugins);
        parameters = new ParameterSettings(settings, workshop);
    }

    /** Returns a scene, which must have lights, as the settings change it. */
    static Scene apply(Scene scene, Settings settings, Workshop workshop) {
        return new Overrides(settings, workshop).apply(scene);
    }

    private Scene apply(Scene scene) {
        Map<Material, Material> materials = new HashMap<>();
        Scene.Builder changed = scene.toBuilder()
                .objects(scene.objects().stream()
                        .map(object -> {
                            SceneObject front =
                                    object.withMaterial(materials.computeIfAbsent(object.material(), this::apply));
                            return object.backMaterial()
                                    .map(back -> front.withBackMaterial(materials.computeIfAbsent(back, this::apply)))
                                    .orElse(front);
                        })
                        .toList())
                .lights(scene.lights().orElseThrow().stream()
                        .map(light -> parameters.apply("light.", light, schema.parameters(light)))
                        .toList());
        scene.fog().ifPresent(fog -> changed.fog(parameters.apply("fog.", fog, schema.parameters(fog))));
        named(RenderSettings.FILTER, TextureFilter.KIND);
        parameters.checkAllWereUsed();
        return changed.build();
    }

    private Material apply(Material original) {
        schema.check(original);
        Material material = named(RenderSettings.MODEL, ReflectionModel.KIND)
                .map(model -> ModelSwap.apply(original, model, schema))
                .orElse(original);
        Optional<ShadingMode> shading = named(RenderSettings.SHADING, ShadingMode.KIND);
        if (shading.isPresent()) {
            material =
                    material.with(CommonParameters.SHADING.name(), shading.get().name());
            material = ModelSwap.fitted(material, schema.parameters(material));
        }
        material = parameters.apply("material.", material, schema.parameters(material));
        for (String name : material.values().names()) {
            if (material.values().get(name).orElseThrow() instanceof Value.Maps maps) {
                material = material.with(
                        name,
                        new Value.Maps(maps.layers().stream().map(this::apply).toList()));
            }
        }
        return material;
    }

    private TextureMap apply(TextureMap original) {
        TextureMap map = original;
        String filter = settings.get(RenderSettings.FILTER);
        for (Parameter<?> parameter : schema.parameters(original)) {
            if (!filter.isEmpty() && parameter.kind().equals(Optional.of(TextureFilter.KIND))) {
                // A second filter, as for magnification, follows the first unless the map sets it.
                boolean main = parameter.name().equals(RenderSettings.FILTER.name());
                map = main
                        ? map.with(parameter.name(), filter)
                        : map.withValues(map.values().without(parameter.name()));
            }
        }
        map = ModelSwap.fitted(map, schema.parameters(map));
        // Twice, because a mapping or filter that the first round chooses has parameters of its own.
        map = parameters.apply("map.", map, schema.parameters(map));
        return parameters.apply("map.", map, schema.parameters(map));
    }

    private <P extends Plugin> Optional<P> named(Setting<String> setting, Kind<P> kind) {
        String name = settings.get(setting);
        return name.isEmpty()
                ? Optional.empty()
                : Optional.of(plugins.get(kind, name, settings.origin(setting.name())));
    }
}
