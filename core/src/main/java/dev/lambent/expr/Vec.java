package dev.lambent.expr;

import java.util.List;
import java.util.function.BinaryOperator;
import org.apiguardian.api.API;

/**
 * The arithmetic that all vectors share. Operations work component by component.
 *
 * @param <T> the vector type itself
 */
@API(status = API.Status.STABLE)
public abstract sealed class Vec<T extends Vec<T>> extends Expr<T> permits Vec2, Vec3, Vec4 {
    /** Keeps the reciprocal of a length finite. Adding it is several times cheaper than taking a maximum. */
    private static final double LEAST_SQUARED_LENGTH = 1e-36;

    private final List<Scalar> components;

    Vec(Scalar... components) {
        this.components = List.of(components);
    }

    @Override
    public final List<Scalar> components() {
        return components;
    }

    /** Returns the first component, or red. */
    public final Scalar x() {
        return components.get(0);
    }

    /** Returns the second component, or green. */
    public final Scalar y() {
        return components.get(1);
    }

    /** Returns the sum. */
    public final T add(T other) {
        return zip(other, Scalar::add);
    }

    /** Returns this vector with a value added to each component. */
    public final T add(Scalar value) {
        return map(own -> own.add(value));
    }

    /** Returns this vector with a number added to each component. */
    public final T add(double value) {
        return add(Scalar.of(value));
    }

    /** Returns the difference. */
    public final T sub(T other) {
        return zip(other, Scalar::sub);
    }

    /** Returns the product of each pair of components. */
    public final T mul(T other) {
        return zip(other, Scalar::mul);
    }

    /** Returns this vector scaled. */
    public final T mul(Scalar factor) {
        return map(own -> own.mul(factor));
    }

    /** Returns this vector scaled. */
    public final T mul(double factor) {
        return mul(Scalar.of(factor));
    }

    /** Returns the quotient of each pair of components. */
    public final T div(T other) {
        return zip(other, Scalar::div);
    }

    /** Returns this vector times the reciprocal of the divisor. */
    public final T div(Scalar divisor) {
        return mul(divisor.reciprocal());
    }

    /** Returns this vector times the reciprocal of the divisor. */
    public final T div(double divisor) {
        return mul(1 / divisor);
    }

    /** Returns the opposite vector. */
    public final T negate() {
        return map(Scalar::negate);
    }

    /** Returns the dot product. */
    public final Scalar dot(T other) {
        return mul(other).reduce(Scalar::add);
    }

    /** Returns the components combined from first to last, as in {@code reduce(Scalar::max)}. */
    public final Scalar reduce(BinaryOperator<Scalar> function) {
        Scalar result = x();
        for (Scalar component : components.subList(1, components.size())) {
            result = function.apply(result, component);
        }
        return result;
    }

    /** Returns the square of the length. */
    public final Scalar lengthSquared() {
        return map(Scalar::square).reduce(Scalar::add);
    }

    /** Returns the Euclidean length. */
    public final Scalar length() {
        return lengthSquared().sqrt();
    }

    /** Returns the unit vector in this direction; zero stays zero. */
    public final T normalize() {
        return div(lengthSquared().add(LEAST_SQUARED_LENGTH).sqrt());
    }
}
