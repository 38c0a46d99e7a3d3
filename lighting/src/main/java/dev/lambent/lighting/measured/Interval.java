package dev.lambent.lighting.measured;

import dev.lambent.expr.Expr;
import dev.lambent.expr.Scalar;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A place between two neighbouring samples of a table's axis.
 *
 * @param lower the index of one
 * @param upper the index of the next, or the same if there is no other
 * @param fraction how far toward the upper it lies, from 0 to 1
 */
record Interval(Scalar lower, Scalar upper, Scalar fraction) {
    private static final Interval ONLY = new Interval(Scalar.ZERO, Scalar.ZERO, Scalar.ZERO);

    /** Locates a fractional index among some samples. Beyond the ends it stays at them. */
    static Interval atIndex(Scalar index, int count) {
        if (count == 1) {
            return ONLY;
        }
        Scalar inside = index.clamp(0, count - 1);
        Scalar lower = inside.floor().min(count - 2);
        return new Interval(lower, lower.add(1), inside.sub(lower));
    }

    /** Locates a number from 0 to 1 among even samples, of which the first and last lie at those ends. */
    static Interval inUnit(Scalar place, int count) {
        return atIndex(place.mul(count - 1), count);
    }

    /** Locates a value among knots that rise, by binary search. Beyond the ends it stays at them. */
    static Interval among(float[] knots, Scalar value, Tables tables) {
        if (knots.length == 1) {
            return ONLY;
        }
        UnaryOperator<Scalar> knot = tables.reader(knots);
        int last = knots.length - 2;
        Scalar lower = Scalar.ZERO;
        for (int step = Integer.highestOneBit(last); step > 0; step /= 2) {
            Scalar next = lower.add(step).min(last);
            lower = knot.apply(next).atMost(value).select(next, lower);
        }
        Scalar upper = lower.add(1);
        Scalar start = knot.apply(lower);
        return new Interval(
                lower, upper, value.sub(start).div(knot.apply(upper).sub(start)).saturate());
    }

    /** Returns the linear blend of what two indices give. */
    <T extends Expr<T>> T blend(Function<Scalar, T> sample) {
        return sample.apply(lower).mix(sample.apply(upper), fraction);
    }
}
