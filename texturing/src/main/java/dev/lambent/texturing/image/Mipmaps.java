package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.settings.Parallel;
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

    /** The rows of a level that one task makes. */
    private static final int BAND = 32;

    /** For each column: weighted red, green and blue, then alpha, then the weight. */
    private static final int SUMS = 5;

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
        float[] across = new float[3 * width];
        for (int at = 0; at < across.length; at++) {
            across[at] = overlap(2 * (at / 3) + at % 3, at / 3, from.width(), width);
        }
        Parallel.forEach((height + BAND - 1) / BAND, band -> {
            float[] row = new float[4 * from.width()];
            float[] columns = new float[SUMS * Math.max(2, from.width())];
            int held = -1;
            for (int y = band * BAND; y < Math.min(height, (band + 1) * BAND); y++) {
                Arrays.fill(columns, 0);
                for (int source = 2 * y; source < Math.min(2 * y + 3, from.height()); source++) {
                    float share = overlap(source, y, from.height(), height);
                    if (share > 0) {
                        if (source != held) {
                            PixelSink.read(from, source * from.width(), row);
                            held = source;
                        }
                        addRow(row, share, coverage ? LEAST_WEIGHT : 1, columns);
                    }
                }
                storeRow(columns, across, to, y * width);
            }
        });
        return to.image();
    }

    private static void storeRow(float[] columns, float[] across, PixelSink to, int first) {
        for (int pixel = first, tap = 0, at = 0; tap < across.length; pixel++, tap += 3, at += 2 * SUMS) {
            float a = across[tap];
            float b = across[tap + 1];
            float c = across[tap + 2];
            int second = at + SUMS;
            int third = c > 0 ? second + SUMS : at;
            float weight = a * columns[at + 4] + b * columns[second + 4] + c * columns[third + 4];
            to.set(
                    pixel,
                    (a * columns[at] + b * columns[second] + c * columns[third]) / weight,
                    (a * columns[at + 1] + b * columns[second + 1] + c * columns[third + 1]) / weight,
                    (a * columns[at + 2] + b * columns[second + 2] + c * columns[third + 2]) / weight,
                    a * columns[at + 3] + b * columns[second + 3] + c * columns[third + 3]);
        }
    }

    private static void addRow(float[] row, float share, float leastWeight, float[] sums) {
        for (int at = 0, to = 0; at < row.length; at += 4, to += SUMS) {
            float alpha = row[at + 3];
            float weight = share * (alpha > 1 ? 1 : alpha > leastWeight ? alpha : leastWeight);
            sums[to] += weight * row[at];
            sums[to + 1] += weight * row[at + 1];
            sums[to + 2] += weight * row[at + 2];
            sums[to + 3] += share * alpha;
            sums[to + 4] += weight;
        }
    }

    /** Returns the share of a coarse texel that a fine one covers. */
    static float overlap(long fine, long coarse, int fineCount, int coarseCount) {
        long length = Math.min((fine + 1) * coarseCount, (coarse + 1) * fineCount)
                - Math.max(fine * coarseCount, coarse * fineCount);
        return Math.max(0, length) / (float) fineCount;
    }
}
