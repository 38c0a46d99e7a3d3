package dev.lambent.assembly;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All of a plugin's values that can shape a program: which keys are set, and whatever is no number. Numbers reach a plugin
 * only as expressions, so uses with equal structures share their programs, and differ in their bindings alone.
 */
public final class Structure {
    private static final Value BLANK = Value.Row.of();

    /** The values of one such use, for their plain parts and the places that errors name. */
    final Values example;

    private final Map<String, Value> blanked;

    /** Takes values that have been checked against the parameters. */
    Structure(Values values, List<Parameter<?>> parameters) {
        example = values;
        blanked = new HashMap<>();
        for (String name : values.names()) {
            blanked.put(name, values.get(name).orElseThrow());
        }
        numericIn(values, parameters).forEach(parameter -> blanked.put(parameter.name(), BLANK));
    }

    private Structure(Values example, Map<String, Value> blanked) {
        this.example = example;
        this.blanked = blanked;
    }

    /** Returns this structure with the values of another use that has it. */
    Structure withExample(Values values) {
        return new Structure(values, blanked);
    }

    static List<Parameter<?>> numericIn(Values values, List<Parameter<?>> parameters) {
        List<Parameter<?>> numeric = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            if (parameter.isNumeric() && values.get(parameter.name()).isPresent()) {
                numeric.add(parameter);
            }
        }
        return numeric;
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
            List<Double> numbers = BoundArguments.plainNumbers(parameter, values, origin);
            double[] row = new double[numbers.size()];
            Arrays.setAll(row, numbers::get);
            into.row(prefix + parameter.name(), row);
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
