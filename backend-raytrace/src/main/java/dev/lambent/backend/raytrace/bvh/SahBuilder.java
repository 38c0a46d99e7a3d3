package dev.lambent.backend.raytrace.bvh;

import org.jspecify.annotations.Nullable;

/**
 * Divides runs of boxes in place by the binned surface area heuristic (Wald 2007, "On fast construction of SAH-based
 * bounding volume hierarchies"). It serves one thread; others may work on other runs of the same arrays.
 */
final class SahBuilder {
    private static final int BINS = 16;

    /** The cost of one more box, where that of one more item is 1. */
    private static final double BOX_COST = 2;

    private final float[] boxes;
    private final int[] order;
    private final int leafSize;
    private final float[] binBoxes = new float[BINS * Boxes.SIZE];
    private final int[] binCounts = new int[BINS];
    private final double[] upperCosts = new double[BINS];
    private final float[] sweep = new float[Boxes.SIZE];

    /** The items from {@code start} up to {@code end}, and the box around them. */
    static final class Run {
        final int start;
        final int end;
        final float[] box;

        Run(int start, int end, float[] box) {
            this.start = start;
            this.end = end;
            this.box = box;
        }

        int count() {
            return end - start;
        }
    }

    /** Equal slices of one axis. */
    private record Bins(int axis, int count, double least, double density) {
        int of(float[] boxes, int item) {
            return Math.min(count - 1, (int) ((Boxes.centre(boxes, Boxes.SIZE * item, axis) - least) * density));
        }
    }

    /** A division below one bin. */
    private record Cut(Bins bins, int bin, double cost) {}

    SahBuilder(float[] boxes, int[] order, int leafSize) {
        this.boxes = boxes;
        this.order = order;
        this.leafSize = leafSize;
    }

    /** Returns a splitter of the same items for another thread. */
    SahBuilder copy() {
        return new SahBuilder(boxes, order, leafSize);
    }

    Run run(int start, int end) {
        float[] box = Boxes.empty();
        for (int item = start; item < end; item++) {
            Boxes.include(box, 0, boxes, Boxes.SIZE * item);
        }
        return new Run(start, end, box);
    }

    /** Reorders a run and returns where its second part starts, or its end if it is better left as a leaf. */
    int split(Run run) {
        if (run.count() < 2) {
            return run.end;
        }
        Cut best = null;
        for (int axis = 0; axis < 3; axis++) {
            Bins bins = bins(run, axis);
            if (bins != null) {
                fill(bins, run);
                Cut cut = cheapest(bins);
                best = best == null || cut.cost() < best.cost() ? cut : best;
            }
        }
        if (run.count() <= leafSize
                && (best == null || best.cost() >= (run.count() - BOX_COST) * Boxes.area(run.box))) {
            return run.end;
        }
        return best == null ? run.start + run.count() / 2 : partition(run, best);
    }

    /** Returns bins with a centre in both the first and the last, or null if all centres coincide on the axis. */
    private @Nullable Bins bins(Run run, int axis) {
        float least = Float.POSITIVE_INFINITY;
        float greatest = Float.NEGATIVE_INFINITY;
        for (int item = run.start; item < run.end; item++) {
            float centre = Boxes.centre(boxes, Boxes.SIZE * item, axis);
            least = centre < least ? centre : least;
            greatest = centre > greatest ? centre : greatest;
        }
        int count = Math.min(BINS, run.count() + 1);
        return least < greatest ? new Bins(axis, count, least, count / ((double) greatest - least)) : null;
    }

    private void fill(Bins bins, Run run) {
        for (int bin = 0; bin < bins.count(); bin++) {
            binCounts[bin] = 0;
            Boxes.clear(binBoxes, Boxes.SIZE * bin);
        }
        for (int item = run.start; item < run.end; item++) {
            int bin = bins.of(boxes, item);
            binCounts[bin]++;
            Boxes.include(binBoxes, Boxes.SIZE * bin, boxes, Boxes.SIZE * item);
        }
    }

    private Cut cheapest(Bins bins) {
        Boxes.clear(sweep, 0);
        for (int bin = bins.count() - 1, count = 0; bin > 0; bin--) {
            Boxes.include(sweep, 0, binBoxes, Boxes.SIZE * bin);
            count += binCounts[bin];
            upperCosts[bin] = count * Boxes.area(sweep);
        }
        Boxes.clear(sweep, 0);
        int best = 1;
        double lowest = Double.POSITIVE_INFINITY;
        for (int bin = 1, count = 0; bin < bins.count(); bin++) {
            Boxes.include(sweep, 0, binBoxes, Boxes.SIZE * (bin - 1));
            count += binCounts[bin - 1];
            double cost = count * Boxes.area(sweep) + upperCosts[bin];
            if (cost < lowest) {
                lowest = cost;
                best = bin;
            }
        }
        return new Cut(bins, best, lowest);
    }

    private int partition(Run run, Cut cut) {
        int low = run.start;
        int high = run.end - 1;
        while (low <= high) {
            if (cut.bins().of(boxes, low) < cut.bin()) {
                low++;
            } else if (cut.bins().of(boxes, high) >= cut.bin()) {
                high--;
            } else {
                swap(low++, high--);
            }
        }
        return low;
    }

    private void swap(int first, int second) {
        int item = order[first];
        order[first] = order[second];
        order[second] = item;
        for (int i = 0; i < Boxes.SIZE; i++) {
            float value = boxes[Boxes.SIZE * first + i];
            boxes[Boxes.SIZE * first + i] = boxes[Boxes.SIZE * second + i];
            boxes[Boxes.SIZE * second + i] = value;
        }
    }
}
