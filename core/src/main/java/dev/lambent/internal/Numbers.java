package dev.lambent.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads and words numbers the same way in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Returns the finite numbers of text like {@code 0.5} or {@code [1, 0.5, 0]}, or nothing for other text. */
    public static Optional<List<Double>> parseList(String text) {
        List<Double> numbers = new ArrayList<>();
        for (String word : text.replace('[', ' ').replace(']', ' ').split(",", -1)) {
            if (!word.strip().matches("[-+]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]+)?")) {
                return Optional.empty();
            }
            numbers.add(Double.valueOf(word.strip()));
        }
        return numbers.stream().allMatch(Double::isFinite) ? Optional.of(List.copyOf(numbers)) : Optional.empty();
    }

    /** Returns the shortest text that tells a float from all others. */
    public static String formatFloat(float value) {
        return format(Double.parseDouble(Float.toString(value)));
    }

    /** Returns the shortest text of a number, with no {@code .0} after a whole one. */
    public static String format(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }

    /** Returns words like {@code " from 0 to 1"} to follow a noun; empty if both ends are infinite. */
    public static String describeRange(double min, double max) {
        if (Double.isInfinite(max)) {
            return Double.isInfinite(min) ? "" : " of at least " + format(min);
        }
        return Double.isInfinite(min) ? " of at most " + format(max) : " from " + format(min) + " to " + format(max);
    }
}
