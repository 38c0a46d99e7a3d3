package dev.lambent.cli.view;

import dev.lambent.backend.Backend;
import dev.lambent.camera.CameraModel;
import dev.lambent.diagnostics.Origin;
import dev.lambent.display.FogModel;
import dev.lambent.display.ToneMapper;
import dev.lambent.effect.ImageEffect;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ModelReader;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.Setting;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.texture.TextureFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the viewer which settings and parameters the installed plugins have, and whom they belong to.
 *
 * @param plugins all that are installed
 */
record PluginCatalog(Plugins plugins) {
    /** The settings that replace a scene's camera. */
    static final Set<String> VIEWPOINT =
            Set.of("view", "azimuth", "elevation", "zoom", "margin", "eye", "target", "frame-box", "up", "camera");

    private static final Map<String, Kind<?>> KINDS = Map.of(
            "model", ReflectionModel.KIND,
            "shading", ShadingMode.KIND,
            "filter", TextureFilter.KIND,
            "tonemap", ToneMapper.KIND,
            "projection", CameraModel.KIND);

    /** Returns the plugins of which a setting names one. A setting may simply have the name of their kind. */
    List<Plugin> choices(Setting<?> setting) {
        if (readerSettings().contains(setting.name())) {
            // The setting camera names one of a file's cameras, not a plugin.
            return List.of();
        }
        Kind<?> kind = KINDS.get(setting.name());
        String wanted = kind == null ? setting.name() : kind.name();
        return plugins.all().stream()
                .filter(plugin -> plugin.kind().name().equals(wanted))
                .toList();
    }

    /** Returns the settings that decide how files are read. */
    Set<String> readerSettings() {
        return Stream.concat(plugins.all(ModelReader.KIND).stream(), plugins.all(ImageReader.KIND).stream())
                .flatMap(reader -> reader.settings().stream())
                .map(Setting::name)
                .collect(Collectors.toSet());
    }

    /** Returns whether both sides of a split view must agree on a setting, as they have one scene and one camera. */
    boolean isShared(String setting) {
        return VIEWPOINT.contains(setting) || readerSettings().contains(setting);
    }

    /** Returns whether a setting belongs to backends, but not to a given one. */
    boolean isForeign(String setting, String backend) {
        List<String> owners = plugins.all(Backend.KIND).stream()
                .filter(owner ->
                        owner.settings().stream().anyMatch(own -> own.name().equals(setting)))
                .map(Plugin::name)
                .toList();
        return !owners.isEmpty() && !owners.contains(backend);
    }

    ReflectionModel model(Material material) {
        return plugins.get(ReflectionModel.KIND, material.type(), Origin.NONE);
    }

    LightSource source(Light light) {
        return plugins.get(LightSource.KIND, light.type(), Origin.NONE);
    }

    FogModel model(Fog fog) {
        return plugins.get(FogModel.KIND, fog.type(), fog.values().origin());
    }

    Optional<TextureFilter> filter(TextureMap map) {
        return map.values().get("filter").orElse(null) instanceof Value.Text name
                ? plugins.find(TextureFilter.KIND, name.text())
                : Optional.empty();
    }

    /** Returns the name of a material's model with those nested in it. Materials of one name have the same parameters. */
    String modelNames(Material material) {
        List<Parameter<String>> parts = Submaterial.parametersOf(model(material));
        return parts.isEmpty()
                ? material.type()
                : parts.stream()
                        .map(name -> modelNames(nested(material, name)))
                        .collect(Collectors.joining(", ", material.type() + "(", ")"));
    }

    private static Material nested(Material outer, Parameter<String> name) {
        return outer.nested(name.name(), ((Value.Text) name.defaultValue()).text());
    }

    /** A nested material shows its parameters. Its model is the scene's choice, since other keys depend on it. */
    private List<Parameter<?>> ofModel(Material material) {
        List<Parameter<?>> all = new ArrayList<>(model(material).parameters());
        for (Parameter<String> name : Submaterial.parametersOf(model(material))) {
            all.remove(name);
            ofModel(nested(material, name)).forEach(parameter -> all.add(parameter.within(name.name())));
        }
        return all;
    }

    /** Returns the parameters that a material's models and shading mode declare. */
    List<Parameter<?>> own(Material material) {
        String mode = ((Value.Text) CommonParameters.SHADING.valueIn(material.values())).text();
        return join(
                ofModel(material),
                plugins.find(ShadingMode.KIND, mode).map(Plugin::parameters).orElse(List.of()));
    }

    /** Returns those that every material has, and those of the surface effects that it uses. */
    List<Parameter<?>> common(Material material) {
        List<Parameter<?>> all = new ArrayList<>(CommonParameters.ofMaterial());
        Set<String> given = material.values().names();
        for (SurfaceEffect effect : plugins.all(SurfaceEffect.KIND)) {
            if (effect.parameters().stream()
                    .limit(1)
                    .anyMatch(first -> given.contains(first.name()) || given.contains(first.name() + "Map"))) {
                all.addAll(effect.parameters());
            }
        }
        List<String> taken = own(material).stream().map(Parameter::name).toList();
        all.removeIf(parameter -> parameter.equals(CommonParameters.SHADING) || taken.contains(parameter.name()));
        return all;
    }

    List<Parameter<?>> parameters(Light light) {
        List<Parameter<?>> first =
                List.of(CommonParameters.COLOR, CommonParameters.INTENSITY, CommonParameters.SHADOWS);
        return Stream.of(first, source(light).parameters(), CommonParameters.ofLight())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    List<Parameter<?>> parameters(Fog fog) {
        return join(CommonParameters.ofFog(), model(fog).parameters());
    }

    List<Parameter<?>> parameters(Effect effect) {
        return plugins.get(ImageEffect.KIND, effect.type(), effect.values().origin())
                .parameters();
    }

    static List<Parameter<?>> join(List<Parameter<?>> first, List<Parameter<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
