package dev.lambent.backend.raytrace.denoise;

import static dev.lambent.backend.raytrace.denoise.PathSample.gray;

import dev.lambent.settings.Size;

/** The sums of each pixel's {@linkplain PathSample samples}, and of their noise. Threads may add to different pixels. */
public final class PixelStatistics {
    static final int DIRECT = 0;
    static final int INDIRECT = 3;
    static final int PLAIN = 6;
    static final int ALBEDO = 10;
    static final int NORMAL = 13;
    static final int NORMAL_SQUARED = 16;
    static final int INVERSE_DEPTH = 17;
    static final int INVERSE_DEPTH_SQUARED = 18;
    static final int COVERED = 19;
    static final int PATHS = 20;

    // Sums of the squared differences within pairs of paths.
    static final int PAIRS = 21;
    static final int DIRECT_NOISE = 22;
    static final int INDIRECT_NOISE = 23;
    static final int PLAIN_NOISE = 24;
    static final int ALBEDO_NOISE = 25;

    static final int STRIDE = 26;

    /** Noise that is too little to matter. */
    private static final float TRACE = 1e-24f;

    final Size size;

    /** By row. */
    final float[][] sums;

    /** Starts without any path. */
    public PixelStatistics(Size size) {
        this.size = size;
        sums = new float[size.height()][STRIDE * size.width()];
    }

    /** Adds the sample that starts at an index. */
    public void add(int column, int row, float[] samples, int sample) {
        float[] line = sums[row];
        int at = STRIDE * column;
        // The light and the first albedo lie in the same order in both.
        for (int i = 0; i < NORMAL; i++) {
            line[at + i] += samples[sample + i];
        }
        for (int i = 0; i < 3; i++) {
            float normal = samples[sample + PathSample.NORMAL + i];
            line[at + ALBEDO + i] += samples[sample + PathSample.RANDOM_ALBEDO + i];
            line[at + NORMAL + i] += normal;
            line[at + NORMAL_SQUARED] += normal * normal;
        }
        float inverseDepth = samples[sample + PathSample.INVERSE_DEPTH];
        line[at + INVERSE_DEPTH] += inverseDepth;
        line[at + INVERSE_DEPTH_SQUARED] += inverseDepth * inverseDepth;
        line[at + COVERED] += samples[sample + PathSample.COVERED];
        line[at + PATHS]++;
        // Any noise at all marks the pixel as one to be filtered, should all its pairs happen to agree.
        line[at + PLAIN_NOISE] += samples[sample + PathSample.RANDOM] > 0 ? TRACE : 0;
        line[at + ALBEDO_NOISE] += gray(samples, sample + PathSample.RANDOM_ALBEDO) != 0 ? TRACE : 0;
    }

    /** Measures the noise by two samples that went through the same part of a pixel. */
    public void compare(int column, int row, float[] samples, int one, int other) {
        float[] line = sums[row];
        int at = STRIDE * column;
        line[at + PAIRS]++;
        line[at + ALBEDO_NOISE] += square(difference(samples, one, other, PathSample.RANDOM_ALBEDO));
        if (samples[one + PathSample.RANDOM] + samples[other + PathSample.RANDOM] >= 1) {
            line[at + PLAIN_NOISE] += square(difference(samples, one, other, PathSample.PLAIN))
                    + square(samples[one + PathSample.PLAIN + 3] - samples[other + PathSample.PLAIN + 3]) / 3;
        }
        if (samples[one + PathSample.COVERED] * samples[other + PathSample.COVERED] > 0) {
            // Each is taken to the mean of their albedos, since texture is no noise.
            float first = gray(samples, one + PathSample.ALBEDO) + Denoiser.LEAST_ALBEDO;
            float second = gray(samples, other + PathSample.ALBEDO) + Denoiser.LEAST_ALBEDO;
            float weight = 2 * second / (first + second);
            line[at + DIRECT_NOISE] += square(weight * gray(samples, one + PathSample.DIRECT)
                    - (2 - weight) * gray(samples, other + PathSample.DIRECT));
            line[at + INDIRECT_NOISE] += square(weight * gray(samples, one + PathSample.INDIRECT)
                    - (2 - weight) * gray(samples, other + PathSample.INDIRECT));
        } else {
            // Nothing vouches for the light of a path whose partner missed the surface.
            line[at + DIRECT_NOISE] += square(difference(samples, one, other, PathSample.DIRECT)) / 4;
            line[at + INDIRECT_NOISE] += square(difference(samples, one, other, PathSample.INDIRECT)) / 4;
        }
    }

    private static float difference(float[] samples, int one, int other, int color) {
        return gray(samples, one + color) - gray(samples, other + color);
    }

    private static float square(float value) {
        return value * value;
    }
}
