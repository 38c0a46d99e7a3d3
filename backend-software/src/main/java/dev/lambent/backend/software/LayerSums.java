package dev.lambent.backend.software;

import java.util.Arrays;

/**
 * What the layers of a tile add up to so far: a plane of floats for each colour, and three for the transmittance. A pixel keeps
 * only its first sample until its samples differ. For one thread.
 */
final class LayerSums {
    /** By component, a tile of first samples, then one of second samples, and so on. */
    final float[][] planes;

    /** For each row, a bit for each pixel that keeps all its samples. */
    final long[] split = new long[SampleGrid.TILE];

    /** How many planes are colours, three for each target. */
    final int colors;

    private final int samples;

    LayerSums(int targets, int samples) {
        this.samples = samples;
        colors = 3 * targets;
        planes = new float[colors + 3][samples * SampleGrid.TILE_PIXELS];
    }

    void clear() {
        for (int plane = 0; plane < planes.length; plane++) {
            Arrays.fill(planes[plane], 0, SampleGrid.TILE_PIXELS, plane < colors ? 0 : 1);
        }
        Arrays.fill(split, 0);
    }

    /** Has a pixel keep all its samples from now on. */
    void splitPixel(int pixel) {
        long bit = 1L << (pixel & (SampleGrid.TILE - 1));
        if ((split[pixel >> SampleGrid.TILE_BITS] & bit) == 0) {
            split[pixel >> SampleGrid.TILE_BITS] |= bit;
            for (float[] plane : planes) {
                for (int sample = 1; sample < samples; sample++) {
                    plane[sample * SampleGrid.TILE_PIXELS + pixel] = plane[pixel];
                }
            }
        }
    }

    /**
     * Puts some lanes of a layer behind as many places.
     *
     * @param layer its rows, in the order of the planes
     */
    void add(float[][] layer, int lane, int at, int length) {
        for (int red = 0; red < colors; red += 3) {
            for (int channel = 0; channel < 3; channel++) {
                float[] sums = planes[red + channel];
                float[] through = planes[colors + channel];
                float[] row = layer[red + channel];
                for (int i = 0; i < length; i++) {
                    sums[at + i] += through[at + i] * row[lane + i];
                }
            }
        }
    }

    /** Multiplies the transmittances by those of such lanes. */
    void dim(float[][] layer, int lane, int at, int length) {
        for (int plane = colors; plane < planes.length; plane++) {
            float[] through = planes[plane];
            float[] row = layer[plane];
            for (int i = 0; i < length; i++) {
                through[at + i] *= row[lane + i];
            }
        }
    }

    /** Does both for one lane, without the cost of starting loops. */
    void addOne(float[][] layer, int lane, int at) {
        float[] red = planes[colors];
        float[] green = planes[colors + 1];
        float[] blue = planes[colors + 2];
        int plane = 0;
        do {
            planes[plane][at] += red[at] * layer[plane][lane];
            planes[plane + 1][at] += green[at] * layer[plane + 1][lane];
            planes[plane + 2][at] += blue[at] * layer[plane + 2][lane];
            plane += 3;
        } while (plane < colors);
        red[at] *= layer[colors][lane];
        green[at] *= layer[colors + 1][lane];
        blue[at] *= layer[colors + 2][lane];
    }
}
