package dev.lambent.backend.raytrace.transport;

import dev.lambent.settings.Size;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Knows which pixels still need paths. Threads may add to different pixels. */
final class Convergence {
    /** Fewer paths too often miss light that is hard to find. */
    private static final int FIRST_TEST = 32;

    /** A pixel stops only if all within this many have converged. Their paths stand witness for what its own missed. */
    private static final int REACH = 4;

    /** Pixels are taken in squares of this side, so that the rays of a wave are alike. */
    private static final int TILE = 16;

    private final int width;
    private final int height;
    private final float threshold;

    /** By pixel: the sum of the paths' values, and of the squared differences within pairs of them. */
    private final float[] sums;

    private final float[] squares;
    private int[] active;

    /** Takes the standard error, over the mean, at which a pixel has converged; none does at 0. */
    Convergence(Size size, double threshold) {
        width = size.width();
        height = size.height();
        this.threshold = (float) threshold;
        sums = new float[width * height];
        squares = new float[sums.length];
        active = new int[sums.length];
        int count = 0;
        for (int top = 0; top < height; top += TILE) {
            for (int left = 0; left < width; left += TILE) {
                for (int row = top; row < Math.min(top + TILE, height); row++) {
                    for (int column = left; column < Math.min(left + TILE, width); column++) {
                        active[count++] = row * width + column;
                    }
                }
            }
        }
    }

    /** Returns the numbers of the pixels that need paths, counted along the rows. */
    int[] active() {
        return active;
    }

    /** Adds two paths that went through the same part of a pixel. */
    void compare(int pixel, SampleSums found, int oneSlot, int otherSlot) {
        float[] values = found.values;
        int one = SampleSums.STRIDE * oneSlot;
        int other = SampleSums.STRIDE * otherSlot;
        for (int i = 0; i < 3; i++) {
            add(
                    pixel,
                    values[one + SampleSums.LIT + i] + values[one + SampleSums.PLAIN + i],
                    values[other + SampleSums.LIT + i] + values[other + SampleSums.PLAIN + i]);
        }
        add(pixel, values[one + SampleSums.CLEAR], values[other + SampleSums.CLEAR]);
    }

    private void add(int pixel, float one, float other) {
        sums[pixel] += one + other;
        squares[pixel] += (one - other) * (one - other);
    }

    /** Stops the pixels that have converged, if their number of paths is a power of two, at which those are stratified. */
    void update(int paths) {
        if (threshold == 0 || paths < FIRST_TEST || Integer.bitCount(paths) != 1) {
            return;
        }
        boolean[] nearNoise = new boolean[sums.length];
        for (int pixel : active) {
            // Both sides are for the mean of the three channels.
            if (!(Math.sqrt(3.0 * squares[pixel]) <= threshold * sums[pixel])) {
                int column = pixel % width;
                int start = pixel - column;
                Arrays.fill(
                        nearNoise,
                        start + Math.max(0, column - REACH),
                        start + Math.min(width, column + REACH + 1),
                        true);
            }
        }
        active = IntStream.of(active)
                .filter(pixel -> anyInColumn(nearNoise, pixel))
                .toArray();
    }

    private boolean anyInColumn(boolean[] flags, int pixel) {
        int row = pixel / width;
        for (int other = Math.max(0, row - REACH); other < Math.min(height, row + REACH + 1); other++) {
            if (flags[pixel + (other - row) * width]) {
                return true;
            }
        }
        return false;
    }
}
