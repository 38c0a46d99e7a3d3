package dev.lambent.backend.software;

/** Where the tile being drawn lies, in pixels. Within it a pixel is known by 64 times its row plus its column. */
final class TileBounds {
    int left;
    int top;
    int width;
    int height;

    private final SampleGrid grid;

    TileBounds(SampleGrid grid) {
        this.grid = grid;
    }

    void moveTo(int index) {
        left = index % grid.columns * SampleGrid.TILE;
        top = index / grid.columns * SampleGrid.TILE;
        width = Math.min(SampleGrid.TILE, grid.width - left);
        height = Math.min(SampleGrid.TILE, grid.height - top);
    }

    /** Returns a bit for each row. */
    long rows() {
        return -1L >>> (Long.SIZE - height);
    }

    /** Returns the index in the picture of one of this tile's pixels. */
    int inPicture(int pixel) {
        return (top + (pixel >> SampleGrid.TILE_BITS)) * grid.width + left + (pixel & (SampleGrid.TILE - 1));
    }
}
