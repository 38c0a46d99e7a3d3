package dev.lambent.expr;

import java.util.function.BinaryOperator;
import org.apiguardian.api.API;

/** A condition. It is never stored: each use becomes a comparison that picks one of two floats. */
@API(status = API.Status.STABLE)
public final class Bool {
    /** Always holds. */
    public static final Bool TRUE = new Bool((yes, no) -> yes);

    /** Never holds. */
    public static final Bool FALSE = new Bool((yes, no) -> no);

    private final BinaryOperator<Scalar> choice;

    Bool(BinaryOperator<Scalar> choice) {
        this.choice = choice;
    }

    /** Returns the first value where the condition holds, else the second. NaN in the other one does no harm. */
    public <T extends Expr<T>> T select(T yes, T no) {
        return yes.zip(no, choice);
    }

    /** Returns the first number where the condition holds, else the second. */
    public Scalar select(double yes, double no) {
        return choice.apply(Scalar.of(yes), Scalar.of(no));
    }

    /** Returns the condition that both hold. */
    public Bool and(Bool other) {
        return new Bool((yes, no) -> select(other.select(yes, no), no));
    }

    /** Returns the condition that either holds. */
    public Bool or(Bool other) {
        return new Bool((yes, no) -> select(yes, other.select(yes, no)));
    }

    /** Returns the opposite condition. */
    public Bool not() {
        return new Bool((yes, no) -> select(no, yes));
    }
}
