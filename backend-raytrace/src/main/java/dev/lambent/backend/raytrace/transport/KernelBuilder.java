package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Assembly;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Scalar;
import dev.lambent.kernels.Kernels;
import java.util.ArrayList;
import java.util.List;

/** The results of a program while it is assembled, and the fields that take them. */
final class KernelBuilder {
    final Assembly assembly;
    private final List<Scalar> values = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();

    KernelBuilder(Assembly assembly) {
        this.assembly = assembly;
    }

    KernelBuilder put(Field field, Expr<?> value) {
        for (int i = 0; i < field.size(); i++) {
            values.add(value.components().get(i));
            places.add(field.at() + i);
        }
        return this;
    }

    PathKernel finish(Kernels kernels) {
        return new PathKernel(
                assembly.template(values),
                places.stream().mapToInt(Integer::intValue).toArray(),
                kernels);
    }
}
