package dev.lambent.frame;

import dev.lambent.image.Image;
import dev.lambent.settings.Size;

/** Averages pictures, or blocks of a larger picture's pixels, in linear light. */
final class Accumulator {
    private final Size size;
    private final float[] sums;
    private int count;

    Accumulator(Size size) {
        this.size = size;
        sums = new float[4 * size.width() * size.height()];
    }

    /** Adds a picture whose sides are one whole multiple of this one's. */
    void add(Image image) {
        int factor = image.width() / size.width();
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                int at = 4 * (y / factor * size.width() + x / factor);
                float alpha = image.get(x, y, 3);
                for (int channel = 0; channel < 3; channel++) {
                    sums[at + channel] += alpha * image.get(x, y, channel);
                }
                sums[at + 3] += alpha;
            }
        }
        count += factor * factor;
    }

    /** Returns the mean, after which nothing can be added. */
    Image mean() {
        for (int at = 0; at < sums.length; at += 4) {
            for (int channel = 0; channel < 3; channel++) {
                sums[at + channel] = sums[at + 3] > 0 ? sums[at + channel] / sums[at + 3] : 0;
            }
            sums[at + 3] /= (float) count;
        }
        return Image.ofLinear(size.width(), size.height(), sums);
    }
}
