package dev.lambent.conformance;

import dev.lambent.math.Vector3;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A plugin's way to pick directions, and the density that it claims for them.
 *
 * @param sampler gives a direction for two numbers from 0 to 1
 * @param density per steradian
 * @param widest the angle from +Z up to which the density must hold, in radians
 */
record Distribution(BiFunction<Double, Double, Vector3> sampler, ToDoubleFunction<Vector3> density, double widest) {
    /** The ends of the range of a random float, and its middle. */
    private static final List<Double> ENDS = List.of(0.0, 0.5, 1 - 0x1p-24);

    /** Returns seeded directions. */
    List<Vector3> draw(int count, Random random) {
        return Stream.generate(() -> sample(random.nextFloat(), random.nextFloat()))
                .limit(count)
                .toList();
    }

    /** Returns the directions of the random numbers that are most likely to break a formula. */
    List<Vector3> extremes() {
        return ENDS.stream()
                .flatMap(first -> ENDS.stream().map(second -> sample(first, second)))
                .toList();
    }

    private Vector3 sample(double first, double second) {
        Vector3 direction = sampler.apply(first, second);
        Verdict.require(
                Math.abs(direction.length() - 1) < 1e-3,
                () -> "sample gives " + Words.of(direction) + ", which is not a unit vector, for " + Words.of(first)
                        + " and " + Words.of(second));
        return direction;
    }

    /** Returns the density, which must be finite and not negative. */
    double at(Vector3 direction) {
        double value = density.applyAsDouble(direction);
        Verdict.require(
                Range.NON_NEGATIVE.holds(value),
                () -> "the density is " + Words.of(value) + " at L=" + Words.of(direction));
        return value;
    }
}
