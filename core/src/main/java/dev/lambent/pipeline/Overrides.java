package dev.lambent.pipeline;

import dev.lambent.assembly.Schema;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.texture.TextureFilter;
import java.util.Optional;

/** Applies the settings that change every material. */
final class Overrides {
    private final Settings settings;
    private final Plugins plugins;
    private final Schema schema;

    Overrides(Settings settings, Plugins plugins) {
        this.settings = settings;
        this.plugins = plugins;
        schema = new Schema(plugins);
        named(RenderSettings.FILTER, TextureFilter.KIND);
    }

    Material apply(Material original) {
        schema.check(original);
        Material material = named(RenderSettings.MODEL, ReflectionModel.KIND)
                .map(model -> ModelSwap.apply(original, model, schema))
                .orElse(original);
        Optional<ShadingMode> shading = named(RenderSettings.SHADING, ShadingMode.KIND);
        if (shading.isPresent()) {
            material = ModelSwap.fitted(
                    material.with(CommonParameters.SHADING.name(), shading.get().name()), schema);
        }
        for (String name : material.values().names()) {
            if (material.values().get(name).orElseThrow() instanceof Value.Maps maps) {
                material = material.with(
                        name,
                        new Value.Maps(
                                maps.layers().stream().map(this::filtered).toList()));
            }
        }
        return material;
    }

    private TextureMap filtered(TextureMap map) {
        String key = RenderSettings.FILTER.name();
        boolean hasFilter = schema.source(map).parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(key));
        return hasFilter && !settings.get(RenderSettings.FILTER).isEmpty()
                ? map.with(key, settings.get(RenderSettings.FILTER))
                : map;
    }

    private <P extends Plugin> Optional<P> named(Setting<String> setting, Kind<P> kind) {
        String name = settings.get(setting);
        return name.isEmpty()
                ? Optional.empty()
                : Optional.of(plugins.get(kind, name, settings.origin(setting.name())));
    }
}
