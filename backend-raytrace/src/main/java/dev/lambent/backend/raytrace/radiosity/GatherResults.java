package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.Wave;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the paths of one atlas's texels have found. Threads may store different batches at once. */
final class GatherResults {
    private final TexelLight result;

    /** Light gathered in the gap behind a lamp. It is bright enough to matter, but is not blurred, as it would swamp its neighbours. */
    private final boolean[] behindLamp;

    /** Direct light has sharp shadows and little noise, and indirect light the opposite, so they are filtered apart. */
    private final WienerFilter aimed;

    private final WienerFilter met;

    GatherResults(AtlasSide atlas) {
        result = new TexelLight(atlas);
        behindLamp = new boolean[atlas.size()];
        aimed = new WienerFilter(atlas.size());
        met = new WienerFilter(atlas.size());
    }

    /** A texel takes the mean of its paths that are not hidden, so that darkness does not leak out from under things. */
    void store(Wave wave, TexelBatch batch, Gather gather) {
        int paths = batch.paths();
        int[] slots = new int[paths];
        for (int row = 0; row < batch.texels().size(); row++) {
            int first = row * paths;
            int texel = batch.texels().get(row);
            int seen = 0;
            for (int slot = first; slot < first + paths; slot++) {
                slots[seen] = slot;
                seen += gather.isHidden(slot) && !gather.isBehindLamp(slot) ? 0 : 1;
                behindLamp[texel] |= gather.isBehindLamp(slot);
            }
            boolean hidden = seen < Math.max(2, paths / 8);
            result.weights[texel] *= hidden ? 0 : (float) seen / paths;
            if (hidden) {
                Arrays.setAll(slots, i -> first + i);
            }
            average(texel, slots, hidden ? paths : seen, wave, gather);
        }
    }

    private void average(int texel, int[] slots, int count, Wave wave, Gather gather) {
        double halves = 0;
        double sum = 0;
        double squares = 0;
        int half = count / 2;
        for (int i = 0; i < count; i++) {
            double bounced = 0;
            for (int channel = 0; channel < 3; channel++) {
                float direct = gather.aimed(slots[i], channel);
                float rest = wave.sum(slots[i], channel) - direct;
                aimed.channels[channel][texel] += direct / count;
                met.channels[channel][texel] += rest / count;
                halves += i < half ? direct / half : -direct / (count - half);
                bounced += rest;
            }
            sum += bounced;
            squares += bounced * bounced;
        }
        // The spread of single paths would overstate the error of lamp samples, which are well spread, and blur
        // shadows.
        aimed.variances[texel] = (float) (halves * halves / 4);
        met.variances[texel] = (float) Math.max(0, (squares - sum * sum / count) / (count - 1) / count);
    }

    /** Light is blurred for a number of rounds at most, or not at all. */
    IrradianceMap finish(OptionalInt widest) {
        AtlasSide atlas = result.atlas;
        if (Stream.of(aimed, met).flatMap(part -> Arrays.stream(part.channels)).anyMatch(TexelLight::hasLight)) {
            float[] weights = result.weights.clone();
            IntStream.range(0, weights.length)
                    .filter(texel -> behindLamp[texel])
                    .forEach(texel -> weights[texel] = 0);
            Diffusion diffusion = new Diffusion(atlas, weights, atlas.stitches());
            aimed.addDenoised(result.light, diffusion, scalesUpTo(widest, 3));
            met.addDenoised(result.light, diffusion, scalesUpTo(widest, 1));
        }
        return result.finish();
    }

    private static int[] scalesUpTo(OptionalInt widest, int divisor) {
        return IntStream.of(1, 4, 16, 48, 144)
                .filter(scale -> widest.isPresent() && scale <= Math.max(4, widest.getAsInt() / divisor))
                .toArray();
    }
}
