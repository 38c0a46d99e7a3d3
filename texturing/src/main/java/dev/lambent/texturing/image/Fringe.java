package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import java.util.Arrays;

/** Colours the transparent texels beside visible ones like those, so that a filter which blends both shows no halo. */
final class Fringe {
    private Fringe() {}

    static Image added(Image original) {
        if (original.isOpaque()) {
            return original;
        }
        Image image = Texture.of(original).levels().get(0);
        PixelSink sink = new PixelSink(image, image.width(), image.height());
        float[][] rows = new float[3][4 * image.width()];
        float[] sum = new float[4];
        for (int y = 0; y < image.height(); y++) {
            for (int row = 0; row < 3; row++) {
                PixelSink.readRow(image, Wrap.REPEAT.apply(y + row - 1, image.height()), rows[row]);
            }
            for (int x = 0; x < image.width(); x++) {
                float[] own = rows[1];
                if (own[4 * x + 3] == 0 && addNeighbours(rows, x, sum)) {
                    sink.set(y * image.width() + x, sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], 0);
                } else {
                    sink.set(y * image.width() + x, own[4 * x], own[4 * x + 1], own[4 * x + 2], own[4 * x + 3]);
                }
            }
        }
        return sink.image();
    }

    /** Sums the colours around a texel, weighted by alpha, and the weights; returns whether any is visible. */
    private static boolean addNeighbours(float[][] rows, int x, float[] sum) {
        Arrays.fill(sum, 0);
        for (float[] row : rows) {
            for (int column = x - 1; column <= x + 1; column++) {
                int at = 4 * Wrap.REPEAT.apply(column, row.length / 4);
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += row[at + 3] * (channel < 3 ? row[at + channel] : 1);
                }
            }
        }
        return sum[3] > 0;
    }
}
