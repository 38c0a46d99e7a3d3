package dev.lambent.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;

/**
 * The values that one unknown number may take, and its coordinate for the solver, in which a step of 1 is large. That is
 * linear for a weight or a colour, and logarithmic for the likes of an exponent.
 */
final class Range {
    /** A share of an end. A model that clamps a parameter to its range has no slope at the very end. */
    private static final double MARGIN = 1e-6;
    /** In the coordinate: how near an end counts as on it. */
    private static final double NEAR = 1e-6;
    /** Stands in for an infinite end. */
    private static final double FAR = 1e9;

    final double low;
    final double high;
    private final double usual;
    private final boolean linear;
    private final double origin;
    private final double scale;
    /** How far from the origin a search may begin. */
    private final double reach;

    Range(double low, double high, double usual, boolean color) {
        this.low = Math.max(low, -FAR);
        this.high = Math.min(high, FAR);
        this.usual = clamp(usual);
        origin = clamp(0);
        double offset = Math.abs(this.usual - origin);
        double width = high - low;
        linear = color || width <= Math.max(10, 20 * offset) || (offset == 0 && width <= 360);
        scale = color ? Math.min(width, 1) : linear ? width : offset > 0 ? offset / 10 : 10;
        reach = color ? Math.max(1, offset) : linear ? width : offset > 0 ? 20 * offset : 100;
    }

    private double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    double value(double coordinate) {
        return clamp(origin + scale * (linear ? coordinate : StrictMath.sinh(3 * coordinate)));
    }

    /** Returns the derivative of the value. */
    double slope(double coordinate) {
        return scale * (linear ? 1 : 3 * StrictMath.cosh(3 * coordinate));
    }

    private double coordinate(double value) {
        double ratio = (value - origin) / scale;
        return linear ? ratio : Math.copySign(StrictMath.log(Math.abs(ratio) + StrictMath.hypot(ratio, 1)), ratio) / 3;
    }

    double least() {
        return coordinate(low + MARGIN * Math.max(Math.abs(low), 1e-6));
    }

    double greatest() {
        return coordinate(high - MARGIN * Math.max(Math.abs(high), 1e-6));
    }

    /** Returns the coordinate of the default, moved off an end, where a feature that is turned off shows no slopes. */
    double start() {
        return Math.max(least() + 0.02, Math.min(greatest() - 0.02, coordinate(usual)));
    }

    double random(Random random) {
        double from = coordinate(clamp(origin - reach));
        return from + (0.02 + 0.96 * random.nextDouble()) * (coordinate(clamp(origin + reach)) - from);
    }

    /** Returns a value as it is worth printing: an end if it is next to one, or else four digits. */
    double rounded(double coordinate) {
        if (coordinate - least() < NEAR) {
            return low;
        }
        return greatest() - coordinate < NEAR
                ? high
                : clamp(new BigDecimal(value(coordinate))
                        .round(new MathContext(4))
                        .doubleValue());
    }
}
