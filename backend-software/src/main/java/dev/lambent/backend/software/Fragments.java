package dev.lambent.backend.software;

/** What shows in a tile, as runs: whole pixels in a row that one triangle owns, or some samples of one pixel. */
final class Fragments {
    /** Stands for the owner of a pixel whose samples differ. */
    private static final int MIXED = -1;

    int count;

    /** By run: the visibility id, where 0 is the background. */
    int[] ids = {};

    /** By run: the first pixel. */
    int[] pixels = {};

    int[] lengths = {};

    /** By run: a bit for each sample. */
    int[] masks = {};

    private final int[] owners = new int[Grid.TILE + 1];

    /** Gives a whole tile to one triangle. */
    void fill(int id, Grid grid, Tile tile) {
        clear(grid);
        for (int row = 0; row < tile.height; row++) {
            add(id, row << Grid.TILE_BITS, tile.width, grid.allSamples);
        }
    }

    private void clear(Grid grid) {
        int most = grid.samples * Grid.TILE_PIXELS;
        if (ids.length < most) {
            ids = new int[most];
            pixels = new int[most];
            lengths = new int[most];
            masks = new int[most];
        }
        count = 0;
    }

    void scan(long[] keys, Grid grid, Tile tile) {
        clear(grid);
        for (int row = 0; row < tile.height; row++) {
            findOwners(keys, row << Grid.TILE_BITS, grid.samples);
            split(keys, row << Grid.TILE_BITS, tile.width, grid);
        }
    }

    private void findOwners(long[] keys, int start, int samples) {
        for (int x = 0; x < Grid.TILE; x++) {
            owners[x] = (int) keys[start + x] & Visibility.ID_MASK;
        }
        for (int sample = 1; sample < samples; sample++) {
            int plane = start + sample * Visibility.PLANE;
            for (int x = 0; x < Grid.TILE; x++) {
                owners[x] |= -(((int) keys[plane + x] ^ owners[x]) & Visibility.ID_MASK) >> 31;
            }
        }
    }

    private void split(long[] keys, int start, int width, Grid grid) {
        // One bit for each pixel at which a run ends.
        long ends = 1L << (width - 1);
        for (int x = 0; x < width - 1; x++) {
            int change = owners[x] ^ owners[x + 1];
            ends |= (long) ((change | -change | owners[x]) >>> 31) << x;
        }
        for (int x = 0; ends != 0; ends &= ends - 1) {
            int next = Long.numberOfTrailingZeros(ends) + 1;
            if (owners[x] == MIXED) {
                share(keys, start + x, grid);
            } else {
                add(owners[x], start + x, next - x, grid.allSamples);
            }
            x = next;
        }
    }

    private void share(long[] keys, int pixel, Grid grid) {
        for (int left = grid.allSamples; left != 0; ) {
            int id = (int) keys[pixel + Integer.numberOfTrailingZeros(left) * Visibility.PLANE] & Visibility.ID_MASK;
            int mask = 0;
            for (int sample = 0; sample < grid.samples; sample++) {
                int other = (int) keys[pixel + sample * Visibility.PLANE] & Visibility.ID_MASK;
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
