package dev.lambent.backend.software;

import dev.lambent.diagnostics.LambentException;
import java.util.Arrays;

/** The triangles of one tile, numbered in the order of drawing. */
final class TileTriangles {
    int count;

    /** For each triangle, which bins hold its record. */
    int[] slices = new int[256];

    /** For each triangle, where its record starts. */
    int[] offsets = new int[256];

    void collect(Bins[] bins, int tile) {
        count = 0;
        for (int slice = 0; slice < bins.length; slice++) {
            int start = bins[slice].starts[tile];
            int length = bins[slice].starts[tile + 1] - start;
            if (count + length >= Visibility.ID_MASK) {
                throw new LambentException(
                        "more than " + Visibility.ID_MASK + " triangles meet in one tile of the picture");
            }
            if (count + length > offsets.length) {
                slices = Arrays.copyOf(slices, 2 * (count + length));
                offsets = Arrays.copyOf(offsets, slices.length);
            }
            System.arraycopy(bins[slice].entries, start, offsets, count, length);
            Arrays.fill(slices, count, count + length, slice);
            count += length;
        }
    }
}
