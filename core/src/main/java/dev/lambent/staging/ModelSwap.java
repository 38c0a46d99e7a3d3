package dev.lambent.staging;

import dev.lambent.assembly.NestedMaterials;
import dev.lambent.assembly.Schema;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Submaterial;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Gives a material another reflection model, keeping its colour, its maps and the width of its highlight. */
final class ModelSwap {
    private ModelSwap() {}

    static Material apply(Material original, ReflectionModel to, Plugins plugins) {
        Schema schema = new Schema(plugins);
        ReflectionModel from = schema.model(original);
        if (from.name().equals(to.name())) {
            return original;
        }
        List<Parameter<String>> parts = Submaterial.parametersOf(from);
        List<Parameter<String>> places = Submaterial.parametersOf(to);
        if (!places.isEmpty()) {
            return wrapped(original, from, Material.of(to.name()), places.get(0).name());
        }
        if (!parts.isEmpty()) {
            Material first = apply(NestedMaterials.in(original, parts.get(0)), to, plugins);
            return moved(original, first, key -> !isOwn(key, from));
        }
        Values values = original.values();
        for (Parameter<?> old : from.parameters()) {
            values = values.without(old.name()).without(Schema.mapKey(old));
        }
        List<Parameter<?>> sources = withGloss(from, plugins);
        List<Parameter<?>> targets = withGloss(to, plugins);
        for (Parameter<?> target : targets) {
            Optional<Parameter<?>> source = Schema.surfaceColor(to).equals(Optional.of(target))
                    ? Schema.surfaceColor(from)
                    : counterpart(target, sources);
            if (source.isPresent()) {
                values = carry(original.values(), source.get(), target, values);
            }
        }
        return Material.of(to.name()).withValues(values);
    }

    /** A model that holds materials takes the original as its first. What is not of the original's model stays outside. */
    private static Material wrapped(Material original, ReflectionModel from, Material outer, String place) {
        Material inner = moved(original, Material.of(from.name()), key -> isOwn(key, from));
        return moved(original, outer, key -> !isOwn(key, from)).with(place, inner);
    }

    /** Returns whether a key is of a model's own parameter, its map, or a material in it. */
    private static boolean isOwn(String key, ReflectionModel model) {
        return model.parameters().stream()
                .anyMatch(own ->
                        key.equals(own.name()) || key.equals(Schema.mapKey(own)) || key.startsWith(own.name() + "."));
    }

    private static Material moved(Material from, Material to, Predicate<String> keys) {
        Values values = to.values();
        for (String key : from.values().names()) {
            values = keys.test(key)
                    ? values.with(
                            key,
                            from.values().get(key).orElseThrow(),
                            from.values().origin(key))
                    : values;
        }
        return to.withValues(values);
    }

    /** Returns a material or map without the values that it has no parameter for. */
    static <T extends Configured<T>> T fitted(T use, List<Parameter<?>> parameters) {
        List<String> known = parameters.stream().map(Parameter::name).toList();
        Values values = use.values();
        for (String name : use.values().names()) {
            values = known.contains(name) ? values : values.without(name);
        }
        return use.withValues(values);
    }

    /** A number that does not say how it states the width of the highlight follows most of those that have its name. */
    private static List<Parameter<?>> withGloss(ReflectionModel model, Plugins plugins) {
        List<Parameter<?>> all = plugins.all(ReflectionModel.KIND).stream()
                .flatMap(other -> other.parameters().stream())
                .toList();
        return model.parameters().stream()
                .<Parameter<?>>map(parameter -> {
                    List<Gloss> votes = all.stream()
                            .filter(other -> other.name().equals(parameter.name()))
                            .flatMap(other -> other.gloss().stream())
                            .toList();
                    return votes.isEmpty() || parameter.gloss().isPresent() || parameter.type() != Parameter.Type.NUMBER
                            ? parameter
                            : parameter.as(Collections.max(
                                    votes, Comparator.comparingInt(form -> Collections.frequency(votes, form))));
                })
                .toList();
    }

    private static Optional<Parameter<?>> counterpart(Parameter<?> target, List<Parameter<?>> sources) {
        return sources.stream()
                .filter(old -> target.gloss().isPresent()
                        ? old.gloss().isPresent()
                        : old.gloss().isEmpty() && old.name().equals(target.name()) && old.type() == target.type())
                .findFirst();
    }

    private static Values carry(Values original, Parameter<?> source, Parameter<?> target, Values into) {
        Values result = into;
        Optional<Value> map = original.get(Schema.mapKey(source));
        boolean sameForm = source.gloss().equals(target.gloss());
        if (map.isPresent() && sameForm) {
            result = result.with(Schema.mapKey(target), map.get(), original.origin(Schema.mapKey(source)));
        }
        // A roughness map cannot multiply an exponent, and the factor that goes with it means little alone.
        if (original.get(source.name()).isEmpty() || (map.isPresent() && !sameForm)) {
            return result;
        }
        Value value = source.valueIn(original);
        if (value instanceof Value.Row row) {
            value = new Value.Row(row.values().stream()
                    .map(number -> sameForm
                            ? number
                            : source.gloss()
                                    .orElseThrow()
                                    .convert(number, target.gloss().orElseThrow()))
                    .map(number -> Math.max(target.min(), Math.min(target.max(), number)))
                    .toList());
        }
        return result.with(target.name(), value, original.origin(source.name()));
    }
}
