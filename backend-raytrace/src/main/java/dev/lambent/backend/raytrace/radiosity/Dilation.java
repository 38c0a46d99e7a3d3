package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.unwrap.AtlasLayout;

/** Spreads light, ring by ring, to the texels that have none of their own: gutters, and those that are hidden. */
final class Dilation {
    /** Bilinear filtering reads no deeper into a hidden area than this many rings, so texels beyond keep their own light. */
    private static final int HIDDEN_RINGS = 2;

    /** A diagonal neighbour counts only where there is no other. */
    private static final float DIAGONAL = 0.01f;

    private final TexelLight texels;
    private final AtlasLayout layout;

    /** The ring in which each texel got its light, counted from 1; 0 until then. */
    private final int[] rings;

    private Dilation(TexelLight texels) {
        this.texels = texels;
        layout = texels.atlas.layout();
        rings = new int[texels.weights.length];
    }

    static void fill(TexelLight texels) {
        new Dilation(texels).fill();
    }

    private void fill() {
        int[] queue = new int[rings.length];
        int tail = 0;
        for (int texel = 0; texel < rings.length; texel++) {
            if (texels.weights[texel] > 0) {
                rings[texel] = 1;
                queue[tail++] = texel;
            }
        }
        for (int head = 0; head < tail; head++) {
            for (int way = 0; way < 9; way++) {
                int next = neighbour(queue[head], way);
                if (rings[next] == 0) {
                    rings[next] = rings[queue[head]] + 1;
                    queue[tail++] = next;
                    if (rings[next] <= 1 + HIDDEN_RINGS
                            || texels.atlas.coverage().area(next) == 0) {
                        average(next);
                    }
                }
            }
        }
    }

    private int neighbour(int texel, int way) {
        return layout.texel(texel % layout.width() + way % 3 - 1, texel / layout.width() + way / 3 - 1);
    }

    private void average(int texel) {
        float[] sums = new float[4];
        for (int way = 0; way < 9; way++) {
            int other = neighbour(texel, way);
            if (rings[other] > 0 && rings[other] < rings[texel]) {
                float weight = way % 2 == 0 ? DIAGONAL : 1;
                sums[3] += weight;
                for (int channel = 0; channel < 3; channel++) {
                    sums[channel] += weight * texels.light[3 * other + channel];
                }
            }
        }
        for (int channel = 0; channel < 3; channel++) {
            texels.light[3 * texel + channel] = sums[channel] / sums[3];
        }
    }
}
