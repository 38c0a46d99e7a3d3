package dev.lambent.cli;

import dev.lambent.backend.Backend;
import dev.lambent.camera.CameraModel;
import dev.lambent.diagnostics.Origin;
import dev.lambent.display.FogModel;
import dev.lambent.display.ToneMapper;
import dev.lambent.effect.ImageEffect;
import dev.lambent.light.LightSource;
import dev.lambent.output.Output;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.texture.TextureFilter;
import dev.lambent.texture.TextureMapping;
import dev.lambent.texture.TextureSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One {@code --vary} option.
 *
 * @param name a setting, or a parameter such as {@code material.roughness}
 * @param values the texts that it takes in turn
 */
record Variation(String name, List<String> values) {
    static final String OPTION = "--vary";

    private static final Map<String, Kind<?>> PLUGIN_NAMES = Map.of(
            "backend",
            Backend.KIND,
            "model",
            ReflectionModel.KIND,
            "shading",
            ShadingMode.KIND,
            "filter",
            TextureFilter.KIND,
            "tonemap",
            ToneMapper.KIND,
            "effect",
            ImageEffect.KIND,
            "projection",
            CameraModel.KIND);
    private static final Map<String, List<Kind<?>>> OWNERS = Map.of(
            "material",
            List.of(ReflectionModel.KIND, ShadingMode.KIND, SurfaceEffect.KIND),
            "light",
            List.of(LightSource.KIND),
            "map",
            List.of(TextureSource.KIND, TextureMapping.KIND),
            "fog",
            List.of(FogModel.KIND),
            "effect",
            List.of(ImageEffect.KIND),
            "tonemap",
            List.of(ToneMapper.KIND),
            "output",
            List.of(Output.KIND),
            "camera",
            List.of(CameraModel.KIND));

    /** Reads {@code NAME} or {@code NAME=a,b,c}. Commas inside square brackets belong to one value. */
    static Variation parse(String text, Invocation invocation) {
        String[] sides = text.split("=", 2);
        Plugins plugins = invocation.plugins();
        Optional<Setting<?>> setting = plugins.settings().stream()
                .filter(known -> known.name().equals(sides[0]))
                .findFirst();
        String name = SetKeys.resolve(sides[0], plugins, Origin.of(OPTION));
        if (name.equals(RenderSettings.SIZE.name()) || name.equals(RenderSettings.PLUGINS.name())) {
            throw invocation.badUsage(OPTION + ": all cells have the same " + name);
        }
        List<String> values = sides.length == 2
                ? split(sides[1])
                : setting.map(known -> words(known, plugins)).orElseGet(() -> words(name, plugins));
        if (values.isEmpty() || values.contains("")) {
            throw invocation.badUsage(
                    OPTION + " " + sides[0] + " needs values, as in " + OPTION + " " + sides[0] + "=a,b,c");
        }
        Variation variation = new Variation(name, values);
        values.forEach(value -> variation.setTo(value, invocation));
        return variation;
    }

    /** Returns the setting with one of its values. A malformed one is bad usage. */
    Settings setTo(String value, Invocation invocation) {
        return invocation.wellFormed(
                Settings.NONE.with(
                        name,
                        value,
                        Origin.of(OPTION + " " + name),
                        invocation.shell().folder()),
                invocation.plugins().settings());
    }

    List<String> labels() {
        return values.stream().map(this::label).toList();
    }

    /** Returns the words under a cell, or at the head of its row or column. */
    String label(String value) {
        return name.substring(name.indexOf('.') + 1) + ": " + value;
    }

    private static List<String> split(String list) {
        return Arrays.stream(list.split(",(?![^\\[]*])", -1))
                .map(value -> value.strip().replaceFirst("^\\[(.*)]$", "$1"))
                .toList();
    }

    /** Returns the values that a setting can take, if they are few. */
    static List<String> words(Setting<?> setting, Plugins plugins) {
        if (setting.equals(RenderSettings.PASS)) {
            return Output.passes(plugins);
        }
        Kind<?> kind = PLUGIN_NAMES.get(setting.name());
        return kind == null
                ? setting.words()
                : plugins.all(kind).stream()
                        .filter(plugin -> plugin.parameters().stream().noneMatch(Parameter::isRequired))
                        .map(Plugin::name)
                        .toList();
    }

    private static List<String> words(String key, Plugins plugins) {
        return parameters(key, plugins).stream()
                .flatMap(parameter -> parameter.type() == Parameter.Type.FLAG
                        ? Stream.of("false", "true")
                        : parameter.words().stream())
                .distinct()
                .toList();
    }

    private static List<Parameter<?>> parameters(String key, Plugins plugins) {
        String[] parts = key.split("\\.", 2);
        List<Parameter<?>> found = new ArrayList<>();
        for (Kind<?> kind : OWNERS.getOrDefault(parts[0], List.of())) {
            found.addAll(kind.commonParameters());
            plugins.all(kind).forEach(plugin -> found.addAll(plugin.parameters()));
        }
        found.removeIf(parameter -> !parameter.name().equals(parts[1]));
        return found;
    }
}
