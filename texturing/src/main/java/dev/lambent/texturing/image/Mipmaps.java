package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Builds mip pyramids down to one texel. Each texel is the mean, in linear light, of exactly the area that it covers in
 * the level above, so odd sizes lose nothing.
 */
public final class Mipmaps {
    /** A weight that any visible texel outweighs, so that a wholly transparent area keeps its own mean colour. */
    static final float LEAST_WEIGHT = 1e-6f;

    private Mipmaps() {}

    /** Returns an image with all its levels, in its pixel format. Alpha is coverage: transparent texels add no colour. */
    public static Texture of(Image image) {
        return build(image, !image.isOpaque());
    }

    /** Returns an image with all its levels, in its pixel format. Alpha is data like the other channels. */
    public static Texture ofIndependentChannels(Image image) {
        return build(image, false);
    }

    private static Texture build(Image image, boolean coverage) {
        List<Image> levels = new ArrayList<>(Texture.of(image).levels());
        Optional<Islands> islands = image.usedTexels().map(used -> new Islands(used, coverage));
        for (Image level = levels.get(0); level.width() > 1 || level.height() > 1; ) {
            Image fine = level;
            Image coarse = halve(fine, coverage);
            islands.ifPresent(atlas -> atlas.mend(fine, coarse));
            level = coarse;
            levels.add(level);
        }
        return Texture.of(coverage ? levels.stream().map(Fringe::added).toList() : levels);
    }

    static Image halve(Image from, boolean coverage) {
        boolean even = from.width() % 2 == 0 && from.height() % 2 == 0;
        if (!even || from.isFloat()) {
            return halveByArea(from, coverage);
        }
        Image means = ByteQuads.average(from);
        if (coverage) {
            ByteQuads.weighByAlpha(from, means);
        }
        return means;
    }

    private static Image halveByArea(Image from, boolean coverage) {
        int width = Math.max(1, from.width() / 2);
        int height = Math.max(1, from.height() / 2);
        PixelSink to = new PixelSink(from, width, height);
        float[] row = new float[4 * from.width()];
        float[] column = new float[5 * from.width()];
        float[] sum = new float[5];
        for (int y = 0; y < height; y++) {
            Arrays.fill(column, 0);
            for (int source = 2 * y; source < Math.min(2 * y + 3, from.height()); source++) {
                float share = overlap(source, y, from.height(), height);
                if (share > 0) {
                    PixelSink.readRow(from, source, row);
                    addRow(row, share, coverage ? LEAST_WEIGHT : 1, column);
                }
            }
            for (int x = 0; x < width; x++) {
                Arrays.fill(sum, 0);
                for (int source = 2 * x; source < Math.min(2 * x + 3, from.width()); source++) {
                    float share = overlap(source, x, from.width(), width);
                    for (int part = 0; part < 5; part++) {
                        sum[part] += share * column[5 * source + part];
                    }
                }
                to.set(y * width + x, sum[0] / sum[4], sum[1] / sum[4], sum[2] / sum[4], sum[3]);
            }
        }
        return to.image();
    }

    /** Adds weighted red, green and blue, then alpha, then the weight. */
    private static void addRow(float[] row, float share, float leastWeight, float[] sums) {
        for (int x = 0; 4 * x < row.length; x++) {
            float weight = share * Math.max(Math.min(row[4 * x + 3], 1), leastWeight);
            sums[5 * x] += weight * row[4 * x];
            sums[5 * x + 1] += weight * row[4 * x + 1];
            sums[5 * x + 2] += weight * row[4 * x + 2];
            sums[5 * x + 3] += share * row[4 * x + 3];
            sums[5 * x + 4] += weight;
        }
    }

    /** Returns the share of a coarse texel that a fine one covers. */
    static float overlap(long fine, long coarse, int fineCount, int coarseCount) {
        long length = Math.min((fine + 1) * coarseCount, (coarse + 1) * fineCount)
                - Math.max(fine * coarseCount, coarse * fineCount);
        return Math.max(0, length) / (float) fineCount;
    }
}
