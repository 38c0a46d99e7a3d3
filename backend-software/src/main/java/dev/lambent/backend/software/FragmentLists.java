package dev.lambent.backend.software;

import dev.lambent.kernels.EdgeScan;
import java.util.Arrays;

/**
 * All the layers that are left in a tile, sorted for each sample: an A-buffer (Carpenter, 1984). Peeling goes over every triangle
 * for each layer, so it would take the square of their number. For one thread.
 */
final class FragmentLists {
    /** Rows are taken in bands with about this many keys at most. */
    private static final int MOST_KEYS = 1 << 22;

    private final DepthPeeler peeler;
    private final int samples;
    private final int[] counts;
    private final int[] starts;
    private final int[] ends;
    private long[] lists = {};

    // The samples of the current band.
    private int first;
    private int last;

    FragmentLists(DepthPeeler peeler, int samples) {
        this.peeler = peeler;
        this.samples = samples;
        counts = new int[peeler.floors.length];
        starts = new int[counts.length];
        ends = new int[counts.length];
    }

    /** Starts a tile, and returns what counts its layers. */
    EdgeScan.Spans counter() {
        Arrays.fill(counts, 0);
        return (start, end, depth, step, id) -> {
            for (int at = start; at < end; at += samples, depth += step) {
                counts[at] += isLeft(at, (depth & VisibilityBuffer.DEPTH_MASK) | id) ? 1 : 0;
            }
        };
    }

    private boolean isLeft(int at, long key) {
        return key < peeler.ceilings[at] && key > peeler.floors[at];
    }

    /** Makes room for the first few of the rows that have a bit, and returns those. */
    long nextBand(long rows) {
        int length = samples << SampleGrid.TILE_BITS;
        first = Long.numberOfTrailingZeros(rows) * length;
        int size = 0;
        for (last = first; last < counts.length && (size < MOST_KEYS || last % length != 0); last++) {
            starts[last] = size;
            ends[last] = size;
            size = Math.addExact(size, counts[last]);
        }
        if (lists.length < size) {
            lists = new long[size];
        }
        return rows & (-1L >>> (Long.SIZE - last / length));
    }

    /** Returns what lists the layers of that band. */
    EdgeScan.Spans collector() {
        return (start, end, depth, step, id) -> {
            for (int at = start; at < end && start >= first && start < last; at += samples, depth += step) {
                long key = (depth & VisibilityBuffer.DEPTH_MASK) | id;
                if (isLeft(at, key)) {
                    lists[ends[at]++] = key;
                }
            }
        };
    }

    void sort() {
        for (int at = first; at < last; at++) {
            Arrays.sort(lists, starts[at], ends[at]);
        }
    }

    /** Moves the nearest layer of each sample that is still open into the keys. */
    void takeLayer(long[] keys, long rows) {
        int length = samples << SampleGrid.TILE_BITS;
        for (long left = rows; left != 0; left &= left - 1) {
            int start = Long.numberOfTrailingZeros(left) * length;
            for (int at = start; at < start + length; at++) {
                if (peeler.ceilings[at] != 0 && ends[at] > starts[at]) {
                    keys[at] = lists[--ends[at]];
                }
            }
        }
    }
}
