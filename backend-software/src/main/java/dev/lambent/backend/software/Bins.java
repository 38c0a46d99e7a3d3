package dev.lambent.backend.software;

import java.util.Arrays;

/** The triangles of one slice of a frame, listed by tile in the order of drawing. One thread fills it; all read it. */
final class Bins {
    // The ints of one binned triangle, called a record. It starts with three snapped vertices, clockwise.
    static final int A = 0;
    static final int B = GeometryStage.VERTEX;
    static final int C = 2 * GeometryStage.VERTEX;

    /** Where a record holds the triangle's number among its mesh's {@link Meshlets}. */
    static final int TRIANGLE = 3 * GeometryStage.VERTEX;

    /** Where a record holds the index of its {@link DrawSide}, shifted above the flags. */
    static final int TAG = TRIANGLE + 1;

    static final int RECORD = TAG + 1;

    /** The flag for a record whose second and third corners have changed places. */
    static final int SWAPPED = 1;

    /** The flag for a record that is only a piece of its triangle. */
    static final int CLIPPED = 2;

    static final int FLAG_BITS = 2;

    private static final int TILE_SHIFT = SampleGrid.TILE_BITS + SampleGrid.SUBPIXEL_BITS;

    int[] records = new int[64 * RECORD];

    /** Offsets of records; those of a tile run from its start to the next tile's. */
    int[] entries = {};

    int[] starts = {};

    private int size;

    /** A tile and a record, for each entry before they are sorted. */
    private int[] pairs = new int[128];

    private int pairSize;
    private int tiles;
    private int columns;
    private int right;
    private int bottom;

    /** Samples lie on a lattice whose spacing is 2 to this power, and half of that from the picture's edge. */
    private int latticeBits;

    void clear(SampleGrid grid) {
        size = 0;
        pairSize = 0;
        tiles = grid.tiles();
        columns = grid.columns;
        right = grid.width * SampleGrid.SUBPIXELS - 1;
        bottom = grid.height * SampleGrid.SUBPIXELS - 1;
        latticeBits = SampleGrid.SUBPIXEL_BITS - Integer.numberOfTrailingZeros(grid.samples);
    }

    /** Adds a clockwise triangle of snapped vertices, unless it clearly covers no sample. */
    void add(int[] v, int a, int b, int c, int triangle, int tag) {
        int half = 1 << (latticeBits - 1);
        int lattice = -1 << latticeBits;
        int minX = ((Math.max(0, Math.min(v[a], Math.min(v[b], v[c]))) + half - 1) & lattice) + half;
        int minY = ((Math.max(0, Math.min(v[a + 1], Math.min(v[b + 1], v[c + 1]))) + half - 1) & lattice) + half;
        int maxX = Math.min(right, Math.max(v[a], Math.max(v[b], v[c])));
        int maxY = Math.min(bottom, Math.max(v[a + 1], Math.max(v[b + 1], v[c + 1])));
        if (((maxX - minX) | (maxY - minY)) < 0) {
            return;
        }
        if (((maxX - minX) | (maxY - minY)) >> (latticeBits + 1) == 0 && missesSquare(v, a, b, c, minX, minY)) {
            return;
        }
        if (size + RECORD > records.length) {
            records = Arrays.copyOf(records, Math.addExact(size, size / 2));
        }
        int[] into = records;
        int record = size;
        size += RECORD;
        for (int i = 0; i < GeometryStage.VERTEX; i++) {
            into[record + A + i] = v[a + i];
            into[record + B + i] = v[b + i];
            into[record + C + i] = v[c + i];
        }
        into[record + TRIANGLE] = triangle;
        into[record + TAG] = tag;
        if (((minX ^ maxX) | (minY ^ maxY)) >> TILE_SHIFT == 0) {
            enter((minY >> TILE_SHIFT) * columns + (minX >> TILE_SHIFT), record);
        } else {
            spread(record, minX >> TILE_SHIFT, minY >> TILE_SHIFT, maxX >> TILE_SHIFT, maxY >> TILE_SHIFT);
        }
    }

    /** Returns whether a triangle covers none of the four points of the lattice from one on. */
    private boolean missesSquare(int[] v, int a, int b, int c, int x, int y) {
        return (outside(v, a, b, x, y) | outside(v, b, c, x, y) | outside(v, c, a, x, y)) == 0b1111;
    }

    /** Returns a bit for each of those points that lies outside an edge. */
    private int outside(int[] v, int from, int to, int x, int y) {
        int dx = v[to] - v[from];
        int dy = v[to + 1] - v[from + 1];
        long upper = EdgeFunction.side(dx, dy, x - v[from], y - v[from + 1]);
        long lower = upper + ((long) dx << latticeBits);
        long across = (long) dy << latticeBits;
        return (int) ((upper >>> 63)
                | ((upper - across) >>> 63 << 1)
                | (lower >>> 63 << 2)
                | ((lower - across) >>> 63 << 3));
    }

    private void spread(int record, int firstColumn, int firstRow, int lastColumn, int lastRow) {
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                if (reaches(record + A, record + B, column, row)
                        && reaches(record + B, record + C, column, row)
                        && reaches(record + C, record + A, column, row)) {
                    enter(row * columns + column, record);
                }
            }
        }
    }

    /** Returns whether the innermost corner of a tile is on the inner side of an edge. */
    private boolean reaches(int from, int to, int column, int row) {
        int dx = records[to] - records[from];
        int dy = records[to + 1] - records[from + 1];
        int x = (dy < 0 ? column + 1 : column) << TILE_SHIFT;
        int y = (dx > 0 ? row + 1 : row) << TILE_SHIFT;
        return EdgeFunction.side(dx, dy, x - records[from], y - records[from + 1]) >= 0;
    }

    private void enter(int tile, int record) {
        if (pairSize == pairs.length) {
            pairs = Arrays.copyOf(pairs, Math.multiplyExact(2, pairSize));
        }
        pairs[pairSize++] = tile;
        pairs[pairSize++] = record;
    }

    /** Sorts the entries by tile, keeping their order within each. */
    void sort() {
        if (starts.length <= tiles) {
            starts = new int[tiles + 1];
        }
        if (entries.length < pairSize / 2) {
            entries = new int[pairs.length / 2];
        }
        Arrays.fill(starts, 0, tiles + 1, 0);
        for (int i = 0; i < pairSize; i += 2) {
            starts[pairs[i]]++;
        }
        for (int tile = 1; tile <= tiles; tile++) {
            starts[tile] += starts[tile - 1];
        }
        for (int i = pairSize - 2; i >= 0; i -= 2) {
            entries[--starts[pairs[i]]] = pairs[i + 1];
        }
    }
}
