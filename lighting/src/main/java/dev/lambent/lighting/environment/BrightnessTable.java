package dev.lambent.lighting.environment;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Resources;
import java.util.function.UnaryOperator;

/**
 * Picks directions by a panorama's brightness: first a row of an equirectangular grid, then a cell in it, each from
 * running sums of chances. Unlike an alias table, those keep well-spread random numbers well spread.
 *
 * <p>Every sum is a multiple of 2^-24, as a random float is. So the difference of two is exactly a cell's chance.
 */
final class BrightnessTable {
    private static final int NARROWEST = 256;
    private static final int WIDEST = 2048;

    /** The share of directions that is spread evenly, so that none is impossible. */
    private static final double EVEN_SHARE = 0.01;

    private static final int STEPS = 1 << 24;

    /** How many of those steps even the dimmest cell beside a sun gets. */
    private static final int LEAST_STEPS = 16;

    private final int columns;
    private final int rows;

    /** For each row its columns + 1 sums, and then the rows + 1 sums over the rows. */
    private final float[] sums;

    record Of(Panorama panorama) implements Derivation<BrightnessTable> {
        @Override
        public BrightnessTable compute() {
            return new BrightnessTable(panorama.unrolled());
        }
    }

    private BrightnessTable(Image image) {
        columns = Math.max(NARROWEST, Math.min(WIDEST, Integer.highestOneBit(2 * image.width() - 1)));
        rows = columns / 2;
        sums = new float[rows * (columns + 1) + rows + 1];
        double[][] cells = CellBrightness.of(image, columns, rows);
        LatLong grid = new LatLong(columns, rows);
        double mean = 0;
        for (int row = 0; row < rows; row++) {
            mean += total(cells[row]) * grid.solidAngle(row) / (4 * Math.PI);
        }
        double floor = mean > 0 ? EVEN_SHARE * mean : 1;
        double[] powers = new double[rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                cells[row][column] += floor;
            }
            powers[row] = total(cells[row]) * grid.solidAngle(row);
            accumulate(cells[row], row * (columns + 1));
        }
        accumulate(powers, rows * (columns + 1));
    }

    private static double total(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        return total;
    }

    private void accumulate(double[] weights, int start) {
        double scale = (STEPS - LEAST_STEPS * weights.length) / total(weights);
        double sum = 0;
        for (int i = 1; i <= weights.length; i++) {
            sum += weights[i - 1];
            sums[start + i] = (float) ((Math.rint(sum * scale) + LEAST_STEPS * i) / STEPS);
        }
    }

    /** Returns a unit direction for two numbers from 0 to 1. */
    Vec3 sample(Resources resources, Vec2 random) {
        UnaryOperator<Scalar> table = resources.table(sums);
        Vec2 down = pick(table, start(Scalar.of(rows)), rows, random.y());
        Vec2 across = pick(table, start(down.x()), columns, random.x());
        return LatLong.direction(Vec2.of(
                across.reduce(Scalar::add).div(columns),
                down.reduce(Scalar::add).div(rows)));
    }

    /** Returns how likely a unit direction is, per steradian. */
    Scalar density(Resources resources, Vec3 direction) {
        UnaryOperator<Scalar> table = resources.table(sums);
        Vec2 place = LatLong.place(direction);
        Scalar column = place.x().mul(columns).floor().clamp(0, columns - 1);
        Scalar row = place.y().mul(rows).floor().clamp(0, rows - 1);
        Scalar sine = Vec2.of(direction.x(), direction.z()).length().max(1e-7);
        return chance(table, start(Scalar.of(rows)).add(row))
                .mul(chance(table, start(row).add(column)))
                .mul(columns * rows / (2 * Math.PI * Math.PI))
                .div(sine);
    }

    private Scalar start(Scalar row) {
        return row.mul(columns + 1);
    }

    private static Scalar chance(UnaryOperator<Scalar> table, Scalar index) {
        return table.apply(index.add(1)).sub(table.apply(index));
    }

    /** Bisects a run of sums whose count is a power of two. Returns the cell, and how far into it the number lies. */
    private static Vec2 pick(UnaryOperator<Scalar> table, Scalar start, int count, Scalar random) {
        Scalar index = start;
        for (int step = count / 2; step > 0; step /= 2) {
            Scalar next = index.add(step);
            index = table.apply(next).atMost(random).select(next, index);
        }
        // Half a step, and the limits, keep rounding from moving a direction into the next cell.
        Scalar within = random.sub(table.apply(index)).add(0.5 / STEPS).div(chance(table, index));
        return Vec2.of(index.sub(start), within.clamp(1e-3, 1 - 1e-3));
    }
}
