package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Light;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The values of one of several lights that set the same keys, read from tables by a loop's counter. */
final class TableArguments extends BoundArguments {
    private final List<Light> lights;
    private final Scalar index;

    TableArguments(List<Light> lights, Scalar index, Binder binder) {
        super(lights.get(0).values(), binder);
        this.lights = lights;
        this.index = index;
    }

    @Override
    List<Scalar> bind(Parameter<?> parameter) {
        if (!has(parameter)) {
            return super.bind(parameter);
        }
        int size = plainNumbers(parameter, values).size();
        float[] rows = new float[size * lights.size()];
        int filled = 0;
        for (Light light : lights) {
            for (double number : plainNumbers(parameter, light.values())) {
                rows[filled++] = (float) number;
            }
        }
        UnaryOperator<Scalar> table = binder.table(rows);
        return IntStream.range(0, size)
                .mapToObj(i -> table.apply(index.mul(size).add(i)))
                .toList();
    }
}
