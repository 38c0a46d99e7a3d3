package dev.lambent.assembly;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Scalar;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Resources;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Values as a plugin receives them. A number that the scene sets becomes a uniform; one left at its default becomes a
 * constant, so that features which are not used fold away.
 */
class BoundArguments implements Arguments {
    final Values values;
    final Binder binder;
    private final Map<Parameter<?>, List<Scalar>> bound = new HashMap<>();

    BoundArguments(Values values, Binder binder) {
        this.values = values;
        this.binder = binder;
    }

    @Override
    public final <T> T get(Parameter<T> parameter) {
        return parameter.present(parameter.valueIn(values), parameter.isNumeric() ? numbers(parameter) : List.of());
    }

    final List<Scalar> numbers(Parameter<?> parameter) {
        return bound.computeIfAbsent(parameter, this::bind);
    }

    private List<Scalar> bind(Parameter<?> parameter) {
        List<Double> numbers = plainNumbers(parameter, values, binder.context().origin());
        return has(parameter)
                ? bindSet(parameter, numbers)
                : numbers.stream().map(Scalar::of).toList();
    }

    /** Returns the expressions for a parameter that the scene sets. */
    List<Scalar> bindSet(Parameter<?> parameter, List<Double> numbers) {
        return binder.row(parameter.name(), numbers);
    }

    static List<Double> plainNumbers(Parameter<?> parameter, Values from, Vector3 origin) {
        List<Double> numbers = ((Value.Row) parameter.valueIn(from)).values();
        return parameter.type() == Parameter.Type.POINT
                ? List.of(numbers.get(0) - origin.x(), numbers.get(1) - origin.y(), numbers.get(2) - origin.z())
                : numbers;
    }

    @Override
    public final boolean has(Parameter<?> parameter) {
        return values.names().contains(parameter.name());
    }

    @Override
    public final Origin origin(Parameter<?> parameter) {
        return values.origin(parameter.name());
    }

    @Override
    public final Resources resources() {
        return binder;
    }
}
