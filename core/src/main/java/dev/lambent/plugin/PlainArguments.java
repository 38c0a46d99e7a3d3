package dev.lambent.plugin;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.List;
import org.apiguardian.api.API;

/** The values of a plugin's parameters as plain Java values, for work that is done once and not in a program. */
@API(status = API.Status.STABLE)
public class PlainArguments {
    private final Values values;

    /** Creates the arguments of some values. What they leave out has its default. */
    public PlainArguments(Values values) {
        this.values = values;
    }

    /** Returns a number. */
    public final double number(Parameter<Scalar> parameter) {
        return numbers(parameter).get(0);
    }

    /** Returns the number of a parameter that is {@linkplain Parameter#whole() whole}. */
    public final int integer(Parameter<Scalar> parameter) {
        return Math.toIntExact(Math.round(number(parameter)));
    }

    /** Returns a point, a direction, a vector or a linear colour. */
    public final Vector3 vector(Parameter<Vec3> parameter) {
        List<Double> numbers = numbers(parameter);
        return new Vector3(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    /** Returns a flag, a word, a table or images. Numbers come as constant expressions. */
    public final <T> T get(Parameter<T> parameter) {
        return parameter.present(
                parameter.valueIn(values),
                parameter.isNumeric()
                        ? numbers(parameter).stream().map(Scalar::of).toList()
                        : List.of());
    }

    /** Returns whether a parameter was set. */
    public final boolean has(Parameter<?> parameter) {
        return values.names().contains(parameter.name());
    }

    /** Returns where a parameter was set, for an error about its value. */
    public final Origin origin(Parameter<?> parameter) {
        return values.origin(parameter.name());
    }

    private List<Double> numbers(Parameter<?> parameter) {
        return ((Value.Row) parameter.valueIn(values)).values();
    }
}
