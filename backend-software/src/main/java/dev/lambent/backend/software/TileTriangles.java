package dev.lambent.backend.software;

import dev.lambent.diagnostics.LambentException;
import java.util.Arrays;

/** The triangles of one tile, numbered in the order of drawing. */
final class TileTriangles {
    int count;

    /** Their records, one after another. Copying them in one loop lets the cache misses overlap. */
    int[] records = new int[256 * Bins.RECORD];

    void collect(Bins[] bins, int tile) {
        count = 0;
        for (Bins slice : bins) {
            int start = slice.starts[tile];
            int end = slice.starts[tile + 1];
            if (count + end - start >= VisibilityBuffer.ID_MASK) {
                throw new LambentException(
                        "more than " + VisibilityBuffer.ID_MASK + " triangles meet in one tile of the picture");
            }
            if (Bins.RECORD * (count + end - start) > records.length) {
                records = Arrays.copyOf(records, 2 * Bins.RECORD * (count + end - start));
            }
            int[] entries = slice.entries;
            for (int entry = start; entry < end; ) {
                int from = entries[entry];
                int length = 0;
                do {
                    length += Bins.RECORD;
                } while (++entry < end && entries[entry] == from + length);
                System.arraycopy(slice.records, from, records, Bins.RECORD * count, length);
                count += length / Bins.RECORD;
            }
        }
    }

    int surfaceOf(int triangle) {
        return records[Bins.RECORD * triangle + Bins.TAG] >> Bins.FLAG_BITS;
    }

    /** Returns a triangle's number among its mesh's {@link Meshlets}. */
    int inMesh(int triangle) {
        return records[Bins.RECORD * triangle + Bins.TRIANGLE];
    }

    /** Returns whether a triangle holds a point of the picture, given in subpixels. */
    boolean holds(int triangle, int x, int y) {
        int at = Bins.RECORD * triangle;
        return (side(at + Bins.A, at + Bins.B, x, y)
                        | side(at + Bins.B, at + Bins.C, x, y)
                        | side(at + Bins.C, at + Bins.A, x, y))
                >= 0;
    }

    private long side(int from, int to, int x, int y) {
        return EdgeFunction.side(
                records[to] - records[from],
                records[to + 1] - records[from + 1],
                x - records[from],
                y - records[from + 1]);
    }

    /** Returns whether a triangle covers every sample of a tile. */
    boolean covers(int triangle, TileBounds tile) {
        int at = Bins.RECORD * triangle;
        return isInside(at + Bins.A, at + Bins.B, tile)
                && isInside(at + Bins.B, at + Bins.C, tile)
                && isInside(at + Bins.C, at + Bins.A, tile);
    }

    /** Returns whether the outermost corner of a tile is on the inner side of an edge. */
    private boolean isInside(int from, int to, TileBounds tile) {
        int dx = records[to] - records[from];
        int dy = records[to + 1] - records[from + 1];
        int x = (dy < 0 ? tile.left : tile.left + tile.width) << SampleGrid.SUBPIXEL_BITS;
        int y = (dx > 0 ? tile.top : tile.top + tile.height) << SampleGrid.SUBPIXEL_BITS;
        return side(from, to, x, y) >= 0;
    }
}
