package dev.lambent.backend.software;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.kernels.EdgeScan;
import dev.lambent.settings.Size;
import java.util.Arrays;

/** The pixels, tiles and sample positions of a picture. Positions are in subpixels, with y down. */
final class SampleGrid {
    static final int SUBPIXEL_BITS = EdgeScan.SUBPIXEL_BITS;
    static final int SUBPIXELS = 1 << SUBPIXEL_BITS;
    static final int TILE_BITS = EdgeScan.TILE_BITS;
    static final int TILE = 1 << TILE_BITS;
    static final int TILE_PIXELS = TILE * TILE;

    /** Triangles are clipped at this many subpixels from the corner, so that edge functions fit a long. */
    static final double GUARD_BAND = 1 << 28;

    final int width;
    final int height;
    final int columns;
    final int samples;
    final int[] sampleX;
    final int[] sampleY;

    /** The mask that has a bit for every sample. */
    final int allSamples;

    /** For each mask, the mean position of its samples within the pixel, from 0 to 1. */
    final float[] centroidX;

    final float[] centroidY;

    SampleGrid(Size size, int samples) {
        width = size.width();
        height = size.height();
        columns = (width + TILE - 1) >> TILE_BITS;
        this.samples = samples;
        allSamples = (1 << samples) - 1;
        int[] sixteenths = pattern(samples);
        sampleX = new int[samples];
        sampleY = new int[samples];
        Arrays.setAll(sampleX, sample -> sixteenths[2 * sample] * SUBPIXELS / 16);
        Arrays.setAll(sampleY, sample -> sixteenths[2 * sample + 1] * SUBPIXELS / 16);
        centroidX = centroids(sampleX);
        centroidY = centroids(sampleY);
    }

    /** The standard locations of Vulkan and Direct3D. Each puts one sample in every one of n columns and n rows. */
    private static int[] pattern(int samples) {
        return switch (samples) {
            case 1 -> new int[] {8, 8};
            case 2 -> new int[] {12, 12, 4, 4};
            case 4 -> new int[] {6, 2, 14, 6, 2, 10, 10, 14};
            case 8 -> new int[] {9, 5, 7, 11, 13, 9, 5, 3, 3, 13, 1, 7, 11, 15, 15, 1};
            default -> throw new LambentException("the software backend takes 1, 2, 4 or 8 samples, not " + samples);
        };
    }

    private static float[] centroids(int[] positions) {
        float[] centroids = new float[1 << positions.length];
        for (int mask = 1; mask < centroids.length; mask++) {
            int sum = 0;
            for (int sample = 0; sample < positions.length; sample++) {
                sum += ((mask >> sample) & 1) * positions[sample];
            }
            centroids[mask] = (float) sum / (SUBPIXELS * Integer.bitCount(mask));
        }
        return centroids;
    }

    /** Returns where in its tile a pixel is shaded: at the mean of the samples that show a triangle, which lies inside it. */
    float x(int pixel, int mask) {
        return (float) (pixel & (TILE - 1)) + centroidX[mask];
    }

    float y(int pixel, int mask) {
        return (float) (pixel >> TILE_BITS) + centroidY[mask];
    }

    int tiles() {
        return columns * ((height + TILE - 1) >> TILE_BITS);
    }
}
