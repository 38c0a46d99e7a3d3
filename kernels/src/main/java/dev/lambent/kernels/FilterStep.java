package dev.lambent.kernels;

import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;

/**
 * Blends four texels, of one level or two, for each lane. Neighbouring lanes mostly want the same levels, so they are
 * taken in stretches.
 */
final class FilterStep extends TextureStep {
    private static final int ONE_BITS = 0x3f800000;
    private static final int HALF = 1 << (Opcode.FRACTION_WIDTH - 1);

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
        float[] shares = batch.rows[batch.rows.length - 1];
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
        float[][] rows = batch.rows;
        float[] us = rows[xRow];
        float[] vs = rows[yRow];
        float[] shares = rows[rows.length - 1];
        float[] unused = rows[rows.length - 2];
        float[] red = resultRows[0] < 0 ? unused : rows[resultRows[0]];
        float[] green = resultRows[1] < 0 ? unused : rows[resultRows[1]];
        float[] blue = resultRows[2] < 0 ? unused : rows[resultRows[2]];
        boolean srgb = texture.srgb;
        int firstOther = srgb ? 3 : 0;
        boolean onlyColor = srgb && resultRows[3] < 0;
        int[] texels = level.argb();
        int width = level.width();
        int height = level.height();
        int beforeX = repeatsX ? width - 1 : 0;
        int beforeY = repeatsY ? height - 1 : 0;
        for (int lane = start; lane < end; lane++) {
            long x = (long) (Float.floatToRawIntBits(us[lane]) - ONE_BITS) * width + HALF;
            long y = (long) (Float.floatToRawIntBits(vs[lane]) - ONE_BITS) * height + HALF;
            int right = (int) (x >> Opcode.FRACTION_WIDTH);
            int lower = (int) (y >> Opcode.FRACTION_WIDTH);
            int left = right == 0 ? beforeX : right - 1;
            int upper = (lower == 0 ? beforeY : lower - 1) * width;
            right = right == width ? width - 1 - beforeX : right;
            lower = (lower == height ? height - 1 - beforeY : lower) * width;
            float across = fraction(x);
            float down = fraction(y);
            float share = shares[lane];
            if (srgb) {
                int a = texels[upper + left];
                int b = texels[upper + right];
                int c = texels[lower + left];
                int d = texels[lower + right];
                float r = decoded(a >> 16, b >> 16, c >> 16, d >> 16, across, down);
                float g = decoded(a >> 8, b >> 8, c >> 8, d >> 8, across, down);
                float bl = decoded(a, b, c, d, across, down);
                red[lane] = coarser ? mix(red[lane], r, share) : r;
                green[lane] = coarser ? mix(green[lane], g, share) : g;
                blue[lane] = coarser ? mix(blue[lane], bl, share) : bl;
            }
            if (onlyColor) {
                // Where this always holds, the JVM drops the inner loop below and compiles the outer one better.
                continue;
            }
            for (int channel = firstOther; channel < 4; channel++) {
                if (resultRows[channel] >= 0) {
                    float value = mix(
                            mix(
                                    texture.read(level, upper + left, channel),
                                    texture.read(level, upper + right, channel),
                                    across),
                            mix(
                                    texture.read(level, lower + left, channel),
                                    texture.read(level, lower + right, channel),
                                    across),
                            down);
                    float[] out = rows[resultRows[channel]];
                    out[lane] = coarser ? mix(out[lane], value, share) : value;
                }
            }
        }
    }

    private static float fraction(long fixed) {
        return Float.intBitsToFloat(((int) fixed & Opcode.FRACTION_MASK) | ONE_BITS) - 1;
    }

    private static float decoded(int a, int b, int c, int d, float across, float down) {
        return mix(
                mix(Pyramid.decoded(a), Pyramid.decoded(b), across),
                mix(Pyramid.decoded(c), Pyramid.decoded(d), across),
                down);
    }

    private static float mix(float from, float to, float share) {
        return from + (to - from) * share;
    }
}
