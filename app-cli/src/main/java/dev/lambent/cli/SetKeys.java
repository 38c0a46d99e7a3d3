package dev.lambent.cli;

import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.SurfaceEffect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads the key of {@code --set}. */
final class SetKeys {
    private SetKeys() {}

    /** Returns the name of the setting that a key stands for. A bare parameter's name means the material's. */
    static String resolve(String key, Plugins plugins, Origin origin) {
        Set<String> known = new TreeSet<>();
        plugins.settings().forEach(setting -> known.add(setting.name()));
        if (known.contains(key) || RenderSettings.PARAMETER_PREFIXES.stream().anyMatch(key::startsWith)) {
            return key;
        }
        List<Parameter<?>> parameters = new ArrayList<>(CommonParameters.ofMaterial());
        plugins.all(ReflectionModel.KIND).forEach(model -> parameters.addAll(model.parameters()));
        plugins.all(ShadingMode.KIND).forEach(mode -> parameters.addAll(mode.parameters()));
        plugins.all(SurfaceEffect.KIND).forEach(effect -> parameters.addAll(effect.parameters()));
        for (Parameter<?> parameter : parameters) {
            known.add(parameter.name());
            if (parameter.isMappable()) {
                known.add(parameter.name() + "Map");
            }
        }
        // The path into a nested material is checked against the scene.
        if (!known.contains(key)
                && parameters.stream()
                        .noneMatch(outer -> outer.kind().isPresent() && key.startsWith(outer.name() + "."))) {
            throw origin.error("unknown setting or material parameter \"" + key + "\"; " + Names.suggest(key, known));
        }
        return "material." + key;
    }
}
