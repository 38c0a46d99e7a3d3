package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import java.util.Arrays;
import java.util.BitSet;

/** Keeps the gaps of an atlas out of its mip levels, from the finest level to the coarsest. */
final class Islands {
    /** How many texels of each level an island's colour spreads into the gaps, for filters to reach into. */
    private static final int PADDING = 2;

    private final boolean coverage;
    private final float[] sum = new float[6];
    private final float[] texel = new float[4];

    /** The texels of the last level that hold any part of an island. */
    private BitSet used;

    Islands(BitSet used, boolean coverage) {
        this.used = used;
        this.coverage = coverage;
    }

    /** Changes the next level, which is the plain mean of the last, along the islands' borders. */
    void mend(Image fine, Image coarse) {
        int width = coarse.width();
        BitSet gaps = (BitSet) used.clone();
        gaps.flip(0, fine.width() * fine.height());
        BitSet touched = halved(used, fine, coarse);
        BitSet borders = halved(gaps, fine, coarse);
        borders.and(touched);

        PixelSink sink = new PixelSink(coarse);
        for (int at = borders.nextSetBit(0); at >= 0; at = borders.nextSetBit(at + 1)) {
            addUsed(fine, coarse, at % width, at / width);
            store(sink, at);
        }
        used = touched;
        BitSet filled = touched;
        for (int ring = 0; ring < PADDING; ring++) {
            filled = padded(coarse, filled, sink);
        }
    }

    /** Adds the fine texels in use under a coarse one. A side of odd length has three. */
    private void addUsed(Image fine, Image coarse, int x, int y) {
        int width = fine.width();
        int right = Math.min(2 * x + 2 + width % 2, width);
        int bottom = Math.min(2 * y + 2 + fine.height() % 2, fine.height());
        for (int row = 2 * y; row < bottom; row++) {
            float ofRow = Mipmaps.overlap(row, y, fine.height(), coarse.height());
            for (int column = 2 * x; column < right; column++) {
                if (used.get(row * width + column)) {
                    add(fine, row * width + column, ofRow * Mipmaps.overlap(column, x, width, coarse.width()));
                }
            }
        }
    }

    /** Returns the coarse texels that overlap any of some fine ones. */
    private static BitSet halved(BitSet texels, Image fine, Image coarse) {
        BitSet result = new BitSet();
        forEachRun(texels, fine.width(), (y, from, to) -> {
            int first = (int) ((long) from * coarse.width() / fine.width());
            int last = (int) (((long) to * coarse.width() - 1) / fine.width());
            long bottom = ((y + 1L) * coarse.height() - 1) / fine.height();
            for (int row = (int) ((long) y * coarse.height() / fine.height()); row <= bottom; row++) {
                result.set(row * coarse.width() + first, row * coarse.width() + last + 1);
            }
        });
        return result;
    }

    /** Gives the texels beside some the mean of those, and returns both. */
    private BitSet padded(Image image, BitSet filled, PixelSink sink) {
        int width = image.width();
        BitSet ring = new BitSet();
        forEachRun(filled, width, (y, from, to) -> {
            for (int row = Math.max(0, y - 1); row < Math.min(y + 2, image.height()); row++) {
                ring.set(row * width + Math.max(0, from - 1), row * width + Math.min(to + 1, width));
            }
        });
        ring.andNot(filled);
        for (int at = ring.nextSetBit(0); at >= 0; at = ring.nextSetBit(at + 1)) {
            int left = Math.max(0, at % width - 1);
            int right = Math.min(at % width + 2, width);
            int end = Math.min(at / width + 2, image.height()) * width;
            for (int row = Math.max(0, at / width - 1) * width; row < end; row += width) {
                for (int beside = row + left; beside < row + right; beside++) {
                    if (filled.get(beside)) {
                        add(image, beside, 1);
                    }
                }
            }
            store(sink, at);
        }
        ring.or(filled);
        return ring;
    }

    private interface Run {
        void accept(int y, int from, int to);
    }

    private static void forEachRun(BitSet texels, int width, Run run) {
        for (int from = texels.nextSetBit(0); from >= 0; from = texels.nextSetBit(from)) {
            for (int end = texels.nextClearBit(from); from < end; ) {
                int y = from / width;
                int to = Math.min(end, (y + 1) * width);
                run.accept(y, from - y * width, to - y * width);
                from = to;
            }
        }
    }

    /** Adds weighted red, green, blue and alpha, then the weight of the colours and that of alpha. */
    private void add(Image image, int at, float share) {
        PixelSink.read(image, at, texel);
        float alpha = texel[3];
        float weight = coverage ? share * Math.max(Math.min(alpha, 1), Mipmaps.LEAST_WEIGHT) : share;
        sum[0] += weight * texel[0];
        sum[1] += weight * texel[1];
        sum[2] += weight * texel[2];
        sum[3] += share * alpha;
        sum[4] += weight;
        sum[5] += share;
    }

    private void store(PixelSink sink, int at) {
        sink.set(at, sum[0] / sum[4], sum[1] / sum[4], sum[2] / sum[4], sum[3] / sum[5]);
        Arrays.fill(sum, 0);
    }
}
