package dev.lambent.backend.software;

/** What shows in a tile, as runs: whole pixels in a row that one triangle owns, or some samples of one pixel. */
final class Fragments {
    int count;

    /** By run: the visibility id, where 0 is the background. */
    int[] ids = {};

    /** By run: the first pixel. */
    int[] pixels = {};

    int[] lengths = {};

    /** By run: a bit for each sample. */
    int[] masks = {};

    /** Gives a whole tile to one triangle. */
    void fill(int id, SampleGrid grid, TileBounds tile) {
        clear(grid);
        for (int row = 0; row < tile.height; row++) {
            add(id, row << SampleGrid.TILE_BITS, tile.width, grid.allSamples);
        }
    }

    private void clear(SampleGrid grid) {
        int most = grid.samples * SampleGrid.TILE_PIXELS;
        if (ids.length < most) {
            ids = new int[most];
            pixels = new int[most];
            lengths = new int[most];
            masks = new int[most];
        }
        count = 0;
    }

    void scan(long[] keys, SampleGrid grid, TileBounds tile) {
        clear(grid);
        for (int row = 0; row < tile.height; row++) {
            split(keys, row << SampleGrid.TILE_BITS, tile.width, grid);
        }
    }

    private void split(long[] keys, int start, int width, SampleGrid grid) {
        long mixed = 0;
        for (int sample = 1; sample < grid.samples; sample++) {
            mixed |= differences(keys, start, start + sample * VisibilityBuffer.PLANE);
        }
        // One bit for each pixel at which a run ends.
        long last = 1L << (width - 1);
        long ends = ((differences(keys, start, start + 1) | mixed | (mixed >>> 1)) & (last - 1)) | last;
        for (int x = 0; ends != 0; ends &= ends - 1) {
            int next = Long.numberOfTrailingZeros(ends) + 1;
            if (((mixed >>> x) & 1) != 0) {
                share(keys, start + x, grid);
            } else {
                add((int) keys[start + x] & VisibilityBuffer.ID_MASK, start + x, next - x, grid.allSamples);
            }
            x = next;
        }
    }

    /** Returns a bit for each place in two rows of keys at which they name different triangles. */
    private static long differences(long[] keys, int first, int second) {
        long bits = 0;
        for (int x = 0; x < SampleGrid.TILE; x++) {
            bits = (bits >>> 1) | (-((keys[first + x] ^ keys[second + x]) & VisibilityBuffer.ID_MASK) & Long.MIN_VALUE);
        }
        return bits;
    }

    private void share(long[] keys, int pixel, SampleGrid grid) {
        for (int left = grid.allSamples; left != 0; ) {
            int id = (int) keys[pixel + Integer.numberOfTrailingZeros(left) * VisibilityBuffer.PLANE]
                    & VisibilityBuffer.ID_MASK;
            int mask = 0;
            for (int sample = 0; sample < grid.samples; sample++) {
                int other = (int) keys[pixel + sample * VisibilityBuffer.PLANE] & VisibilityBuffer.ID_MASK;
                mask |= (((other ^ id) - 1) >>> 31) << sample;
            }
            add(id, pixel, 1, mask);
            left &= ~mask;
        }
    }

    private void add(int id, int pixel, int length, int mask) {
        ids[count] = id;
        pixels[count] = pixel;
        lengths[count] = length;
        masks[count++] = mask;
    }
}
