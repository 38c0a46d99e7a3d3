package dev.lambent.backend.software;

/** Where the tile being drawn lies, in pixels. Within it a pixel is known by 64 times its row plus its column. */
final class Tile {
    int left;
    int top;
    int width;
    int height;

    private final Grid grid;

    Tile(Grid grid) {
        this.grid = grid;
    }

    void moveTo(int index) {
        left = index % grid.columns * Grid.TILE;
        top = index / grid.columns * Grid.TILE;
        width = Math.min(Grid.TILE, grid.width - left);
        height = Math.min(Grid.TILE, grid.height - top);
    }

    /** Returns the index in the picture of one of this tile's pixels. */
    int inPicture(int pixel) {
        return (top + (pixel >> Grid.TILE_BITS)) * grid.width + left + (pixel & (Grid.TILE - 1));
    }
}
