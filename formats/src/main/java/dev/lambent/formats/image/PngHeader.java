package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import java.nio.ByteBuffer;

/** The IHDR chunk of a PNG file; {@code depth} is in bits per sample. */
record PngHeader(int width, int height, int depth, int colorType, boolean interlaced) {
    static final int GRAY = 0;
    static final int RGB = 2;
    static final int INDEXED = 3;
    static final int GRAY_ALPHA = 4;
    static final int RGBA = 6;
    static final int LENGTH = 13;

    static PngHeader parse(ByteBuffer chunk, Origin origin) {
        if (chunk.remaining() != LENGTH || chunk.get(10) != 0 || chunk.get(11) != 0 || (chunk.get(12) & ~1) != 0) {
            throw origin.error("the PNG header is not valid");
        }
        int depth = chunk.get(8) & 0xff;
        int colorType = chunk.get(9) & 0xff;
        boolean allowed = switch (colorType) {
            case GRAY -> depth <= 16;
            case INDEXED -> depth <= 8;
            case RGB, GRAY_ALPHA, RGBA -> depth == 8 || depth == 16;
            default -> false;
        };
        if (!allowed || Integer.bitCount(depth) != 1) {
            throw origin.error("PNG has no colour type " + colorType + " with " + depth + " bits");
        }
        return new PngHeader(chunk.getInt(0), chunk.getInt(4), depth, colorType, chunk.get(12) == 1);
    }

    int channels() {
        return switch (colorType) {
            case GRAY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> 1;
        };
    }

    /** Returns the bytes that a row of some pixels takes, without its filter byte. */
    long rowBytes(int pixels) {
        return ((long) pixels * channels() * depth + 7) / 8;
    }
}
