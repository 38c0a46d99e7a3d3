package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.unwrap.AtlasLayout;
import java.util.List;

/** Makes filtered light the same on both sides of each cut, by the smallest change at one point after another. */
final class Seams {
    private static final int ROUNDS = 12;

    /** The weight of a correction to a texel that lies wholly on the surface; one in a gutter has weight 1. */
    private static final float STIFF = 0.25f;

    private Seams() {}

    static void close(TexelLight map, List<AtlasLayout.Stitch> stitches) {
        AtlasLayout layout = map.atlas.layout();
        for (int round = 0; round < ROUNDS; round++) {
            for (AtlasLayout.Stitch stitch : stitches) {
                TexelTaps one = new TexelTaps(layout, stitch.x(), stitch.y());
                TexelTaps other = new TexelTaps(layout, stitch.otherX(), stitch.otherY());
                // Half steps keep points that contradict each other from swinging the texels to and fro.
                float step = 0.5f / (give(map, one) + give(map, other));
                for (int channel = 0; channel < 3; channel++) {
                    float gap = other.read(map.light, channel) - one.read(map.light, channel);
                    move(map, one, channel, gap * step);
                    move(map, other, channel, -gap * step);
                }
            }
        }
    }

    private static float mobility(TexelLight map, int texel) {
        return 1 - (1 - STIFF) * map.weights[texel];
    }

    /** Returns how much the filtered light changes under a move of 1. */
    private static float give(TexelLight map, TexelTaps taps) {
        float sum = 0;
        for (int i = 0; i < 4; i++) {
            sum += taps.weights[i] * taps.weights[i] * mobility(map, taps.texels[i]);
        }
        return sum;
    }

    private static void move(TexelLight map, TexelTaps taps, int channel, float amount) {
        for (int i = 0; i < 4; i++) {
            int at = 3 * taps.texels[i] + channel;
            map.light[at] = Math.max(0, map.light[at] + amount * taps.weights[i] * mobility(map, taps.texels[i]));
        }
    }
}
