package dev.lambent.kernels;

import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;
import java.util.Arrays;

/** Blends four texels, of one level or two, for each lane. Only the fetches are scalar. */
final class FilterStep extends TextureStep {
    private static final float[] NO_FLOATS = {};

    private final Tier locate;
    private final Tier blendFloats;
    private final Tier decodeLinear;
    private final Tier decodeSrgb;

    FilterStep(Item.Instruction read, TextureSlot slot, Tiers tiers) {
        super(read);
        locate = tiers.of(new LocateRecipe(slot.wrapX() == Wrap.REPEAT, slot.wrapY() == Wrap.REPEAT));
        blendFloats = tiers.of(new BlendRecipe(Integer.SIZE - Integer.numberOfLeadingZeros(read.channels)));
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
        } else {
            blendFloats(texture, taps, lanes);
        }
        for (int channel = 0; channel < 4; channel++) {
            if (resultRows[channel] < 0) {
                continue;
            }
            float[] out = batch.rows[resultRows[channel]];
            float[] blended = coarser ? taps.upper : out;
            if (texture.isBytes()) {
                decode(texture.isSrgb(channel) ? decodeSrgb : decodeLinear, channel, taps, lanes);
                mix(blended, taps.upper, taps.lower, taps.rows[Taps.DOWN], lanes);
            } else if (texture.gray && channel == 3) {
                Arrays.fill(blended, 0, lanes, 1);
            } else {
                pick(blended, taps.blended, texture.gray ? 0 : channel, lanes);
            }
            if (coarser) {
                mix(out, out, blended, taps.rows[Taps.SHARE], lanes);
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

    /** Takes the lanes in stretches that share a level. */
    private void blendFloats(Pyramid texture, Taps taps, int lanes) {
        int[] ints = taps.ints;
        taps.rows[Taps.RESULT] = taps.blended;
        for (int start = 0, end; start < lanes; start = end) {
            int level = Taps.wholeLevel(ints[Taps.LEVELS + start]);
            end = texture.top == 0 ? lanes : Taps.endOfLevel(ints, start, lanes);
            if (texture.gray) {
                blendGray(texture.floats[level], taps, start, end);
            } else {
                ints[Taps.START] = start;
                blendFloats.run(taps.rows, ints, texture.floats[level], end);
            }
        }
    }

    private static void blendGray(float[] texels, Taps taps, int start, int end) {
        int[] ints = taps.ints;
        float[] across = taps.rows[Taps.ACROSS];
        float[] down = taps.rows[Taps.DOWN];
        for (int lane = start; lane < end; lane++) {
            taps.blended[BlendRecipe.STRIDE * lane] = BlendRecipe.blend(
                    texels[ints[Taps.UPPER_LEFT + lane]],
                    texels[ints[Taps.UPPER_RIGHT + lane]],
                    texels[ints[Taps.LOWER_LEFT + lane]],
                    texels[ints[Taps.LOWER_RIGHT + lane]],
                    across[lane],
                    down[lane]);
        }
    }

    private static void pick(float[] out, float[] blended, int channel, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            out[lane] = blended[BlendRecipe.STRIDE * lane + channel];
        }
    }
}
