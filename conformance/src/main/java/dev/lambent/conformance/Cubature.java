package dev.lambent.conformance;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;

/** Integrates a density over a patch by Simpson's rule, splitting the part with the largest error again and again. */
final class Cubature {
    private static final int MOST_SPLITS = 600;

    /** The outer nodes are just inside, since a density may jump at the horizon or have a pole. */
    private static final double[] NODES = {1e-4, 0.5, 1 - 1e-4};

    private static final double[] SIMPSON = {1 / 6.0, 4 / 6.0, 1 / 6.0};
    private static final double[] TRAPEZOID = {0.25, 0.5, 0.25};

    private final Distribution distribution;
    private final int samples;

    /** A sample, and the density there. */
    private record Hint(Patch.Point point, double density) {}

    private record Part(Patch patch, List<Hint> hints, double count, double error) {}

    /** Creates an integrator whose results are expected counts among some number of samples. */
    Cubature(Distribution distribution, int samples) {
        this.distribution = distribution;
        this.samples = samples;
    }

    /**
     * Returns how many samples a patch should get, to well within the noise of that count.
     *
     * @param hints directions in it at which to look for a peak that the nodes miss. All count: at a grazing angle a lobe is a ridge so thin that it
     *     passes between the nodes, and under another lobe only some of the samples lie on it.
     */
    double expected(Patch patch, List<Patch.Point> hints) {
        PriorityQueue<Part> parts =
                new PriorityQueue<>(Comparator.comparingDouble(Part::error).reversed());
        parts.add(estimate(
                patch,
                hints.stream()
                        .map(point -> new Hint(point, distribution.at(point.direction())))
                        .toList()));
        for (int i = 0;
                i < MOST_SPLITS && sum(parts, Part::error) > 0.2 * Math.sqrt(sum(parts, Part::count) + 1);
                i++) {
            Part worst = parts.remove();
            worst.patch
                    .halves()
                    .forEach(half -> parts.add(estimate(
                            half,
                            worst.hints.stream()
                                    .filter(hint -> half.holds(hint.point))
                                    .toList())));
        }
        return sum(parts, Part::count);
    }

    private static double sum(Collection<Part> parts, ToDoubleFunction<Part> value) {
        return parts.stream().mapToDouble(value).sum();
    }

    private Part estimate(Patch patch, List<Hint> hints) {
        double fine = 0;
        double coarse = 0;
        double highest = 0;
        for (int row = 0; row < NODES.length; row++) {
            for (int column = 0; column < NODES.length; column++) {
                double count = count(patch, NODES[row], NODES[column]);
                fine += count * SIMPSON[row] * SIMPSON[column];
                coarse += count * TRAPEZOID[row] * TRAPEZOID[column];
                highest = Math.max(highest, count);
            }
        }
        double ceiling = 2 * highest;
        boolean missed = hints.stream()
                .anyMatch(hint ->
                        samples * hint.density * patch.stretch((hint.point.polar() - patch.polar()) / patch.height())
                                > ceiling);
        return new Part(patch, hints, fine, Math.abs(fine - coarse) + (missed ? hints.size() : 0));
    }

    /** Returns the count that one place in a patch suggests for all of it. */
    private double count(Patch patch, double down, double across) {
        return samples * distribution.at(patch.direction(down, across)) * patch.stretch(down);
    }
}
