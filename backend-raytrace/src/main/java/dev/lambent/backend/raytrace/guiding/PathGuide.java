package dev.lambent.backend.raytrace.guiding;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Divides the surfaces that paths meet into cells, and learns for each where its light comes from (after Müller, Gross and
 * Novák 2017, "Practical path guiding"). There is one k-d tree for each of six ways to face. Thread-safe.
 */
public final class PathGuide {
    private static final int FACINGS = 6;

    /** The trees are shaped by one observation in so many. */
    private static final int THINNING = 16;

    /** A node with more of those is divided. */
    private static final int LARGEST_CELL = 128;

    /** A bounce counts as no brighter than this many times the mean, so that one freak does not draw all samples. */
    private static final float BRIGHTEST = 200;

    private static final int LEAF = -1;

    /** Three in a row, read backward, are the unit vector of an axis. */
    private static final float[] AXES = {0, 0, 1, 0, 0};

    /** By node: its axis or {@link #LEAF}, where it divides, and the first of its two children. Roots come first. */
    private final int[] axes;

    private final float[] planes;
    private final int[] children;
    private final @Nullable GuideCell[] cells;
    private final float[] skyPowers;
    private int nodes = FACINGS;

    /** Learns from observations, given the irradiance that each part of the sky gives if nothing hides it. */
    public PathGuide(Observations seen, float[] skyPowers) {
        this.skyPowers = skyPowers;
        int room = FACINGS + 2 * (seen.count / THINNING + FACINGS);
        axes = new int[room];
        planes = new float[room];
        children = new int[room];
        for (int facing = 0; facing < FACINGS; facing++) {
            int wanted = facing;
            int[] some = IntStream.iterate(0, index -> index < seen.count, index -> index + THINNING)
                    .map(index -> Observations.STRIDE * index)
                    .filter(at -> seen.values[at + Observations.FACING] == wanted)
                    .toArray();
            divide(facing, seen.values, some);
        }
        Tally[] tallies = new Tally[nodes];
        Arrays.setAll(tallies, node -> new Tally());
        float[] values = seen.values;
        float unit = seen.meanBounced();
        for (int at = 0; at < Observations.STRIDE * seen.count; at += Observations.STRIDE) {
            tallies[leaf(values[at], values[at + 1], values[at + 2], (int) values[at + Observations.FACING])].add(
                    values, at, unit, BRIGHTEST);
        }
        for (int node = nodes - 1; node >= 0; node--) {
            if (axes[node] != LEAF) {
                tallies[node].add(tallies[children[node]]);
                tallies[node].add(tallies[children[node] + 1]);
            }
        }
        cells = new GuideCell[nodes];
        for (int facing = 0; facing < FACINGS; facing++) {
            settle(facing, tallies, Tally.Estimate.even());
        }
    }

    /** Cuts at the mean, along the axis on which the points spread most. */
    private void divide(int node, float[] values, int[] points) {
        axes[node] = LEAF;
        if (points.length <= LARGEST_CELL) {
            return;
        }
        int best = 0;
        double widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double mean = 0;
            double spread = 0;
            for (int at : points) {
                mean += (double) values[at + axis] / points.length;
            }
            for (int at : points) {
                spread += Math.abs(values[at + axis] - mean);
            }
            if (spread > widest) {
                widest = spread;
                best = axis;
                planes[node] = (float) mean;
            }
        }
        int axis = best;
        int[] below = IntStream.of(points)
                .filter(at -> isBelow(values[at + axis], node))
                .toArray();
        if (below.length > 0 && below.length < points.length) {
            axes[node] = axis;
            children[node] = nodes;
            nodes += 2;
            divide(children[node], values, below);
            divide(
                    children[node] + 1,
                    values,
                    IntStream.of(points)
                            .filter(at -> !isBelow(values[at + axis], node))
                            .toArray());
        }
    }

    private boolean isBelow(float coordinate, int node) {
        return coordinate < planes[node];
    }

    /** A node with little evidence of its own leans on its parent's estimate. */
    private void settle(int node, Tally[] tallies, Tally.Estimate prior) {
        Tally.Estimate estimate = tallies[node].estimate(prior);
        if (axes[node] == LEAF) {
            cells[node] = new GuideCell(estimate, skyPowers);
        } else {
            settle(children[node], tallies, estimate);
            settle(children[node] + 1, tallies, estimate);
        }
    }

    /** Returns which of six ways a normal mostly faces. */
    public static int facing(float x, float y, float z) {
        if (Math.abs(x) > Math.abs(y) && Math.abs(x) > Math.abs(z)) {
            return x > 0 ? 0 : 1;
        }
        return Math.abs(y) > Math.abs(z) ? (y > 0 ? 2 : 3) : (z > 0 ? 4 : 5);
    }

    /** Returns the cell of a point. */
    public GuideCell cell(float x, float y, float z, int facing) {
        return requireNonNull(cells[leaf(x, y, z, facing)]);
    }

    private int leaf(float x, float y, float z, int facing) {
        int node = facing;
        for (int axis; (axis = axes[node]) != LEAF; ) {
            // Arithmetic stands in for branches, each of which would be a guess.
            float coordinate = x * AXES[axis + 2] + y * AXES[axis + 1] + z * AXES[axis];
            node = children[node] + 1 + (Float.floatToRawIntBits(coordinate - planes[node]) >> 31);
        }
        return node;
    }
}
