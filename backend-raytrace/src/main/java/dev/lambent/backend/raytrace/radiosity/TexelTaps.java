package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.unwrap.AtlasLayout;

/** The four texels that bilinear filtering reads at a place, with their weights. */
final class TexelTaps {
    final int[] texels = new int[4];
    final float[] weights = new float[4];

    TexelTaps(AtlasLayout layout, double x, double y) {
        int left = (int) Math.floor(x - 0.5);
        int bottom = (int) Math.floor(y - 0.5);
        double across = x - 0.5 - left;
        double up = y - 0.5 - bottom;
        for (int i = 0; i < 4; i++) {
            texels[i] = layout.texel(left + i % 2, bottom + i / 2);
            weights[i] = (float) ((i % 2 == 0 ? 1 - across : across) * (i < 2 ? 1 - up : up));
        }
    }

    /** Returns one channel of light that has three for each texel. */
    float read(float[] light, int channel) {
        float sum = 0;
        for (int i = 0; i < 4; i++) {
            sum += weights[i] * light[3 * texels[i] + channel];
        }
        return sum;
    }
}
