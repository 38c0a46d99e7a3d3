package dev.lambent.kernels;

import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;
import java.util.Arrays;

/** Blends four texels, of one level or two, for each lane. Only the fetches are scalar. */
final class FilterStep extends TextureStep {
    private static final float[] NO_FLOATS = {};

    private final Tier locate;

    private final Tier decodeLinear;
    private final Tier decodeSrgb;

    FilterStep(Item.Instruction read, TextureSlot slot, Tiers tiers) {
        super(read);
        locate = tiers.of(new LocateRecipe(slot.wrapX() == Wrap.REPEAT, slot.wrapY() == Wrap.REPEAT));
        decodeLinear = tiers.of(new DecodeRecipe(false));
        decodeSrgb = tiers.of(new DecodeRecipe(true));
    }

    @Override
    public void run(Batch batch, int lanes) {
        Pyramid texture = batch.textures[source];
        Taps taps = batch.taps;
        taps.rows[Taps.U] = batch.rows[xRow];
        taps.rows[Taps.V] = batch.rows[yRow];
        taps.rows[Taps.LEVEL] = batch.rows[levelRow];
        taps.ints[Taps.WIDTH_AND_A_HALF] = Float.floatToRawIntBits((float) texture.width + 0.5f);
        taps.ints[Taps.HEIGHT_AND_A_HALF] = Float.floatToRawIntBits((float) texture.height + 0.5f);
        taps.ints[Taps.TOP] = Taps.LEVEL_BIAS_BITS + (texture.top << Taps.LEVEL_FRACTION_WIDTH);
        blend(batch, texture, lanes, false);
        if (texture.top > 0 && liesBetweenLevels(taps.ints, lanes)) {
            blend(batch, texture, lanes, true);
        }
    }

    private static boolean liesBetweenLevels(int[] ints, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            if ((ints[Taps.LEVELS + lane] & Taps.LEVEL_FRACTION_MASK) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Writes the blend at one level, or for the coarser of two moves the results toward it by each lane's share. */
    private void blend(Batch batch, Pyramid texture, int lanes, boolean coarser) {
        Taps taps = batch.taps;
        taps.ints[Taps.RAISE] = coarser ? 1 << Taps.LEVEL_FRACTION_WIDTH : 0;
        locate.run(taps.rows, taps.ints, NO_FLOATS, lanes);
        if (texture.isBytes()) {
            fetch(texture.bytes, taps.ints, lanes);
        }
        for (int channel = 0; channel < 4; channel++) {
            if (resultRows[channel] < 0) {
                continue;
            }
            float[] out = batch.rows[resultRows[channel]];
            if (texture.gray && channel == 3) {
                Arrays.fill(out, 0, lanes, 1);
                continue;
            }
            if (texture.isBytes()) {
                decode(texture.isSrgb(channel) ? decodeSrgb : decodeLinear, channel, taps, lanes);
            } else {
                fetchFloats(texture, texture.gray ? 0 : channel, taps, lanes);
            }
            if (coarser) {
                mix(taps.upper, taps.upper, taps.lower, taps.rows[Taps.DOWN], lanes);
                mix(out, out, taps.upper, taps.rows[Taps.SHARE], lanes);
            } else {
                mix(out, taps.upper, taps.lower, taps.rows[Taps.DOWN], lanes);
            }
        }
    }

    private static void decode(Tier decoder, int channel, Taps taps, int lanes) {
        taps.ints[Taps.SHIFT] = Pyramid.shift(channel);
        taps.ints[Taps.PAIR] = Taps.UPPER_LEFT;
        taps.rows[Taps.RESULT] = taps.upper;
        decoder.run(taps.rows, taps.ints, NO_FLOATS, lanes);
        taps.ints[Taps.PAIR] = Taps.LOWER_LEFT;
        taps.rows[Taps.RESULT] = taps.lower;
        decoder.run(taps.rows, taps.ints, NO_FLOATS, lanes);
    }

    /** HotSpot vectorises this loop by itself. */
    private static void mix(float[] out, float[] from, float[] to, float[] shares, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            out[lane] = from[lane] + (to[lane] - from[lane]) * shares[lane];
        }
    }

    /** Replaces indices by texels. A short loop of its own lets the cache misses overlap. */
    private static void fetch(int[][] levels, int[] ints, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            int[] texels = levels[Taps.wholeLevel(ints[Taps.LEVELS + lane])];
            ints[Taps.UPPER_LEFT + lane] = texels[ints[Taps.UPPER_LEFT + lane]];
            ints[Taps.UPPER_RIGHT + lane] = texels[ints[Taps.UPPER_RIGHT + lane]];
            ints[Taps.LOWER_LEFT + lane] = texels[ints[Taps.LOWER_LEFT + lane]];
            ints[Taps.LOWER_RIGHT + lane] = texels[ints[Taps.LOWER_RIGHT + lane]];
        }
    }

    private static void fetchFloats(Pyramid texture, int channel, Taps taps, int lanes) {
        float[][] levels = texture.floats;
        int strideBits = texture.gray ? 0 : 2;
        float[] across = taps.rows[Taps.ACROSS];
        float[] upper = taps.upper;
        float[] lower = taps.lower;
        int[] ints = taps.ints;
        for (int lane = 0; lane < lanes; lane++) {
            float[] texels = levels[Taps.wholeLevel(ints[Taps.LEVELS + lane])];
            float upperLeft = texels[(ints[Taps.UPPER_LEFT + lane] << strideBits) + channel];
            float upperRight = texels[(ints[Taps.UPPER_RIGHT + lane] << strideBits) + channel];
            float lowerLeft = texels[(ints[Taps.LOWER_LEFT + lane] << strideBits) + channel];
            float lowerRight = texels[(ints[Taps.LOWER_RIGHT + lane] << strideBits) + channel];
            upper[lane] = upperLeft + (upperRight - upperLeft) * across[lane];
            lower[lane] = lowerLeft + (lowerRight - lowerLeft) * across[lane];
        }
    }
}
