package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.Wave;
import java.util.Arrays;
import java.util.List;

/** A batch's rows of the radiosity equation: each texel's direct light, and its shares of the light on other texels. */
final class FormFactors {
    /** A share is kept in ten bits a channel, from 0 to just under 2. */
    private static final float UNIT = 512;

    private static final int MASK = 1023;

    private final int[] texels;
    private final float[] direct;
    private final float[] shares;

    /** Three numbers each: the row, the texel that it sees, and the packed share. */
    private int[] links;

    private int length;

    FormFactors(Wave wave, TexelBatch batch, List<AtlasSide> atlases, UnlitShells unlit) {
        texels = batch.texels().stream()
                .mapToInt(texel -> batch.atlas().first() + texel)
                .toArray();
        links = new int[3 * batch.slots()];
        Gather gather = new Gather(wave, batch, 1, false, unlit, path -> {
            AtlasSide atlas = atlases.get(AtlasSide.index(path.meshPoint()));
            add(path.slot(), atlas.first() + atlas.layout().texel(path.meshPoint()), path);
        });
        direct = new float[3 * texels.length];
        shares = new float[texels.length];
        boolean[] counts = new boolean[batch.slots()];
        for (int row = 0; row < texels.length; row++) {
            // Other texels see only the open part, which a lamp's light in a gap beside it must not brighten.
            boolean open = gather.seen(row) > 0;
            for (int slot = row * batch.paths(); slot < (row + 1) * batch.paths(); slot++) {
                counts[slot] = !(open ? gather.isHidden(slot) : gather.isBuried(slot));
                shares[row] += counts[slot] ? 1 : 0;
                for (int channel = 0; channel < 3 && counts[slot]; channel++) {
                    direct[3 * row + channel] += wave.sum(slot, channel);
                }
            }
        }
        int kept = 0;
        for (int i = 0; i < length; i += 3) {
            if (counts[links[i]]) {
                links[kept++] = links[i] / batch.paths();
                links[kept++] = links[i + 1];
                links[kept++] = links[i + 2];
            }
        }
        length = kept;
        links = Arrays.copyOf(links, length);
        for (int row = 0; row < shares.length; row++) {
            shares[row] = 1 / Math.max(1, shares[row]);
        }
    }

    private void add(int slot, int texel, LightPath path) {
        int packed = 0;
        for (int channel = 0; channel < 3; channel++) {
            int share = Math.round(UNIT * path.weight(channel) * path.albedo(channel));
            packed |= Math.max(0, Math.min(MASK, share)) << (10 * channel);
        }
        if (packed != 0) {
            links = length == links.length ? Arrays.copyOf(links, 2 * length) : links;
            links[length++] = slot;
            links[length++] = texel;
            links[length++] = packed;
        }
    }

    /** Stores these texels' light after one more bounce than an earlier solution has. */
    void bounce(float[] earlier, float[] next) {
        float[] sums = direct.clone();
        for (int i = 0; i < length; i += 3) {
            for (int channel = 0; channel < 3; channel++) {
                sums[3 * links[i] + channel] +=
                        earlier[3 * links[i + 1] + channel] * ((links[i + 2] >> (10 * channel)) & MASK) * (1 / UNIT);
            }
        }
        for (int i = 0; i < sums.length; i++) {
            next[3 * texels[i / 3] + i % 3] = sums[i] * shares[i / 3];
        }
    }
}
