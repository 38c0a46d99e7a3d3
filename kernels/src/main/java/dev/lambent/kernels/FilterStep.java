package dev.lambent.kernels;

import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;
import java.util.Arrays;

/**
 * Blends four texels, of one level or two, for each lane. Neighbouring lanes mostly want the same levels, so they are
 * taken in stretches.
 */
final class FilterStep extends TextureStep {
    private static final int ONE_BITS = 0x3f800000;
    private static final int HALF = 1 << (Opcode.FRACTION_WIDTH - 1);

    // Spare rows of the batch, counted from its end.
    private static final int SHARES = 1;
    private static final int ACROSS = 2;
    private static final int DOWN = 3;

    private final boolean repeatsX;
    private final boolean repeatsY;

    FilterStep(Item.Instruction read, TextureSlot slot) {
        super(read);
        repeatsX = slot.wrapX() == Wrap.REPEAT;
        repeatsY = slot.wrapY() == Wrap.REPEAT;
    }

    @Override
    public void run(Batch batch, int lanes) {
        Pyramid texture = batch.textures[source];
        float[] levels = batch.rows[levelRow];
        float[] shares = batch.rows[batch.rows.length - SHARES];
        int top = texture.levels.length - 1;
        for (int start = 0; start < lanes; ) {
            float first = levels[start];
            int finer = first > 0 ? Math.min(top, (int) first) : 0;
            float low = (float) finer;
            int end = start + 1;
            if (finer < top && first > low) {
                shares[start] = first - low;
                for (; end < lanes && levels[end] > low && levels[end] < low + 1; end++) {
                    shares[end] = levels[end] - low;
                }
                blend(batch, texture, texture.levels[finer], start, end, false);
                blend(batch, texture, texture.levels[finer + 1], start, end, true);
            } else {
                float least = finer == 0 ? Float.NEGATIVE_INFINITY : low;
                float most = finer == top ? Float.POSITIVE_INFINITY : low;
                while (end < lanes && levels[end] >= least && levels[end] <= most) {
                    end++;
                }
                blend(batch, texture, texture.levels[finer], start, end, false);
            }
            start = end;
        }
    }

    /** Writes the blend at one level, or for the coarser of two moves the results toward it by each lane's share. */
    private void blend(Batch batch, Pyramid texture, Image level, int start, int end, boolean coarser) {
        locate(batch, level, start, end);
        float[][] rows = batch.rows;
        boolean color = texture.bytes && (resultRows[0] | resultRows[1] | resultRows[2]) >= 0;

        if (color) {
            blendColors(batch, texture.byteValues(0), start, end, coarser);
        }
        for (int channel = color ? 3 : 0; channel < 4; channel++) {
            if (resultRows[channel] < 0) {
                continue;
            }
            float[] out = rows[resultRows[channel]];
            if (texture.bytes) {
                blendBytes(batch, texture.byteValues(channel), (16 - 8 * channel) & 31, out, start, end, coarser);
            } else if (texture.gray && channel == 3) {
                Arrays.fill(out, start, end, 1);
            } else {
                blendFloats(
                        batch,
                        level.floats(),
                        texture.gray ? 0 : 2,
                        texture.gray ? 0 : channel,
                        out,
                        start,
                        end,
                        coarser);
            }
        }
    }

    /**
     * Finds each lane's four texels, or for floats their indices, and how far across and down between them it lies. A
     * short loop of its own lets the cache misses overlap.
     */
    private void locate(Batch batch, Image level, int start, int end) {
        float[][] rows = batch.rows;
        float[] us = rows[xRow];
        float[] vs = rows[yRow];
        float[] across = rows[rows.length - ACROSS];
        float[] down = rows[rows.length - DOWN];
        int[] quads = batch.indices;
        int[] texels = level.argb();
        boolean bytes = !level.isFloat();
        int width = level.width();
        int height = level.height();
        int beforeX = repeatsX ? width - 1 : 0;
        int beforeY = repeatsY ? height - 1 : 0;
        for (int lane = start; lane < end; lane++) {
            long x = (long) (Float.floatToRawIntBits(us[lane]) - ONE_BITS) * width - HALF;
            long y = (long) (Float.floatToRawIntBits(vs[lane]) - ONE_BITS) * height - HALF;
            int left = (int) (x >> Opcode.FRACTION_WIDTH);
            int upper = (int) (y >> Opcode.FRACTION_WIDTH);
            int right = left + 1;
            int lower = upper + 1;
            if ((left | upper | (width - 1 - right) | (height - 1 - lower)) < 0) {
                left = left < 0 ? beforeX : left;
                upper = upper < 0 ? beforeY : upper;
                right = right == width ? width - 1 - beforeX : right;
                lower = lower == height ? height - 1 - beforeY : lower;
            }
            upper *= width;
            lower *= width;
            if (bytes) {
                quads[4 * lane] = texels[upper + left];
                quads[4 * lane + 1] = texels[upper + right];
                quads[4 * lane + 2] = texels[lower + left];
                quads[4 * lane + 3] = texels[lower + right];
            } else {
                quads[4 * lane] = upper + left;
                quads[4 * lane + 1] = upper + right;
                quads[4 * lane + 2] = lower + left;
                quads[4 * lane + 3] = lower + right;
            }
            across[lane] = fraction(x);
            down[lane] = fraction(y);
        }
    }

    private void blendColors(Batch batch, float[] values, int start, int end, boolean coarser) {
        float[][] rows = batch.rows;
        float[] across = rows[rows.length - ACROSS];
        float[] down = rows[rows.length - DOWN];
        float[] shares = rows[rows.length - SHARES];
        float[] red = rows[resultRows[0]];
        float[] green = rows[resultRows[1]];
        float[] blue = rows[resultRows[2]];
        int[] quads = batch.indices;
        for (int lane = start; lane < end; lane++) {
            int a = quads[4 * lane];
            int b = quads[4 * lane + 1];
            int c = quads[4 * lane + 2];
            int d = quads[4 * lane + 3];
            float x = across[lane];
            float y = down[lane];
            float r = blended(values, a >> 16, b >> 16, c >> 16, d >> 16, x, y);
            float g = blended(values, a >> 8, b >> 8, c >> 8, d >> 8, x, y);
            float bl = blended(values, a, b, c, d, x, y);
            if (coarser) {
                float share = shares[lane];
                r = mix(red[lane], r, share);
                g = mix(green[lane], g, share);
                bl = mix(blue[lane], bl, share);
            }
            red[lane] = r;
            green[lane] = g;
            blue[lane] = bl;
        }
    }

    private static void blendBytes(
            Batch batch, float[] values, int shift, float[] out, int start, int end, boolean coarser) {
        float[][] rows = batch.rows;
        float[] across = rows[rows.length - ACROSS];
        float[] down = rows[rows.length - DOWN];
        float[] shares = rows[rows.length - SHARES];
        int[] quads = batch.indices;
        for (int lane = start; lane < end; lane++) {
            int at = 4 * lane;
            float value = blended(
                    values,
                    quads[at] >> shift,
                    quads[at + 1] >> shift,
                    quads[at + 2] >> shift,
                    quads[at + 3] >> shift,
                    across[lane],
                    down[lane]);
            out[lane] = coarser ? mix(out[lane], value, shares[lane]) : value;
        }
    }

    private static void blendFloats(
            Batch batch,
            float[] texels,
            int strideBits,
            int channel,
            float[] out,
            int start,
            int end,
            boolean coarser) {
        float[][] rows = batch.rows;
        float[] across = rows[rows.length - ACROSS];
        float[] down = rows[rows.length - DOWN];
        float[] shares = rows[rows.length - SHARES];
        int[] quads = batch.indices;
        for (int lane = start; lane < end; lane++) {
            int at = 4 * lane;
            float upper = mix(
                    texels[(quads[at] << strideBits) + channel],
                    texels[(quads[at + 1] << strideBits) + channel],
                    across[lane]);
            float lower = mix(
                    texels[(quads[at + 2] << strideBits) + channel],
                    texels[(quads[at + 3] << strideBits) + channel],
                    across[lane]);
            float value = mix(upper, lower, down[lane]);
            out[lane] = coarser ? mix(out[lane], value, shares[lane]) : value;
        }
    }

    private static float fraction(long fixed) {
        return Float.intBitsToFloat(((int) fixed & Opcode.FRACTION_MASK) | ONE_BITS) - 1;
    }

    /** Masking by the table's own length, 256, spares the JVM a range check. */
    private static float blended(float[] values, int a, int b, int c, int d, float across, float down) {
        int mask = values.length - 1;
        return mix(
                mix(values[a & mask], values[b & mask], across), mix(values[c & mask], values[d & mask], across), down);
    }

    private static float mix(float from, float to, float share) {
        return from + (to - from) * share;
    }
}
