package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.util.Arrays;

/** Decodes one TGA file, after version 2.0 of Truevision's specification. */
final class TgaDecoder {
    static final int HEADER = 18;
    private static final int INDEXED = 1;
    private static final int GRAY = 3;
    private static final int LONGEST_RUN = 128;

    private final byte[] data;
    private final Origin origin;
    private int at;

    TgaDecoder(byte[] data, Origin origin) {
        this.data = data;
        this.origin = origin;
    }

    static boolean isDepth(int bits) {
        return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
    }

    Image decode(ReadContext context) {
        int width = field(12);
        int height = field(14);
        ImageLimit.check(width, height, origin, context.settings());
        at = HEADER + (data[0] & 0xff);
        int[] palette = palette();
        boolean packed = data[2] > 8;
        int bytes = (data[16] + 7) / 8;
        if ((long) width * height > (long) (data.length - at) / bytes * (packed ? LONGEST_RUN : 1)) {
            throw origin.error("the header promises " + width + "x" + height + " pixels, more than the TGA file holds");
        }
        int[] argb = new int[width * height];
        boolean fromRight = (data[17] & 0x10) != 0;
        boolean fromTop = (data[17] & 0x20) != 0;
        int any = 0;
        for (int i = 0; i < argb.length; ) {
            int packet = packed ? take(1) : 0;
            int pixel = 0;
            for (int n = 0; n <= packet % LONGEST_RUN && i < argb.length; n++, i++) {
                pixel = n > 0 && packet >= LONGEST_RUN ? pixel : pixel(take(bytes), palette);
                argb[
                        (fromTop ? i / width : height - 1 - i / width) * width
                                + (fromRight ? width - 1 - i % width : i % width)] = pixel;
                any |= pixel;
            }
        }
        if (any >>> 24 == 0) {
            if ((data[17] & 0xf) != 0) {
                context.diagnostics()
                        .warn(origin.describe("taking the image as opaque, since its alpha is 0 everywhere"));
            }
            Arrays.setAll(argb, i -> argb[i] | 0xff000000);
        }
        return Image.ofSrgb(width, height, argb);
    }

    private int[] palette() {
        int[] palette = new int[data[1] == 0 ? 0 : field(5)];
        if (palette.length > 0 && !isDepth(data[7])) {
            throw origin.error("the TGA palette has " + (data[7] & 0xff) + " bits a colour");
        }
        for (int i = 0; i < palette.length; i++) {
            palette[i] = color(take((data[7] + 7) / 8), data[7]);
        }
        return palette;
    }

    private int pixel(int value, int[] palette) {
        if ((data[2] & 3) == INDEXED) {
            int index = value - field(3);
            if (index < 0 || index >= palette.length) {
                throw origin.error("a pixel uses colour " + value + ", which the TGA palette lacks");
            }
            return palette[index];
        }
        return (data[2] & 3) == GRAY && data[16] == 16
                ? (value >> 8 << 24) | (0x010101 * (value & 0xff))
                : color(value, data[16]);
    }

    /** The spare bit of 16 is not taken as alpha, since programs disagree on its sense. */
    private static int color(int value, int bits) {
        return switch (bits) {
            case 8 -> 0xff000000 | (0x010101 * value);
            case 24 -> 0xff000000 | value;
            case 32 -> value;
            default -> 0xff000000 | (widen(value >> 10) << 16) | (widen(value >> 5) << 8) | widen(value);
        };
    }

    private static int widen(int fiveBits) {
        return ((fiveBits & 31) * 255 + 15) / 31;
    }

    private int field(int offset) {
        return (data[offset] & 0xff) | ((data[offset + 1] & 0xff) << 8);
    }

    private int take(int bytes) {
        if (bytes > data.length - at) {
            throw origin.error("the TGA file is cut short");
        }
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (data[at++] & 0xff) << (8 * i);
        }
        return value;
    }
}
