package dev.lambent.backend.raytrace.radiosity;

import java.util.Arrays;

/** One part of an atlas's light, with an estimate of its noise. */
final class WienerFilter {
    /** Detail is dropped unless it has this many times the energy that noise alone would give it. */
    private static final double MARGIN = 3;

    /** An outlier has this many times the light that some rounds of diffusion leave on its texel. */
    private static final float OUTLIER = 2;

    private static final int OUTLIER_ROUNDS = 8;
    private static final int SPREAD_ROUNDS = 96;

    /** Red, green and blue, each for all texels. */
    final float[][] channels;

    /** The squared error in the sum of each texel's channels. */
    final float[] variances;

    WienerFilter(int texels) {
        channels = new float[3][texels];
        variances = new float[texels];
    }

    /**
     * Takes from each texel that outshines its surroundings, but by no more than its own noise explains, and spreads that
     * widely. The layers below judge noise by a neighbourhood's mean, so they would leave a glow around a single lucky path.
     */
    private void spreadOutliers(Diffusion diffusion) {
        float[] sums = new float[variances.length];
        for (int texel = 0; texel < sums.length; texel++) {
            sums[texel] = channels[0][texel] + channels[1][texel] + channels[2][texel];
        }
        float[] around = diffusion.blurred(sums, OUTLIER_ROUNDS);
        float[] shares = new float[sums.length];
        for (int texel = 0; texel < sums.length; texel++) {
            float excess = sums[texel] - OUTLIER * around[texel];
            if (excess > 0 && excess * excess < MARGIN * variances[texel]) {
                shares[texel] = excess / sums[texel];
                variances[texel] *= (1 - shares[texel]) * (1 - shares[texel]);
            }
        }
        for (float[] channel : channels) {
            float[] taken = new float[sums.length];
            for (int texel = 0; texel < sums.length; texel++) {
                taken[texel] = shares[texel] * channel[texel];
            }
            float[] spread = diffusion.blurred(taken, SPREAD_ROUNDS);
            for (int texel = 0; texel < sums.length; texel++) {
                channel[texel] += spread[texel] - taken[texel];
            }
        }
    }

    /**
     * Adds this light with less noise to three numbers for each texel. It is split into a blurred whole and layers of ever
     * finer detail, and each layer is kept where it stands out from the noise: a Wiener filter. Shadows stay sharp, and
     * slopes get no steps.
     *
     * @param scales the rounds of diffusion that divide the layers, in rising order
     */
    void addDenoised(float[] light, Diffusion diffusion, int... scales) {
        if (scales.length > 0) {
            spreadOutliers(diffusion);
        }
        float[][] finer = channels;
        float[] noise = variances;
        int done = 0;
        for (int scale : scales) {
            int rounds = scale - done;
            float[][] coarser = Arrays.stream(finer)
                    .map(values -> diffusion.blurred(values, rounds))
                    .toArray(float[][]::new);
            float[] energy = new float[noise.length];
            for (int texel = 0; texel < energy.length; texel++) {
                float detail = 0;
                for (int channel = 0; channel < 3; channel++) {
                    detail += Math.abs(finer[channel][texel] - coarser[channel][texel]);
                }
                energy[texel] = detail * detail;
            }
            // One texel is too small a sample of detail or noise, so both are averaged over its neighbours.
            int reach = Math.max(3, rounds / 2);
            energy = diffusion.blurred(energy, reach);
            noise = diffusion.blurred(noise, reach);
            double share = Diffusion.remaining(2 * done)
                    + Diffusion.remaining(2 * scale)
                    - 2 * Diffusion.remaining(done + scale);
            for (int i = 0; i < light.length; i++) {
                double kept = Math.max(0, 1 - MARGIN * share * noise[i / 3] / (energy[i / 3] + Float.MIN_NORMAL));
                light[i] += (float) (kept * (finer[i % 3][i / 3] - coarser[i % 3][i / 3]));
            }
            finer = coarser;
            done = scale;
        }
        for (int i = 0; i < light.length; i++) {
            light[i] = Math.max(0, light[i] + finer[i % 3][i / 3]);
        }
    }
}
