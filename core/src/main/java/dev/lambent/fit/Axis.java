package dev.lambent.fit;

import dev.lambent.expr.Scalar;

/**
 * The range of a parameter that a map varies and that shapes a lobe. Its rows lie closer together at the low end, where
 * widths and exponents change a lobe most.
 */
record Axis(double low, double high) {
    static final int ROWS = 7;

    /** Returns the value at a place from 0 to 1. */
    double at(double place) {
        return low + (high - low) * place * place;
    }

    /** Returns the place of a value, given the low end and the span as expressions. */
    static Scalar place(Scalar value, Scalar low, Scalar span) {
        return value.sub(low).div(span.max(1e-20)).saturate().sqrt();
    }
}
