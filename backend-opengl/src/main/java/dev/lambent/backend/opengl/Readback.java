package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Pass;
import dev.lambent.image.Image;
import dev.lambent.math.Srgb;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** Gathers one of a pass's images from its tiles. Framebuffers hold colour multiplied by alpha, and images do not. */
final class Readback {
    /** Small enough to stay in the processor's cache between the driver's copy and ours, and to hold a tile's row. */
    private static final int CACHED_BAND_BYTES = 1 << 19;

    /** Each read from a graphics card waits for a round trip, so there the band holds the bytes of 1920x1080 pixels. */
    private static final int LARGE_BAND_BYTES = 1 << 23;

    private final Pass pass;
    private final int width;
    private final ByteBuffer band;
    private final int[] bytes;
    private final float[] floats;

    private boolean nonFinite;

    @FunctionalInterface
    private interface RowCopy {
        /** Takes pixels from an index in the band to an index in the image. */
        void copy(int from, int to, int count);
    }

    Readback(Pass pass, int image, ByteBuffer band) {
        this.pass = pass;
        this.band = band;
        width = pass.size().width();
        int pixels = width * pass.size().height();
        bytes = new int[pass.output() == Pass.Output.SRGB ? pixels : 0];
        floats = pass.output() == Pass.Output.SRGB ? new float[0] : pass.outputArray(image);
    }

    /** Returns a buffer that any number of passes can use in turn. */
    static ByteBuffer newBand(Driver driver) {
        return ByteBuffer.allocateDirect(driver.has(Trait.SHARES_MEMORY) ? CACHED_BAND_BYTES : LARGE_BAND_BYTES)
                .order(ByteOrder.nativeOrder());
    }

    /** Reads sRGB bytes. They were drawn with red and blue swapped, so a plain copy gives {@code 0xAARRGGBB}. */
    void readBytes(ViewportTile tile) {
        IntBuffer source = band.asIntBuffer();
        boolean opaque = pass.background().alpha() == 1;
        read(tile, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV, 4, (from, to, count) -> {
            source.get(from, bytes, to, count);
            nonFinite |= opaque && !isOpaque(bytes, to, to + count);
            for (int i = to; !opaque && i < to + count; i++) {
                int pixel = bytes[i];
                int alpha = pixel >>> 24;
                nonFinite |= alpha != 255 && pixel != 0 && isBrighterThanAlpha(pixel);
                if (alpha != 0 && alpha != 255) {
                    bytes[i] = encode(
                            Srgb.decodeByte(pixel >> 16),
                            Srgb.decodeByte(pixel >> 8),
                            Srgb.decodeByte(pixel),
                            alpha / 255f);
                }
            }
        });
    }

    private static boolean isOpaque(int[] pixels, int from, int to) {
        int common = -1;
        for (int i = from; i < to; i++) {
            common &= pixels[i];
        }
        return common >>> 24 == 255;
    }

    /** Only a {@linkplain ShaderVariant#marks() mark} adds light without adding alpha. The margin is for rounding. */
    private static boolean isBrighterThanAlpha(int pixel) {
        int brightest = Math.max(pixel & 255, Math.max(pixel >> 8 & 255, pixel >> 16 & 255));
        return Srgb.decodeByte(brightest) > (pixel >>> 24) / 255f + 0.02f;
    }

    /** Returns whether a pixel so far was NaN or infinite, or had the mark of that. */
    boolean sawNonFinite() {
        return nonFinite;
    }

    /** Reads linear floats, into either kind of colour image. */
    void readFloats(ViewportTile tile) {
        FloatBuffer source = band.asFloatBuffer();
        read(tile, GL_RGBA, GL_FLOAT, 16, (from, to, count) -> {
            for (int i = 0; i < count; i++) {
                int at = 4 * (from + i);
                float alpha = source.get(at + 3);
                nonFinite |= !Float.isFinite(source.get(at) + source.get(at + 1) + source.get(at + 2));
                if (bytes.length > 0) {
                    bytes[to + i] = encode(source.get(at), source.get(at + 1), source.get(at + 2), alpha);
                } else {
                    for (int channel = 0; channel < 3; channel++) {
                        floats[4 * (to + i) + channel] = straight(source.get(at + channel), alpha);
                    }
                    floats[4 * (to + i) + 3] = alpha;
                }
            }
        });
    }

    void readDepth(ViewportTile tile) {
        FloatBuffer source = band.asFloatBuffer();
        read(tile, GL_DEPTH_COMPONENT, GL_FLOAT, 4, (from, to, count) -> source.get(from, floats, to, count));
    }

    private void read(ViewportTile tile, int channels, int type, int pixelBytes, RowCopy rowCopy) {
        int columns = Math.min(tile.size().width(), width - tile.x());
        int rows = Math.min(tile.size().height(), pass.size().height() - tile.y());
        int bandRows = band.capacity() / (columns * pixelBytes);
        for (int top = 0; top < rows; top += bandRows) {
            int count = Math.min(bandRows, rows - top);
            glReadPixels(0, top, columns, count, channels, type, band);
            for (int row = 0; row < count; row++) {
                rowCopy.copy(row * columns, (tile.y() + top + row) * width + tile.x(), columns);
            }
        }
    }

    private static float straight(float color, float alpha) {
        return alpha > 0 ? color / alpha : 0;
    }

    private static int encode(float red, float green, float blue, float alpha) {
        return (Math.round(255 * alpha) << 24)
                | (Srgb.encodeByte(straight(red, alpha)) << 16)
                | (Srgb.encodeByte(straight(green, alpha)) << 8)
                | Srgb.encodeByte(straight(blue, alpha));
    }

    Image image() {
        int height = pass.size().height();
        return switch (pass.output()) {
            case SRGB -> Image.ofSrgb(width, height, bytes);
            case LINEAR -> Image.ofLinear(width, height, floats);
            case DEPTH -> Image.ofGray(width, height, floats);
        };
    }
}
