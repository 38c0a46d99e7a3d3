package dev.lambent.benchmarks;

import dev.lambent.image.Image;

/**
 * How far two 8-bit pictures of one size are apart. Each pixel counts with the colour channel that differs most.
 *
 * @param mean in steps of 1/255
 * @param percentVisible the share of pixels that differ by more than 8 steps
 */
record Difference(double mean, double percentVisible) {
    private static final int VISIBLE = 8;

    static Difference between(Image first, Image second) {
        int[] a = first.argb();
        int[] b = second.argb();
        long sum = 0;
        long visible = 0;
        for (int i = 0; i < a.length; i++) {
            int most = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                most = Math.max(most, Math.abs(((a[i] >> shift) & 255) - ((b[i] >> shift) & 255)));
            }
            sum += most;
            visible += most > VISIBLE ? 1 : 0;
        }
        return new Difference((double) sum / a.length, 100.0 * visible / a.length);
    }
}
