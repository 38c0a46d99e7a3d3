package dev.lambent.expr;

import dev.lambent.program.Bindings;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
        List<Node> nodes =
                Rewriting.postOrder(components().stream().map(part -> part.node).toList(), node -> false);
        Set<Node> bound = new HashSet<>();
        for (Node node : nodes) {
            if (node instanceof Node.Iteration loop) {
                bound.add(loop.counter);
                bound.addAll(loop.variables);
            }
        }
        if (nodes.stream()
                .anyMatch(node -> node instanceof Node.Varying
                        || node instanceof Node.Uniform
                        || node instanceof Node.TableRead
                        || node instanceof Node.TextureRead
                        || (node instanceof Node.Variable && !bound.contains(node)))) {
            String formula = toString().replaceFirst(" where .*", "");
            throw new IllegalStateException("evaluate() cannot give " + formula
                    + " as a number, because it is known only when a picture is drawn."
                    + " To choose by it, write x.lessThan(y).select(a, b) in place of a Java if;"
                    + " to see it, print it or name it for --pass watch");
        }
        return new Evaluator(Programs.of(components()).bind(Bindings.NONE)).evaluate();
    }

    /**
     * Gives this value a name, and returns it. Formulas that use it print the name, and the pass {@code watch} shows it as a
     * picture. It costs nothing when drawing.
     */
    @SuppressWarnings("unchecked") // T is the type itself.
    public final T named(String name) {
        List<Scalar> own = components();
        for (int i = 0; i < own.size(); i++) {
            Node node = own.get(i).node;
            if (!(node instanceof Node.Constant) && node.label == null) {
                node.label = own.size() == 1 ? name : name + (own.size() > 4 ? "[" + i + "]" : "." + "xyzw".charAt(i));
            }
        }
        Programs.noteName(name, own);
        return (T) this;
    }

    /** Returns the formula, such as {@code max(nDotL * nDotV, 0.5) / k}. */
    @Override
    public final String toString() {
        return Formula.of(components());
    }

    /** Returns whether every component is known now, before any program runs. */
    public final boolean isConstant() {
        return components().stream().allMatch(component -> component.node instanceof Node.Constant);
    }
}
