package dev.lambent.expr;

import dev.lambent.program.Bindings;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * A value of the language, made of one or more scalars.
 *
 * @param <T> the type itself
 */
@API(status = API.Status.STABLE)
public abstract sealed class Expr<T extends Expr<T>> permits Scalar, Vec, Tuple {
    Expr() {}

    /** Returns the scalars of this value, in order. */
    public abstract List<Scalar> components();

    /** Returns a value of this type and size with the given components. */
    abstract T rebuild(IntFunction<Scalar> component);

    /** Returns the result of a function on each component. */
    public final T map(UnaryOperator<Scalar> function) {
        List<Scalar> own = components();
        return rebuild(i -> function.apply(own.get(i)));
    }

    /** Returns the result of a function on each pair of components. */
    public final T zip(T other, BinaryOperator<Scalar> function) {
        List<Scalar> own = components();
        List<Scalar> theirs = other.components();
        return rebuild(i -> function.apply(own.get(i), theirs.get(i)));
    }

    /** Returns this value at a weight of 0, the other at 1, and a linear blend between. */
    public final T mix(T other, Scalar weight) {
        return zip(other, (a, b) -> a.add(b.sub(a).mul(weight)));
    }

    /** Returns each component limited to 0..1; NaN gives 0 on the CPU backends. */
    public final T saturate() {
        return map(value -> value.max(0).min(1));
    }

    /** Returns the change from one pixel to the next on the right. Not defined for the result of a loop. */
    public final T dx() {
        return map(new Derivatives(Input.Form.DX)::of);
    }

    /** Returns the change from one pixel to the next below. Not defined for the result of a loop. */
    public final T dy() {
        return map(new Derivatives(Input.Form.DY)::of);
    }

    /** Returns this value with stated results for {@link #dx()} and {@link #dy()}, as one from a loop needs. */
    public final T withSlopes(T dx, T dy) {
        return rebuild(i -> new Scalar(new Node.Sloped(
                components().get(i).node,
                dx.components().get(i).node,
                dy.components().get(i).node)));
    }

    /** Returns this value with slopes of zero. */
    public final T withoutSlopes() {
        T zero = map(unused -> Scalar.ZERO);
        return withSlopes(zero, zero);
    }

    /**
     * Returns the plain numbers of a value that was computed from constants alone.
     *
     * @throws IllegalStateException if it depends on an input, a uniform or a texture
     */
    public final float[] evaluate() {
        Program program = Programs.of(components());
        if (!program.inputs().isEmpty()) {
            throw new IllegalStateException(
                    "the value depends on " + program.inputs().get(0).name());
        }
        return new Evaluator(program.bind(Bindings.NONE)).evaluate();
    }

    /** Returns whether every component is known now, before any program runs. */
    public final boolean isConstant() {
        return components().stream().allMatch(component -> component.node instanceof Node.Constant);
    }
}
