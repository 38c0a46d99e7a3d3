package dev.lambent.backend.raytrace.transport;

/** Picks one of some items, each as often as its weight says. */
final class Distribution {
    /** The sum of the weights up to and including each item's. */
    private final double[] sums;

    Distribution(double[] weights) {
        sums = weights.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
    }

    double total() {
        return sums.length == 0 ? 0 : sums[sums.length - 1];
    }

    /** Returns the item for a number from 0 to below 1. */
    int pick(double random) {
        double wanted = random * total();
        int low = 0;
        int high = sums.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sums[middle] > wanted) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns where within an item's share the number that picked it lies, from 0 to below 1. */
    double rest(double random, int item) {
        double before = item == 0 ? 0 : sums[item - 1];
        return Math.min(1 - 0x1p-30, (random * total() - before) / (sums[item] - before));
    }
}
