package dev.lambent.assembly;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All of a plugin's values that can shape a program: which keys are set, and whatever is no number. Numbers reach a plugin
 * only as expressions, so uses with equal structures share their programs, and differ in their bindings alone.
 */
public final class Structure {
    /** The values of one such use, for their plain parts and the places that errors name. */
    final Values example;

    private final Values blanked;

    /** Takes values that have been checked against the parameters. */
    Structure(Values values, List<Parameter<?>> parameters) {
        example = values;
        Values rest = values;
        for (Parameter<?> parameter : numericIn(values, parameters)) {
            rest = rest.with(parameter.name(), Value.Row.of(), Origin.NONE);
        }
        blanked = rest;
    }

    private Structure(Values example, Values blanked) {
        this.example = example;
        this.blanked = blanked;
    }

    /** Returns this structure with the values of another use that has it. */
    Structure withExample(Values values) {
        return new Structure(values, blanked);
    }

    static List<Parameter<?>> numericIn(Values values, List<Parameter<?>> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.isNumeric() && values.names().contains(parameter.name()))
                .toList();
    }

    /** Returns the arguments of any use with this structure. Their numbers are uniforms whose names have a prefix. */
    BoundArguments arguments(String prefix, Binder binder) {
        return new BoundArguments(example, binder) {
            @Override
            List<Scalar> bindSet(Parameter<?> parameter, List<Double> numbers) {
                return IntStream.range(0, numbers.size())
                        .mapToObj(i -> Programs.uniform(prefix + parameter.name(), i))
                        .toList();
            }
        };
    }

    /** Binds those uniforms to the numbers of one use. */
    static void bind(
            String prefix, Values values, List<Parameter<?>> parameters, Vector3 origin, Bindings.Builder into) {
        for (Parameter<?> parameter : numericIn(values, parameters)) {
            into.row(
                    prefix + parameter.name(),
                    BoundArguments.plainNumbers(parameter, values, origin).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Structure structure && blanked.equals(structure.blanked);
    }

    @Override
    public int hashCode() {
        return blanked.hashCode();
    }
}
