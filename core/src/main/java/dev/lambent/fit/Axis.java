package dev.lambent.fit;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Resources;

/**
 * The range of a parameter that a map varies and that shapes a lobe. Its rows lie closer together at the low end, where
 * widths and exponents change a lobe most.
 */
record Axis(double low, double high) {
    static final int ROWS = 7;

    /** A wider range, such as an exponent's, has its rows in even ratios. */
    private static final double WIDE = 8;

    /** Returns the value at a place from 0 to 1. */
    double at(double place) {
        double span = high - low;
        return low + (span > WIDE ? StrictMath.expm1(place * StrictMath.log1p(span)) : span * place * place);
    }

    /** Returns the place of a value. */
    Scalar place(Scalar value, Resources resources) {
        double span = high - low;
        Scalar above = value.sub(resources.uniform(low)).max(0);
        return (span > WIDE
                        ? above.add(1).log().div(resources.uniform(StrictMath.log1p(span)))
                        : above.div(resources.uniform(Math.max(span, 1e-20))).sqrt())
                .min(1);
    }
}
