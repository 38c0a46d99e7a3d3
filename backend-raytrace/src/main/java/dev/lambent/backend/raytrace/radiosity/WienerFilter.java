package dev.lambent.backend.raytrace.radiosity;

import java.util.Arrays;

/** One part of an atlas's light, with an estimate of its noise. */
final class WienerFilter {
    /** Detail is dropped unless it has this many times the energy that noise alone would give it. */
    private static final double MARGIN = 3;

    /** Red, green and blue, each for all texels. */
    final float[][] channels;

    /** The squared error in the sum of each texel's channels. */
    final float[] variances;

    WienerFilter(int texels) {
        channels = new float[3][texels];
        variances = new float[texels];
    }

    /**
     * Adds this light with less noise to three numbers for each texel. It is split into a blurred whole and layers of ever
     * finer detail, and each layer is kept where it stands out from the noise: a Wiener filter. Shadows stay sharp, and
     * slopes get no steps.
     *
     * @param scales the rounds of diffusion that divide the layers, in rising order
     */
    void addDenoised(float[] light, Diffusion diffusion, int... scales) {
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
