package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.unwrap.AtlasLayout;
import java.util.List;
import java.util.stream.LongStream;

/** Blurs values over the texels of a surface, also across cuts. What one texel gains another loses, so means stay. */
final class Diffusion {
    private final int[] pairs;
    private final float[] rates;

    /** Texels take part by their weight, and not at all without one. */
    Diffusion(AtlasSide atlas, float[] weights, List<AtlasLayout.Stitch> stitches) {
        AtlasLayout layout = atlas.layout();
        LongStream.Builder beside = LongStream.builder();
        for (int texel : atlas.coverage().texels()) {
            int x = texel % layout.width();
            int y = texel / layout.width();
            beside.add(pair(texel, layout.texel(x + 1, y))).add(pair(texel, layout.texel(x, y + 1)));
        }
        LongStream across = stitches.stream()
                .mapToLong(stitch ->
                        pair(layout.texel((int) stitch.x(), (int) stitch.y()), layout.texel((int) stitch.otherX(), (int)
                                stitch.otherY())))
                .distinct();
        long[] joined = LongStream.concat(beside.build(), across)
                .filter(pair -> (int) pair != (int) (pair >>> 32)
                        && weights[(int) pair] > 0
                        && weights[(int) (pair >>> 32)] > 0)
                .toArray();
        pairs = new int[2 * joined.length];
        int[] degrees = new int[weights.length];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = (int) (joined[i / 2] >>> (32 * (i % 2)));
            degrees[pairs[i]]++;
        }
        rates = new float[pairs.length];
        for (int i = 0; i < pairs.length; i++) {
            int own = pairs[i];
            int other = pairs[i ^ 1];
            rates[i] = Math.min(1, weights[other] / weights[own]) / (1 + Math.max(degrees[own], degrees[other]));
        }
    }

    private static long pair(int one, int other) {
        return ((long) Math.min(one, other) << 32) | Math.max(one, other);
    }

    /** Returns one value for each texel after some rounds. */
    float[] blurred(float[] values, int rounds) {
        float[] after = values.clone();
        float[] before = new float[values.length];
        for (int round = 0; round < rounds; round++) {
            System.arraycopy(after, 0, before, 0, after.length);
            for (int i = 0; i < pairs.length; i += 2) {
                float step = before[pairs[i + 1]] - before[pairs[i]];
                // The tails of a blur would become subnormal numbers, which are slow.
                if (Math.abs(step) > 1e-30f) {
                    after[pairs[i]] += rates[i] * step;
                    after[pairs[i + 1]] -= rates[i + 1] * step;
                }
            }
        }
        return after;
    }

    /** Returns the share of a value that stays on its texel after some rounds: the peak of a Gaussian of variance 0.4 a round. */
    static double remaining(int rounds) {
        return rounds == 0 ? 1 : Math.min(0.2, 1 / (2 * Math.PI * 0.4 * rounds));
    }
}
