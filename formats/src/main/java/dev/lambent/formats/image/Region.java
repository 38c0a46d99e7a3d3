package dev.lambent.formats.image;

/**
 * A rectangle of pixels.
 *
 * @param left its first column
 * @param top its first row
 * @param width its columns
 * @param height its rows
 */
record Region(int left, int top, int width, int height) {
    /** Returns the least rectangle outside which two pictures are equal. No format has empty frames, so it has a pixel. */
    static Region changed(int[] before, int[] after, int width) {
        int left = width;
        int right = -1;
        int top = -1;
        int bottom = -1;
        for (int y = 0; y < after.length / width; y++) {
            for (int x = 0, i = y * width; x < width; x++, i++) {
                if (before[i] != after[i]) {
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    top = top < 0 ? y : top;
                    bottom = y;
                }
            }
        }
        return top < 0 ? new Region(0, 0, 1, 1) : new Region(left, top, right - left + 1, bottom - top + 1);
    }

    /** Returns this part of a picture, row by row. */
    int[] cut(int[] pixels, int pictureWidth) {
        int[] part = new int[width * height];
        for (int y = 0; y < height; y++) {
            System.arraycopy(pixels, (top + y) * pictureWidth + left, part, y * width, width);
        }
        return part;
    }
}
