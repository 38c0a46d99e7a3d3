package dev.lambent.assembly;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/**
 * Lists, for each cell of a grid in the world, the lights that reach it. They keep their order and the others add exactly
 * nothing, so the picture is that of a sum over all.  It depends on no view, and serves vertices as it does pixels.
 */
final class LightGrid {
    /** A light that is read for each pixel costs about this many that all pixels share. */
    static final int COST = 4;

    private static final int MOST_CELLS = 1 << 18;
    private static final int MOST_ENTRIES = 1 << 21;

    private static final String CORNER = "#gridCorner";
    private static final String CELLS = "#gridCells";
    private static final String DENSITY = "#gridDensity";
    private static final String STARTS = "#gridStarts";
    private static final String ENTRIES = "#gridEntries";

    private final List<Sphere> spheres;
    private final Vector3 corner;
    private final double side;
    private final int[] cells;
    private final int[] starts;

    /** Where a light reaches. */
    record Sphere(Vector3 center, double radius) {
        Bounds box() {
            Vector3 half = new Vector3(radius, radius, radius);
            return new Bounds(center.sub(half), center.add(half));
        }
    }

    private LightGrid(List<Sphere> spheres, Bounds all, double side) {
        this.spheres = spheres;
        this.side = side;
        corner = all.min();
        Vector3 extent = all.max().sub(corner);
        cells = DoubleStream.of(extent.x(), extent.y(), extent.z())
                .mapToInt(length -> (int) (length / side) + 1)
                .toArray();
        starts = new int[cells[0] * cells[1] * cells[2] + 1];
        spheres.forEach(sphere -> forEachCell(sphere, cell -> starts[cell + 1]++));
        Arrays.parallelPrefix(starts, Integer::sum);
    }

    /** Returns the grid of some lights, unless they overlap so much that it would gain nothing. */
    static Optional<LightGrid> of(List<Sphere> spheres) {
        Bounds all = spheres.stream().map(Sphere::box).reduce(Bounds.EMPTY, Bounds::union);
        double median = spheres.stream().mapToDouble(Sphere::radius).sorted().toArray()[spheres.size() / 2];
        double side = Math.max(median / 3, all.radius() / MOST_CELLS);
        if (!(side > 0 && Double.isFinite(side))) {
            return Optional.empty();
        }
        while (isTooFine(spheres, all, side)) {
            side *= 1.25;
        }
        LightGrid grid = new LightGrid(spheres, all, side);
        double squares = 0;
        for (int cell = 1; cell < grid.starts.length; cell++) {
            double count = grid.starts[cell] - grid.starts[cell - 1];
            squares += count * count;
        }
        double typical = squares / grid.starts[grid.starts.length - 1];
        return COST * typical < spheres.size() ? Optional.of(grid) : Optional.empty();
    }

    private static boolean isTooFine(List<Sphere> spheres, Bounds all, double side) {
        return cellsAcross(all, side) > MOST_CELLS
                || spheres.stream()
                                .mapToDouble(sphere -> cellsAcross(sphere.box(), side))
                                .sum()
                        > MOST_ENTRIES;
    }

    private static double cellsAcross(Bounds box, double side) {
        Vector3 extent = box.max().sub(box.min());
        return (extent.x() / side + 1) * (extent.y() / side + 1) * (extent.z() / side + 1);
    }

    private void forEachCell(Sphere sphere, IntConsumer action) {
        // In cells, and widened by more than a program's rounding.
        Vector3 center = sphere.center.sub(corner).mul(1 / side);
        double radius = sphere.radius / side + 0.02;
        for (int z = first(center.z() - radius); z <= last(center.z() + radius, 2); z++) {
            for (int y = first(center.y() - radius); y <= last(center.y() + radius, 1); y++) {
                double left = radius * radius - squaredGap(center.z(), z) - squaredGap(center.y(), y);
                for (int x = first(center.x() - radius); x <= last(center.x() + radius, 0); x++) {
                    if (squaredGap(center.x(), x) <= left) {
                        action.accept((z * cells[1] + y) * cells[0] + x);
                    }
                }
            }
        }
    }

    private static int first(double place) {
        return Math.max(0, (int) place);
    }

    private int last(double place, int axis) {
        return Math.min(cells[axis] - 1, (int) place);
    }

    private static double squaredGap(double place, int cell) {
        double gap = Math.max(0, Math.abs(place - cell - 0.5) - 0.5);
        return gap * gap;
    }

    void bind(String prefix, Bindings.Builder into) {
        int[] next = starts.clone();
        float[] entries = new float[starts[starts.length - 1]];
        for (int light = 0; light < spheres.size(); light++) {
            float number = (float) light;
            forEachCell(spheres.get(light), cell -> entries[next[cell]++] = number);
        }
        float[] firsts = new float[starts.length];
        for (int cell = 0; cell < firsts.length; cell++) {
            firsts[cell] = (float) starts[cell];
        }
        into.row(prefix + CORNER, corner)
                .row(prefix + CELLS, cells[0], cells[1], cells[2])
                .uniform(prefix + DENSITY, 1 / side)
                .table(prefix + STARTS, firsts)
                .table(prefix + ENTRIES, entries);
    }

    /** Returns a start plus a term for the number of each light that may reach a position. */
    static Vec3 sum(String prefix, Vec3 position, Vec3 start, Function<Scalar, Vec3> term) {
        Vec3 cells = Vec3.generate(axis -> Programs.uniform(prefix + CELLS, axis));
        Vec3 place = position.withoutSlopes()
                .sub(Vec3.generate(axis -> Programs.uniform(prefix + CORNER, axis)))
                .mul(Programs.uniform(prefix + DENSITY))
                .zip(cells, (along, count) -> along.max(0).min(count.sub(1)).floor());
        Scalar cell = place.z().mul(cells.y()).add(place.y()).mul(cells.x()).add(place.x());
        Scalar first = Programs.table(prefix + STARTS, cell);
        Scalar count = Programs.table(prefix + STARTS, cell.add(1)).sub(first);
        return Loop.sum(
                count,
                LightGroup.MOST_LIGHTS,
                start,
                turn -> term.apply(Programs.table(prefix + ENTRIES, first.add(turn))));
    }
}
