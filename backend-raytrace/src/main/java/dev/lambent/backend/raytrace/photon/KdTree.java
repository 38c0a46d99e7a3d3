package dev.lambent.backend.raytrace.photon;

/** Photons sorted so that the middle one of any range splits it along an axis (Bentley 1975). */
final class KdTree {
    /** Ranges of at most this many are searched one by one. */
    private static final int LEAF = 8;

    /** Surfaces that are turned less than 45 degrees from each other count as one. */
    private static final float LEAST_COSINE = 0.7f;

    /** Surfaces that are turned further than this face each other, rather than meeting in a corner. */
    private static final float LEAST_CORNER_COSINE = -0.3f;

    private final float[] values;
    private final int count;
    private final byte[] axes;

    /** Reorders the photons. */
    KdTree(Photons photons) {
        values = photons.values;
        count = photons.count;
        axes = new byte[count];
        split(0, count);
    }

    private void split(int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int middle = (from + to) >>> 1;
        int axis = longestAxis(from, to);
        select(from, to - 1, middle, axis);
        axes[middle] = (byte) axis;
        split(from, middle);
        split(middle + 1, to);
    }

    /** Judges by a sample of the range. */
    private int longestAxis(int from, int to) {
        int longest = 0;
        float most = -1;
        for (int axis = 0; axis < 3; axis++) {
            float least = coordinate(from, axis);
            float greatest = least;
            for (int i = from; i < to; i += 1 + (to - from) / 32) {
                least = Math.min(least, coordinate(i, axis));
                greatest = Math.max(greatest, coordinate(i, axis));
            }
            if (greatest - least > most) {
                most = greatest - least;
                longest = axis;
            }
        }
        return longest;
    }

    /** Hoare's selection: puts one photon in its sorted place, with none greater before it. */
    private void select(int first, int last, int place, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            float pivot = coordinate(place, axis);
            int i = low;
            int j = high;
            while (i <= j) {
                while (coordinate(i, axis) < pivot) {
                    i++;
                }
                while (coordinate(j, axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < place ? i : low;
            high = place < i ? j : high;
        }
    }

    private float coordinate(int photon, int axis) {
        return values[Photons.STRIDE * photon + axis];
    }

    private void swap(int one, int other) {
        for (int i = 0; i < Photons.STRIDE; i++) {
            float held = values[Photons.STRIDE * one + i];
            values[Photons.STRIDE * one + i] = values[Photons.STRIDE * other + i];
            values[Photons.STRIDE * other + i] = held;
        }
    }

    /** Finds the nearest photons to a point. For one thread. */
    final class Search {
        /** The position and the normal to search from. */
        final float[] point = new float[Photons.COLOR];

        /** What was found: a heap with the farthest first, once it is full. */
        final int[] photons;

        final float[] squaredDistances;
        int found;

        private final boolean aroundCorners;
        private float squaredReach;

        /**
         * Creates a search.
         *
         * @param aroundCorners whether a wall that rises from the surface counts as if folded flat; it then makes up for
         *     the part of a disc that it cuts off
         */
        Search(int wanted, boolean aroundCorners) {
            this.aroundCorners = aroundCorners;
            photons = new int[wanted];
            squaredDistances = new float[wanted];
        }

        void run(float squaredLimit) {
            found = 0;
            squaredReach = squaredLimit;
            visit(0, count);
        }

        private void visit(int from, int to) {
            if (to - from <= LEAF) {
                for (int photon = from; photon < to; photon++) {
                    consider(photon);
                }
                return;
            }
            int middle = (from + to) >>> 1;
            float offset = point[axes[middle]] - coordinate(middle, axes[middle]);
            visit(offset < 0 ? from : middle + 1, offset < 0 ? middle : to);
            if (offset * offset < squaredReach) {
                consider(middle);
                visit(offset < 0 ? middle + 1 : from, offset < 0 ? to : middle);
            }
        }

        private void consider(int photon) {
            int at = Photons.STRIDE * photon;
            float x = values[at] - point[0];
            float y = values[at + 1] - point[1];
            float z = values[at + 2] - point[2];
            float squared = x * x + y * y + z * z;
            if (squared >= squaredReach) {
                return;
            }
            float cosine = values[at + 3] * point[3] + values[at + 4] * point[4] + values[at + 5] * point[5];
            if (cosine > LEAST_COSINE) {
                keep(photon, squared);
            } else if (aroundCorners && cosine > LEAST_CORNER_COSINE) {
                float above = x * point[3] + y * point[4] + z * point[5];
                float before = -(x * values[at + 3] + y * values[at + 4] + z * values[at + 5]);
                float unfolded = squared + 2 * above * before;
                if (above > 0 && before > 0 && unfolded < squaredReach) {
                    keep(photon, unfolded);
                }
            }
        }

        private void keep(int photon, float squared) {
            if (found == photons.length) {
                sink(0, photon, squared);
            } else {
                photons[found] = photon;
                squaredDistances[found++] = squared;
                if (found < photons.length) {
                    return;
                }
                for (int parent = found / 2 - 1; parent >= 0; parent--) {
                    sink(parent, photons[parent], squaredDistances[parent]);
                }
            }
            squaredReach = squaredDistances[0];
        }

        private void sink(int start, int photon, float squared) {
            int hole = start;
            for (int child = 2 * hole + 1; child < found; child = 2 * hole + 1) {
                if (child + 1 < found && squaredDistances[child + 1] > squaredDistances[child]) {
                    child++;
                }
                if (squaredDistances[child] <= squared) {
                    break;
                }
                photons[hole] = photons[child];
                squaredDistances[hole] = squaredDistances[child];
                hole = child;
            }
            photons[hole] = photon;
            squaredDistances[hole] = squared;
        }
    }
}
