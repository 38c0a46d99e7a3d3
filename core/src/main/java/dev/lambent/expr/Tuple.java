package dev.lambent.expr;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Any number of floats as one value: the state of a loop that needs more than four. */
@API(status = API.Status.EXPERIMENTAL)
public final class Tuple extends Expr<Tuple> {
    private final List<Scalar> components;

    private Tuple(List<Scalar> components) {
        this.components = components;
    }

    /** Returns the components of some values, one after another. */
    public static Tuple of(Expr<?>... parts) {
        return new Tuple(
                Stream.of(parts).flatMap(part -> part.components().stream()).toList());
    }

    /** Returns one component, counted from 0. */
    public Scalar get(int index) {
        return components.get(index);
    }

    @Override
    public List<Scalar> components() {
        return components;
    }

    @Override
    Tuple rebuild(IntFunction<Scalar> component) {
        return new Tuple(
                IntStream.range(0, components.size()).mapToObj(component).toList());
    }
}
