package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.image.Image;
import dev.lambent.kernels.SrgbEncoder;
import dev.lambent.math.Color;
import dev.lambent.settings.Size;
import java.util.Arrays;

/** One image of a pass while it is drawn. Threads write different pixels of it. */
final class ColorBuffer {
    /** Whether samples are limited to 0..1. */
    final boolean clamps;

    /** Linear red, green, blue and alpha. */
    final float[] background;

    private final int index;
    private final Pass.Output output;
    private final Size size;

    /** A tile's row of it. Copying so few is quicker than filling. */
    private final int[] encodedBackground = new int[SampleGrid.TILE];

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
        Arrays.fill(encodedBackground, encode(background[0], background[1], background[2], background[3]));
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
            putEncoded(start, encodedBackground, 0, length);
        } else if (output == Pass.Output.DEPTH) {
            Arrays.fill(floats, start, start + length, 0);
        } else {
            for (int pixel = start; pixel < start + length; pixel++) {
                System.arraycopy(background, 0, floats, 4 * pixel, 4);
            }
        }
    }

    /** Writes a run of an sRGB picture from pixels that are encoded already. */
    void putEncoded(int start, int[] pixels, int from, int length) {
        System.arraycopy(pixels, from, argb, start, length);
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
                | (SrgbEncoder.encode(red) << 16)
                | (SrgbEncoder.encode(green) << 8)
                | SrgbEncoder.encode(blue);
    }

    private static float saturate(float value) {
        return value > 0 ? (value < 1 ? value : 1) : 0;
    }
}
