package dev.lambent.conformance;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Pearson's test that directions follow their density. A pilot run shapes the cells, so that a lobe a thousandth of a
 * radian wide is tested as closely as a broad one.
 */
final class ChiSquare {
    private static final int SAMPLES = 12_000;
    private static final int PILOTS = 1200;
    private static final int MOST_PILOTS_IN_A_CELL = 16;
    private static final int LEAST_DEPTH = 5;
    private static final int MOST_DEPTH = 36;

    /** Cells that expect fewer samples are pooled. */
    private static final double LEAST_EXPECTED = 10;

    /** In standard deviations: a right plugin fails one trial in three million. */
    private static final double LIMIT = 5;

    /** A float's rounding, raised to a shininess of 100,000, changes a density by about this share. */
    private static final double ROUNDING = 0.01;

    private final Cubature cubature;
    private final List<Cell> cells = new ArrayList<>();

    private record Cell(Patch patch, double observed, double expected) {
        Cell plus(Cell other) {
            return new Cell(
                    observed >= other.observed ? patch : other.patch,
                    observed + other.observed,
                    expected + other.expected);
        }

        double deviation() {
            double rounding = ROUNDING * expected;
            return (observed - expected)
                    * (observed - expected)
                    / (Math.max(expected, LEAST_EXPECTED) + rounding * rounding);
        }
    }

    private ChiSquare(Distribution distribution) {
        cubature = new Cubature(distribution, SAMPLES);
    }

    /** Ends the check if the samples do not follow the density. */
    static void require(Distribution distribution) {
        Random random = new Random(Cases.SEED);
        Patch all = Patch.cap(distribution.widest());
        List<Patch.Point> pilots = points(distribution.draw(PILOTS, random));
        List<Patch.Point> samples = points(distribution.draw(SAMPLES, random));
        ChiSquare test = new ChiSquare(distribution);
        test.divide(all, all.select(pilots), all.select(samples), 0);
        test.judge();
    }

    private static List<Patch.Point> points(List<Vector3> directions) {
        return directions.stream().map(Patch.Point::of).toList();
    }

    private void divide(Patch patch, List<Patch.Point> pilots, List<Patch.Point> samples, int depth) {
        if (depth < LEAST_DEPTH || (pilots.size() > MOST_PILOTS_IN_A_CELL && depth < MOST_DEPTH)) {
            patch.halves().forEach(part -> divide(part, part.select(pilots), part.select(samples), depth + 1));
        } else {
            cells.add(new Cell(patch, samples.size(), cubature.expected(patch, samples)));
        }
    }

    private List<Cell> pooled() {
        List<Cell> pooled = new ArrayList<>();
        for (Cell cell : cells.stream()
                .sorted(Comparator.comparingDouble(Cell::expected))
                .toList()) {
            boolean joins = !pooled.isEmpty() && pooled.get(pooled.size() - 1).expected < LEAST_EXPECTED;
            pooled.add(joins ? pooled.remove(pooled.size() - 1).plus(cell) : cell);
        }
        return pooled;
    }

    private void judge() {
        List<Cell> pooled = pooled();
        Cell total = pooled.stream().reduce(Cell::plus).orElseThrow();
        // The count is binomial; the density's total is known to within its rounding and the cubature's error.
        double noise = Math.sqrt(total.observed * (1 - total.observed / SAMPLES));
        Verdict.require(
                Math.abs(total.observed - total.expected) <= LIMIT * noise + 2 * ROUNDING * SAMPLES,
                () -> "the density integrates to " + Words.of(total.expected / SAMPLES) + " over directions that get "
                        + Words.of(total.observed / SAMPLES) + " of the samples");
        double statistic = pooled.stream().mapToDouble(Cell::deviation).sum();
        // By Wilson and Hilferty (1931), the cube root of chi-square over its degrees of freedom is close to normal.
        double variance = 2.0 / (9 * pooled.size());
        Cell worst = Collections.max(pooled, Comparator.comparingDouble(Cell::deviation));
        Verdict.require(
                StrictMath.cbrt(statistic / pooled.size()) <= 1 - variance + LIMIT * Math.sqrt(variance),
                () -> "chi-square is " + Words.of(statistic) + " over " + pooled.size() + " cells: "
                        + Words.of(worst.observed) + " samples lie about L=" + Words.of(worst.patch.direction(0.5, 0.5))
                        + ", where the density predicts " + Words.of(worst.expected));
    }
}
