package dev.lambent.pipeline;

import dev.lambent.assembly.Schema;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import java.util.List;
import java.util.Optional;

/** Gives a material another reflection model, keeping its colour, its maps and the width of its highlight. */
final class ModelSwap {
    private ModelSwap() {}

    static Material apply(Material original, ReflectionModel to, Schema schema) {
        ReflectionModel from = schema.model(original);
        if (from.name().equals(to.name())) {
            return original;
        }
        Values values = original.values();
        for (Parameter<?> old : from.parameters()) {
            values = values.without(old.name()).without(Schema.mapKey(old));
        }
        for (Parameter<?> target : to.parameters()) {
            Optional<Parameter<?>> source = counterpart(target, from, to);
            if (source.isPresent()) {
                values = carry(original.values(), source.get(), target, values);
            }
        }
        return Material.of(to.name()).withValues(values);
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

    private static Optional<Parameter<?>> counterpart(Parameter<?> target, ReflectionModel from, ReflectionModel to) {
        if (Schema.surfaceColor(to).equals(Optional.of(target))) {
            return Schema.surfaceColor(from);
        }
        return from.parameters().stream()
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
