package dev.lambent.conformance;

import dev.lambent.math.Color;

/** What a computed number must stay within. */
enum Range {
    FINITE(-Double.MAX_VALUE, Double.MAX_VALUE),
    NON_NEGATIVE(0, Double.MAX_VALUE),
    FRACTION(0, 1);

    /** Room for the rounding of floats. */
    static final double SLACK = 1e-5;

    private final double min;
    private final double max;

    Range(double min, double max) {
        this.min = min;
        this.max = max;
    }

    boolean holds(double number) {
        return number >= min - SLACK && number <= max + SLACK;
    }

    boolean holds(Color color) {
        return holds(color.red()) && holds(color.green()) && holds(color.blue());
    }

    boolean holds(float[] numbers) {
        return Words.channels(numbers).allMatch(this::holds);
    }
}
