package dev.lambent.kernels;

import dev.lambent.image.Wrap;
import dev.lambent.math.Srgb;
import dev.lambent.program.TextureSlot;
import java.util.Arrays;

/** Reads one texel for each lane. */
final class TexelStep extends TextureStep {
    /** The linear value of each sRGB byte. */
    private static final float[] DECODED = new float[256];

    /** Each byte over 255. */
    private static final float[] FRACTIONS = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            DECODED[value] = Srgb.decodeByte(value);
            FRACTIONS[value] = value / 255f;
        }
    }

    private final TieredRoutine nearest;
    private final Wrap wrapX;
    private final Wrap wrapY;

    TexelStep(IrNode.Instruction read, TextureSlot slot, TieredCompiler tiers) {
        super(read);
        nearest = tiers.of(new NearestSpec());
        wrapX = slot.wrapX();
        wrapY = slot.wrapY();
    }

    @Override
    public void run(LaneBatch batch, int lanes) {
        MipPyramid texture = batch.textures[source];
        float[] levels = batch.rows[levelRow];
        int[] found = batch.taps.ints;
        for (int start = 0; start < lanes; ) {
            int end = texture.top == 0 ? lanes : start + 1;
            while (end < lanes && levels[end] == levels[start]) {
                end++;
            }
            int level = Math.max(0, Math.min(texture.top, (int) levels[start]));
            if (texture.top == 0 && wrapX == Wrap.CLAMP && wrapY == Wrap.CLAMP) {
                nearest.run(aim(batch, texture).rows, found, Routine.NO_FLOATS, lanes);
            } else {
                locate(batch, Math.max(1, texture.width >> level), Math.max(1, texture.height >> level), start, end);
            }
            if (texture.isBytes()) {
                int[] texels = texture.bytes[level];
                for (int lane = start; lane < end; lane++) {
                    found[lane] = texels[found[lane]];
                }
            } else {
                copyFloats(batch, texture.floats[level], texture.gray, start, end);
            }
            start = end;
        }
        if (texture.isBytes()) {
            decode(batch, texture, lanes);
        }
    }

    private void locate(LaneBatch batch, int width, int height, int start, int end) {
        float[] xs = batch.rows[xRow];
        float[] ys = batch.rows[yRow];
        int[] indices = batch.taps.ints;
        for (int lane = start; lane < end; lane++) {
            indices[lane] = wrap(ys[lane], height, wrapY) * width + wrap(xs[lane], width, wrapX);
        }
    }

    private void copyFloats(LaneBatch batch, float[] texels, boolean gray, int start, int end) {
        int[] indices = batch.taps.ints;
        int strideBits = gray ? 0 : 2;
        for (int channel = 0; channel < 4; channel++) {
            if (resultRows[channel] < 0) {
                continue;
            }
            float[] out = batch.rows[resultRows[channel]];
            if (gray && channel == 3) {
                Arrays.fill(out, start, end, 1);
                continue;
            }
            int offset = gray ? 0 : channel;
            for (int lane = start; lane < end; lane++) {
                out[lane] = texels[(indices[lane] << strideBits) + offset];
            }
        }
    }

    private void decode(LaneBatch batch, MipPyramid texture, int lanes) {
        int[] texels = batch.taps.ints;
        for (int channel = 0; channel < 4; channel++) {
            if (resultRows[channel] >= 0) {
                float[] out = batch.rows[resultRows[channel]];
                float[] values = texture.isSrgb(channel) ? DECODED : FRACTIONS;
                int shift = MipPyramid.shift(channel);
                for (int lane = 0; lane < lanes; lane++) {
                    out[lane] = values[(texels[lane] >> shift) & 0xff];
                }
            }
        }
    }

    private static int wrap(float position, int size, Wrap wrap) {
        int index = (int) position;
        return position >= 0 && index < size ? index : wrap.apply((int) Math.floor(position), size);
    }
}
