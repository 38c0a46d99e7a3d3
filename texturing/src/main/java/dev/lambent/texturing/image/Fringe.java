package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;

/** Colours the transparent texels beside visible ones like those, so that a filter which blends both shows no halo. */
final class Fringe {

    private Fringe() {}

    static Image added(Image original) {
        if (original.isOpaque()) {
            return original;
        }
        Image image = Texture.of(original).levels().get(0);
        PixelSink sink = PixelSink.copyOf(image);
        int height = image.height();
        boolean[] above = visible(image, height - 1);
        boolean[] own = visible(image, 0);
        for (int y = 0; y < height; y++) {
            boolean[] below = visible(image, (y + 1) % height);
            addToRow(image, y, above, own, below, sink);
            above = own;
            own = below;
        }
        return sink.image();
    }

    /** Returns which texels of a row have any alpha, with the last again before them and the first again after. */
    private static boolean[] visible(Image image, int y) {
        int width = image.width();
        boolean[] visible = new boolean[width + 2];
        int[] argb = image.argb();
        boolean bytes = !image.isFloat();
        for (int x = 0; x < width; x++) {
            visible[x + 1] = bytes ? argb[y * width + x] >>> 24 != 0 : image.get(x, y, 3) != 0;
        }
        visible[0] = visible[width];
        visible[width + 1] = visible[1];
        return visible;
    }

    private static void addToRow(Image image, int y, boolean[] above, boolean[] own, boolean[] below, PixelSink sink) {
        for (int x = 0; x < own.length - 2; x++) {
            if (!own[x + 1]
                    && (own[x]
                            || own[x + 2]
                            || above[x]
                            || above[x + 1]
                            || above[x + 2]
                            || below[x]
                            || below[x + 1]
                            || below[x + 2])) {
                takeFromNeighbours(image, x, y, sink);
            }
        }
    }

    /** They count by their alpha. */
    private static void takeFromNeighbours(Image image, int x, int y, PixelSink sink) {
        float[] sum = new float[4];
        for (int tap = 0; tap < 9; tap++) {
            int column = Wrap.REPEAT.apply(x + tap % 3 - 1, image.width());
            int row = Wrap.REPEAT.apply(y + tap / 3 - 1, image.height());
            float alpha = image.get(column, row, 3);
            for (int channel = 0; channel < 3 && alpha != 0; channel++) {
                sum[channel] += alpha * image.get(column, row, channel);
            }
            sum[3] += alpha;
        }
        if (sum[3] > 0) {
            sink.set(y * image.width() + x, sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], 0);
        }
    }
}
