package dev.lambent.staging;

import dev.lambent.assembly.Schema;
import dev.lambent.internal.Names;
import dev.lambent.internal.Numbers;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Configured;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import dev.lambent.texture.TextureSource;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Applies settings such as {@code material.roughness} to whatever has that parameter, and notices if nothing has. */
public final class ParameterSettings {
    private final Settings settings;
    private final StepContext context;
    private final Set<String> seen = new HashSet<>();

    /** Starts with no setting used. */
    public ParameterSettings(StepContext context) {
        this(context, context.settings());
    }

    ParameterSettings(StepContext context, Settings settings) {
        this.settings = settings;
        this.context = context;
    }

    /** Returns some values with those that the settings give under a prefix. */
    private Values apply(String prefix, Values original, List<Parameter<?>> parameters) {
        Values values = original;
        for (Parameter<?> parameter : parameters) {
            String name = prefix + parameter.name();
            seen.add(name);
            if (settings.names().contains(name)) {
                values = values.with(parameter.name(), value(name, parameter), settings.origin(name));
            }
        }
        return values;
    }

    /** Returns some values with those that the settings give a plugin, and the plugins that it names. */
    public Values apply(String prefix, Values original, Plugin plugin) {
        return inRounds(prefix, original, values -> new Schema(context.plugins()).parameters(plugin, values));
    }

    <T extends Configured<T>> T applyAll(String prefix, T original, Function<T, List<Parameter<?>>> parameters) {
        return original.withValues(
                inRounds(prefix, original.values(), values -> parameters.apply(original.withValues(values))));
    }

    /** A plugin that one round chooses has parameters of its own for the next. */
    private Values inRounds(String prefix, Values original, Function<Values, List<Parameter<?>>> parameters) {
        Values values = original;
        Set<String> done = new HashSet<>();
        for (List<Parameter<?>> fresh = parameters.apply(values); !fresh.isEmpty(); ) {
            values = apply(prefix, values, fresh);
            fresh.forEach(parameter -> done.add(parameter.name()));
            fresh = parameters.apply(values).stream()
                    .filter(parameter -> !done.contains(parameter.name()))
                    .toList();
        }
        return values;
    }

    /** Text that does not fit the parameter stays text, so that the usual check words the error. */
    private Value value(String name, Parameter<?> parameter) {
        String text = settings.text(name).orElseThrow();
        return switch (parameter.type()) {
            case WORD -> new Value.Text(text);
            case FLAG -> text.matches("true|false") ? new Value.Flag(Boolean.parseBoolean(text)) : new Value.Text(text);
            case IMAGES -> new Value.Images(List.of(ImageFile.read(name, context)));
            case DATA -> new Value.Data(context.derive(StampedFile.namedBy(name, settings)));
            case MAP -> new Value.Maps(text.isEmpty() ? List.of() : List.of(map(name, text)));
            default -> Numbers.parseList(text).<Value>map(Value.Row::new).orElse(new Value.Text(text));
        };
    }

    private TextureMap map(String name, String text) {
        return context.plugins().find(TextureSource.KIND, text).isPresent()
                ? TextureMap.of(text)
                : TextureMap.of(ImageFile.read(name, context));
    }

    /** Throws if a setting with one of some prefixes has set nothing. */
    public void checkAllWereUsed(String... prefixes) {
        for (String name : settings.names()) {
            for (String prefix : prefixes) {
                if (name.startsWith(prefix) && !seen.contains(name)) {
                    List<String> known = seen.stream()
                            .filter(other -> other.startsWith(prefix))
                            .map(other -> other.substring(prefix.length()))
                            .toList();
                    String key = name.substring(prefix.length());
                    throw settings.origin(name)
                            .error("no " + prefix.replace(".", "") + " of this scene has a parameter \"" + key + "\"; "
                                    + Names.suggest(key, known));
                }
            }
        }
    }
}
