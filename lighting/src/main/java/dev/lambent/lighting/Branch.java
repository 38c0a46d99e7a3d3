package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Work that a program skips where it is not needed. A select would do it everywhere. */
final class Branch {
    private Branch() {}

    /**
     * Returns a value where a condition holds, and 0 elsewhere.
     *
     * @param value gets the number 1; only what it works out from that number is skipped
     */
    static Scalar when(Bool condition, UnaryOperator<Scalar> value) {
        return when(condition, value, Scalar.ZERO);
    }

    /** Returns the same, but another value elsewhere. */
    static <T extends Expr<T>> T when(Bool condition, Function<Scalar, T> value, T otherwise) {
        return Loop.repeat(condition.select(1, 0), 1, otherwise, (index, unused) -> value.apply(index.add(1)));
    }
}
