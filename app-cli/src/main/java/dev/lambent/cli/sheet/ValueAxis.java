package dev.lambent.cli.sheet;

import dev.lambent.internal.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A linear or logarithmic scale between round numbers. */
record ValueAxis(double low, double high, boolean log) {
    private static final int MOST_DECADES = 8;

    /** Returns a scale for some values. A logarithmic one leaves out what lies far below the peak. */
    static ValueAxis fitting(DoubleStream values, boolean log) {
        double[] sorted = values.filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        double peak = sorted.length == 0 ? 1 : sorted[sorted.length - 1];
        // A peak that only rounding lifts above a round number does not get another step.
        double top = Math.ceil(StrictMath.log10(peak) - 1e-4);
        if (log) {
            double least = sorted.length == 0 ? 0 : Math.floor(StrictMath.log10(sorted[0]));
            double bottom = Math.max(top - MOST_DECADES, Math.min(top - 2, least));
            return new ValueAxis(StrictMath.pow(10, bottom), StrictMath.pow(10, top), true);
        }
        double unit = StrictMath.pow(10, top - 1);
        double steps = DoubleStream.of(1.2, 1.6, 2, 3, 4, 6, 8)
                .filter(step -> step * unit >= peak)
                .findFirst()
                .orElse(10);
        return new ValueAxis(0, steps * unit, false);
    }

    /** Returns where a value lies, from 0 to 1. NaN lies at 0. */
    double share(double value) {
        double share = log ? StrictMath.log(value / low) / StrictMath.log(high / low) : value / high;
        return share > 0 ? Math.min(1, share) : 0;
    }

    List<Double> ticks() {
        int count = log ? (int) Math.round(StrictMath.log10(high / low)) : 4;
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> log ? low * StrictMath.pow(10, i) : high * i / count)
                .toList();
    }

    /** Returns a number to three digits. */
    static String text(double value) {
        return Numbers.format(Double.parseDouble(String.format(Locale.ROOT, "%.3g", value)))
                .replace(".0E", "e");
    }
}
