package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Srgb;
import dev.lambent.settings.Size;
import java.util.Arrays;

/** One image of a pass while it is drawn. Threads write different pixels of it. */
final class ColorBuffer {
    /** Where the sRGB curve is steepest, a step of this table is a fifth of a byte. */
    static final int LAST_STEP = (1 << 14) - 1;

    private static final byte[] ENCODED = new byte[LAST_STEP + 1];

    /** Adding 1.5 x 2^23 rounds a float and leaves the whole number in its low bits. */
    static final float ROUNDER = 0x1.8p23f;

    static {
        for (int step = 0; step <= LAST_STEP; step++) {
            ENCODED[step] = (byte) Srgb.encodeByte((float) step / LAST_STEP);
        }
    }

    /** Whether samples are limited to 0..1. */
    final boolean clamps;

    /** Linear red, green, blue and alpha. */
    final float[] background;

    private final int index;
    private final Pass.Output output;
    private final Size size;
    private final int encodedBackground;
    private int[] argb = {};
    private float[] floats = {};

    ColorBuffer(Pass pass, int index) {
        this.index = index;
        output = pass.output();
        size = pass.size();
        clamps = output == Pass.Output.SRGB;
        Color color = index == 0 ? pass.background().color() : Color.BLACK;
        background = new float[] {
            (float) color.red(),
            (float) color.green(),
            (float) color.blue(),
            (float) pass.background().alpha()
        };
        encodedBackground = encode(background[0], background[1], background[2], background[3]);
    }

    void allocate(Pass pass) {
        if (clamps) {
            argb = new int[Math.multiplyExact(size.width(), size.height())];
        } else {
            floats = pass.outputArray(index);
        }
    }

    Image image() {
        return switch (output) {
            case SRGB -> Image.ofSrgb(size.width(), size.height(), argb);
            case LINEAR -> Image.ofLinear(size.width(), size.height(), floats);
            case DEPTH -> Image.ofGray(size.width(), size.height(), floats);
        };
    }

    /** Returns a sample's value as it is to be averaged. */
    float limit(float value) {
        return clamps ? saturate(value) : value;
    }

    void putBackground(int start, int length) {
        if (clamps) {
            Arrays.fill(argb, start, start + length, encodedBackground);
        } else if (output == Pass.Output.DEPTH) {
            Arrays.fill(floats, start, start + length, 0);
        } else {
            for (int pixel = start; pixel < start + length; pixel++) {
                System.arraycopy(background, 0, floats, 4 * pixel, 4);
            }
        }
    }

    /** Writes a run of an sRGB picture, given each channel as {@link SrgbSteps} leaves it: an index into the encoding table, in a float's low bits. */
    void putSteps(int start, float[] red, float[] green, float[] blue, int lane, int length) {
        int[] out = argb;
        for (int i = lane; i < lane + length; i++) {
            out[start - lane + i] = 0xff000000 | (atStep(red[i]) << 16) | (atStep(green[i]) << 8) | atStep(blue[i]);
        }
    }

    /** Writes a colour that has been multiplied by its alpha. */
    void put(int pixel, float red, float green, float blue, float alpha) {
        float scale = alpha > 0 ? 1 / alpha : 0;
        if (clamps) {
            argb[pixel] = encode(red * scale, green * scale, blue * scale, alpha);
        } else {
            floats[4 * pixel] = red * scale;
            floats[4 * pixel + 1] = green * scale;
            floats[4 * pixel + 2] = blue * scale;
            floats[4 * pixel + 3] = alpha;
        }
    }

    void putDepths(TileBounds tile, long[] keys) {
        for (int row = 0; row < tile.height; row++) {
            int from = row << SampleGrid.TILE_BITS;
            int to = tile.inPicture(from);
            for (int x = 0; x < tile.width; x++) {
                floats[to + x] = VisibilityBuffer.depthOf(keys[from + x]);
            }
        }
    }

    private static int encode(float red, float green, float blue, float alpha) {
        return ((int) (255 * alpha + 0.5f) << 24)
                | (encode(saturate(red)) << 16)
                | (encode(saturate(green)) << 8)
                | encode(saturate(blue));
    }

    private static int encode(float linear) {
        return atStep(linear * LAST_STEP + ROUNDER);
    }

    private static int atStep(float step) {
        return ENCODED[Float.floatToRawIntBits(step) & LAST_STEP] & 0xff;
    }

    private static float saturate(float value) {
        return value > 0 ? (value < 1 ? value : 1) : 0;
    }
}
