package dev.lambent.kernels;

import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;

/** Reads one texel for each lane. */
final class TexelStep extends TextureStep {
    private final Wrap wrapX;
    private final Wrap wrapY;

    TexelStep(Item.Instruction read, TextureSlot slot) {
        super(read);
        wrapX = slot.wrapX();
        wrapY = slot.wrapY();
    }

    @Override
    public void run(Batch batch, int lanes) {
        Pyramid texture = batch.textures[source];
        float[] levels = batch.rows[levelRow];
        int top = texture.levels.length - 1;
        for (int start = 0; start < lanes; ) {
            int end = top == 0 ? lanes : start + 1;
            while (end < lanes && levels[end] == levels[start]) {
                end++;
            }
            read(batch, texture, texture.levels[Math.max(0, Math.min(top, (int) levels[start]))], start, end);
            start = end;
        }
    }

    private void read(Batch batch, Pyramid texture, Image level, int start, int end) {
        float[] xs = batch.rows[xRow];
        float[] ys = batch.rows[yRow];
        int[] indices = batch.indices;
        int width = level.width();
        int height = level.height();
        for (int lane = start; lane < end; lane++) {
            indices[lane] = wrap(ys[lane], height, wrapY) * width + wrap(xs[lane], width, wrapX);
        }
        for (int channel = 0; channel < 4; channel++) {
            if (resultRows[channel] >= 0) {
                float[] out = batch.rows[resultRows[channel]];
                for (int lane = start; lane < end; lane++) {
                    out[lane] = texture.read(level, indices[lane], channel);
                }
            }
        }
    }

    private static int wrap(float position, int size, Wrap wrap) {
        int index = (int) position;
        return position >= 0 && index < size ? index : wrap.apply((int) Math.floor(position), size);
    }
}
