package dev.lambent.backend.software;

/** What shows in a tile, as runs: whole pixels in a row that one triangle owns, or some samples of one pixel. */
final class Fragments {
    private static final int ID_MASK = VisibilityBuffer.ID_MASK;

    int count;

    /** By run: the visibility id, where 0 is the background. */
    final int[] ids;

    /** By run: the first pixel. */
    final int[] pixels;

    final int[] lengths;

    /** By run: a bit for each sample. */
    final int[] masks;

    private final int samples;
    private final int allSamples;

    Fragments(SampleGrid grid) {
        samples = grid.samples;
        allSamples = grid.allSamples;
        ids = new int[samples * SampleGrid.TILE_PIXELS];
        pixels = new int[ids.length];
        lengths = new int[ids.length];
        masks = new int[ids.length];
    }

    /** Gives a whole tile to one triangle. */
    void fill(int id, TileBounds tile) {
        count = 0;
        for (int row = 0; row < tile.height; row++) {
            add(id, row << SampleGrid.TILE_BITS, tile.width, allSamples);
        }
    }

    /** Lists the runs of the rows that have a bit. */
    void scan(long[] keys, long rows, TileBounds tile, SharedPixel shared) {
        count = 0;
        for (long left = rows; left != 0; left &= left - 1) {
            int start = Long.numberOfTrailingZeros(left) << SampleGrid.TILE_BITS;
            if (samples == 1) {
                split(keys, start, tile.width);
            } else {
                splitSamples(keys, start, start + tile.width, shared);
            }
        }
    }

    /** Finds the ends of runs without a branch, as those of small triangles cannot be predicted. */
    private void split(long[] keys, int start, int width) {
        long ends = 0;
        for (int x = 0; x < SampleGrid.TILE - 1; x++) {
            ends = (ends >>> 1) | (-((keys[start + x] ^ keys[start + x + 1]) & ID_MASK) & Long.MIN_VALUE);
        }
        long last = 1L << (width - 1);
        ends = ((ends >>> 1) & (last - 1)) | last;
        for (int x = 0; ends != 0; ends &= ends - 1) {
            int next = Long.numberOfTrailingZeros(ends) + 1;
            add((int) keys[start + x] & ID_MASK, start + x, next - x, 1);
            x = next;
        }
    }

    private void splitSamples(long[] keys, int start, int end, SharedPixel shared) {
        for (int pixel = start; pixel < end; ) {
            int id = (int) keys[pixel * samples] & ID_MASK;
            int first = pixel;
            while (pixel < end && isAll(keys, pixel * samples, id)) {
                pixel++;
            }
            if (pixel > first) {
                join(id, first, pixel - first, allSamples);
            } else {
                shared.split(keys, pixel++, this);
            }
        }
    }

    private boolean isAll(long[] keys, int at, int id) {
        long others = (keys[at] ^ id) | (keys[at + 1] ^ id);
        if (samples > 2) {
            others |= (keys[at + 2] ^ id) | (keys[at + 3] ^ id);
        }
        if (samples > 4) {
            others |= (keys[at + 4] ^ id) | (keys[at + 5] ^ id) | (keys[at + 6] ^ id) | (keys[at + 7] ^ id);
        }
        return (others & ID_MASK) == 0;
    }

    /** Adds a run, or lengthens the last if this continues it. */
    void join(int id, int pixel, int length, int mask) {
        int last = count - 1;
        if ((pixel & (SampleGrid.TILE - 1)) != 0 && ids[last] == id && (mask & masks[last]) == allSamples) {
            lengths[last] += length;
        } else {
            add(id, pixel, length, mask);
        }
    }

    private void add(int id, int pixel, int length, int mask) {
        ids[count] = id;
        pixels[count] = pixel;
        lengths[count] = length;
        masks[count++] = mask;
    }
}
