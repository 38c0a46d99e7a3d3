package dev.lambent.lighting.measured;

import dev.lambent.expr.Scalar;
import java.util.function.UnaryOperator;

/** Brings arrays into a program, as {@link Resources#table} does. */
@FunctionalInterface
public interface Tables {
    /** Returns the reader of an array, which is adopted. */
    UnaryOperator<Scalar> reader(float[] values);
}
