package dev.lambent.backend.opengl;

import dev.lambent.math.Matrix4;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a picture that is drawn at once, in pixels from the top left corner.
 *
 * @param x its first column
 * @param y its first row
 * @param size its size; it may overhang the picture, so that all tiles can share their framebuffers
 */
record ViewportTile(int x, int y, Size size) {
    static List<ViewportTile> cover(Size picture, int longestSide) {
        Size size = new Size(share(picture.width(), longestSide), share(picture.height(), longestSide));
        List<ViewportTile> tiles = new ArrayList<>();
        for (int y = 0; y < picture.height(); y += size.height()) {
            for (int x = 0; x < picture.width(); x += size.width()) {
                tiles.add(new ViewportTile(x, y, size));
            }
        }
        return tiles;
    }

    private static int share(int length, int longest) {
        int parts = (length + longest - 1) / longest;
        return (length + parts - 1) / parts;
    }

    /**
     * Returns the matrix from the picture's clip space to this tile's, upside down so that OpenGL's row 0 is the top.
     * What lies at the offset from a pixel's centre comes to that centre.
     */
    Matrix4 crop(Size picture, double offsetX, double offsetY) {
        double scaleX = (double) picture.width() / size.width();
        double scaleY = (double) picture.height() / size.height();
        double shiftX = scaleX - 1 - 2 * (x + offsetX) / size.width();
        double shiftY = scaleY - 1 - 2 * (y + offsetY) / size.height();
        return Matrix4.ofRows(scaleX, 0, 0, shiftX, 0, -scaleY, 0, shiftY, 0, 0, 1, 0, 0, 0, 0, 1);
    }
}
