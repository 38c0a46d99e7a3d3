package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.conformance.Conformance;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.internal.Numbers;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.step.SceneStep;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.texture.TextureSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that {@code plugins check --set} holds, for plugins of any kind. */
final class HeldValues {
    private final Invocation invocation;
    private final Renderer renderer;
    private final Map<String, String> texts = new LinkedHashMap<>();

    /** Reads the option, and refuses a key that none of some plugins has. */
    HeldValues(Invocation invocation, List<Plugin> plugins, Renderer renderer) {
        this.invocation = invocation;
        this.renderer = renderer;
        for (String assignment : invocation.arguments().matchedOptionValue(PluginNames.SET, new String[0])) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[0].isEmpty()) {
                throw invocation.badUsage(PluginNames.SET + " takes KEY=VALUE, not \"" + assignment + "\"");
            }
            boolean prefixed = RenderSettings.PARAMETER_PREFIXES.stream().anyMatch(sides[0]::startsWith);
            String key = prefixed ? sides[0].substring(sides[0].indexOf('.') + 1) : sides[0];
            if (plugins.stream().noneMatch(plugin -> takes(plugin, key))) {
                List<String> known = plugins.stream()
                        .flatMap(plugin -> keys(plugin).stream())
                        .toList();
                throw origin(key).error("no plugin here has a parameter \"" + key + "\"; " + Names.suggest(key, known));
            }
            texts.put(key, sides[1]);
        }
    }

    private static Origin origin(String key) {
        return Origin.of(PluginNames.SET + " " + key);
    }

    private static List<String> keys(Plugin plugin) {
        List<String> keys = new ArrayList<>();
        for (Parameter<?> parameter : plugin.parameters()) {
            keys.add(parameter.name());
            if (parameter.isMappable() && plugin instanceof ReflectionModel) {
                keys.add(parameter.name() + "Map");
            }
        }
        if (plugin instanceof SceneStep) {
            plugin.settings().stream().map(Setting::name).forEach(keys::add);
        }
        return keys;
    }

    private static boolean takes(Plugin plugin, String key) {
        return keys(plugin).contains(plugin instanceof ReflectionModel ? key.replaceFirst("\\..*", "") : key);
    }

    /** Returns a plugin's checks with the values held that it takes. */
    Conformance applyTo(Conformance original, Plugin plugin) {
        Values values = plugin instanceof ReflectionModel ? ofModel(plugin) : ofOther(plugin);
        Conformance checks = original;
        for (String name : values.names()) {
            checks = checks.withValue(name, values.get(name).orElseThrow());
        }
        return checks;
    }

    private Values ofModel(Plugin model) {
        Settings settings = Settings.NONE;
        for (Map.Entry<String, String> given : texts.entrySet()) {
            String key = given.getKey();
            if (takes(model, key)) {
                settings = settings.with(
                        "material." + key,
                        given.getValue(),
                        origin(key),
                        invocation.shell().folder());
            }
        }
        Values values = ModelArguments.changed(List.of(Material.of(model.name())), settings, invocation, renderer)
                .get(0)
                .values();
        // A value out of range is a mistake in the command, and no failure of the plugin.
        model.parameters().stream().filter(own -> texts.containsKey(own.name())).forEach(own -> own.valueIn(values));
        return values;
    }

    private Values ofOther(Plugin plugin) {
        Values values = Values.NONE;
        for (Parameter<?> parameter : plugin.parameters()) {
            String text = texts.get(parameter.name());
            if (text != null) {
                values = values.with(parameter.name(), parse(parameter, text), origin(parameter.name()));
                parameter.valueIn(values);
            }
        }
        for (Setting<?> setting : plugin.settings()) {
            String text = texts.get(setting.name());
            if (text != null && plugin instanceof SceneStep) {
                Settings.NONE.with(setting.name(), text, origin(setting.name())).get(setting);
                values = values.with(setting.name(), new Value.Text(text), origin(setting.name()));
            }
        }
        return values;
    }

    private Value parse(Parameter<?> parameter, String text) {
        return switch (parameter.type()) {
            case WORD -> new Value.Text(text);
            case FLAG -> text.matches("true|false") ? new Value.Flag(Boolean.parseBoolean(text)) : new Value.Text(text);
            case DATA -> new Value.Data(DataFile.read(file(text)));
            case IMAGES -> new Value.Images(List.of(renderer.readImage(file(text))));
            case MAP ->
                new Value.Maps(List.of(
                        invocation.plugins().find(TextureSource.KIND, text).isPresent()
                                ? TextureMap.of(text)
                                : TextureMap.of(renderer.readImage(file(text)))));
            default -> Numbers.parseList(text).<Value>map(Value.Row::new).orElse(new Value.Text(text));
        };
    }

    private Path file(String text) {
        return invocation.path(text, PluginNames.SET);
    }
}
