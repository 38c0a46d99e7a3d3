package dev.lambent.backend.software;

import dev.lambent.kernels.IdChanges;
import dev.lambent.kernels.Kernels;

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

    /** By run that starts a stretch of one material: the run after that stretch. {@link TileShader} fills it. */
    final int[] stretchEnds;

    private final int samples;
    private final int allSamples;
    private final IdChanges changes;

    Fragments(SampleGrid grid, Kernels kernels) {
        changes = kernels.idChanges(grid.samples);
        samples = grid.samples;
        allSamples = grid.allSamples;
        ids = new int[samples * SampleGrid.TILE_PIXELS];
        pixels = new int[ids.length];
        lengths = new int[ids.length];
        masks = new int[ids.length];
        stretchEnds = new int[ids.length];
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
        long[] ends = changes.find(keys, Long.numberOfTrailingZeros(rows), Long.SIZE - Long.numberOfLeadingZeros(rows));
        for (long left = rows; left != 0; left &= left - 1) {
            int row = Long.numberOfTrailingZeros(left);
            int start = row << SampleGrid.TILE_BITS;
            if (samples == 1) {
                split(keys, ends[row], start, tile.width);
            } else {
                splitSamples(keys, ends, start, start + tile.width, shared);
            }
        }
    }

    private void split(long[] keys, long ends, int start, int width) {
        long last = 1L << (width - 1);
        int x = 0;
        for (long left = (ends & (last - 1)) | last; left != 0; left &= left - 1) {
            int next = Long.numberOfTrailingZeros(left) + 1;
            add((int) keys[start + x] & ID_MASK, start + x, next - x, 1);
            x = next;
        }
    }

    private void splitSamples(long[] keys, long[] ends, int start, int end, SharedPixel shared) {
        int sampleBits = Integer.numberOfTrailingZeros(samples);
        for (int pixel = start; pixel < end; ) {
            int next = Math.min(end, nextId(ends, pixel << sampleBits) >> sampleBits);
            if (next > pixel) {
                join((int) keys[pixel << sampleBits] & ID_MASK, pixel, next - pixel, allSamples);
                pixel = next;
            } else {
                shared.split(keys, pixel++, this);
            }
        }
    }

    /** Returns the first key after one that has another id or lies in the next row. */
    private static int nextId(long[] ends, int key) {
        int word = key / Long.SIZE;
        long bits = ends[word] & (-1L << key);
        while (bits == 0) {
            bits = ends[++word];
        }
        return Long.SIZE * word + Long.numberOfTrailingZeros(bits) + 1;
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
