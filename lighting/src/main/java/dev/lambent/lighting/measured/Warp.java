package dev.lambent.lighting.measured;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Bilinear densities over the unit square, one for each slice of a file, with their cumulative distributions. Those take a
 * point back to the uniform sample that gives it, when the row is picked first and then the place in the row.
 */
final class Warp {
    private final int width;
    private final int height;
    /** Scaled so that each slice sums to 1 over its cells. */
    private final float[] density;
    /** The integral of each row up to each sample. */
    private final float[] alongRow;
    /** The integral of each slice up to each row. */
    private final float[] acrossRows;

    /** Takes a field whose last two axes are rows and columns. Its values are adopted. */
    Warp(TensorFile file, String name, TensorFile.Tensor tensor) {
        height = tensor.size(2);
        width = tensor.size(3);
        density = tensor.values();
        alongRow = new float[density.length];
        acrossRows = new float[density.length / width];
        for (int slice = 0; slice < acrossRows.length / height; slice++) {
            double total = accumulate(slice);
            if (!(total >= Float.MIN_NORMAL && total <= Float.MAX_VALUE)) {
                throw file.error(name, "is no density: its slice " + slice + " sums to " + total);
            }
            divide(density, slice, width * height, total);
            divide(alongRow, slice, width * height, total);
            divide(acrossRows, slice, height, total);
        }
    }

    private double accumulate(int slice) {
        double total = 0;
        double previous = 0;
        for (int y = 0; y < height; y++) {
            int row = slice * height + y;
            double sum = 0;
            for (int at = row * width + 1; at < (row + 1) * width; at++) {
                sum += ((double) density[at - 1] + density[at]) / 2;
                alongRow[at] = (float) sum;
            }
            total += y == 0 ? 0 : (previous + sum) / 2;
            acrossRows[row] = (float) total;
            previous = sum;
        }
        return total;
    }

    private static void divide(float[] values, int slice, int length, double divisor) {
        for (int at = slice * length; at < (slice + 1) * length; at++) {
            values[at] = (float) (values[at] / divisor);
        }
    }

    /**
     * Returns the uniform sample that leads to a point.
     *
     * @param slices blends what the index of a slice gives, over the slices around the view
     */
    Vec2 invert(Vec2 point, Function<Function<Scalar, Vec3>, Vec3> slices, Tables tables) {
        Interval x = Interval.inUnit(point.x(), width);
        Interval y = Interval.inUnit(point.y(), height);
        Vec3 sums = slices.apply(slice -> integrals(slice.mul(height), x, y, tables));
        return Vec2.of(sums.x().div(sums.y().max(Float.MIN_NORMAL)), sums.z());
    }

    /** Returns the integrals of the row at y up to x, of that whole row, and of the slice up to y. */
    private Vec3 integrals(Scalar firstRow, Interval x, Interval y, Tables tables) {
        UnaryOperator<Scalar> densities = tables.reader(density);
        UnaryOperator<Scalar> rows = tables.reader(alongRow);
        UnaryOperator<Scalar> start = row -> firstRow.add(row).mul(width);
        UnaryOperator<Scalar> whole = row -> rows.apply(start.apply(row).add(width - 1));
        Scalar part = y.blend(row -> rows.apply(start.apply(row).add(x.lower()))
                .add(withinCell(x, column -> densities.apply(start.apply(row).add(column)))));
        Scalar before = tables.reader(acrossRows).apply(firstRow.add(y.lower()));
        return Vec3.of(part, y.blend(whole), before.add(withinCell(y, whole)));
    }

    /** The integral of a linear function from the lower sample to a place. */
    private static Scalar withinCell(Interval place, UnaryOperator<Scalar> sample) {
        return sample.apply(place.lower())
                .mix(sample.apply(place.upper()), place.fraction().mul(0.5))
                .mul(place.fraction());
    }
}
