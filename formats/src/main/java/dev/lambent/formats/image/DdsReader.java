package dev.lambent.formats.image;

import static java.util.Map.entry;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Reads the largest level of a DirectDraw Surface, by Microsoft's "Programming guide for DDS". */
public final class DdsReader implements ImageReader {
    // Offsets in the file.
    private static final int HEIGHT = 12;
    private static final int WIDTH = 16;
    private static final int FORMAT_FLAGS = 80;
    private static final int FOUR_CC = 84;
    private static final int BITS = 88;
    private static final int MASKS = 92;
    private static final int CAPS_2 = 112;
    private static final int HEADER = 128;
    private static final int DX10_HEADER = 148;

    private static final int HAS_ALPHA = 0x1 | 0x2;
    private static final int HAS_FOUR_CC = 0x4;
    private static final int LUMINANCE = 0x20000;
    private static final int CUBE_OR_VOLUME = 0x200 | 0x200000;
    private static final int DX10_CUBE = 0x4;
    private static final int DX10_VOLUME = 4;

    /** The DXGI_FORMAT of each older code. The letters q and t are the numbers of Direct3D 9's float formats. */
    private static final Map<String, Integer> CODES = Map.ofEntries(
            entry("DXT1", 71),
            entry("DXT2", 74),
            entry("DXT3", 74),
            entry("DXT4", 77),
            entry("DXT5", 77),
            entry("ATI1", 80),
            entry("BC4U", 80),
            entry("BC4S", 81),
            entry("ATI2", 83),
            entry("BC5U", 83),
            entry("BC5S", 84),
            entry("q", 10),
            entry("t", 2));

    /** A file's pixels. */
    private record Level(ByteBuffer data, int width, int height, Origin origin) {
        void require(long bytes) {
            if (bytes > data.remaining()) {
                throw origin.error("the DDS file is cut short: its pixels need " + bytes + " bytes, and "
                        + data.remaining() + " are left");
            }
        }
    }

    @Override
    public String name() {
        return "dds";
    }

    @Override
    public String description() {
        return "DDS: BC1 to BC5, BC7 and plain pixels";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return Signature.at(data, 0, "DDS ");
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        boolean extended = Signature.at(data, FOUR_CC, "DX10");
        if (data.length < (extended ? DX10_HEADER : HEADER)) {
            throw origin.error("the DDS file is cut short: it ends within its header");
        }
        ByteBuffer file =
                ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).position(extended ? DX10_HEADER : HEADER);
        ImageLimit.check(file.getInt(WIDTH), file.getInt(HEIGHT), origin, context.settings());
        if ((file.getInt(CAPS_2) & CUBE_OR_VOLUME) != 0
                || (extended
                        && (file.getInt(HEADER + 4) == DX10_VOLUME || (file.getInt(HEADER + 8) & DX10_CUBE) != 0))) {
            throw origin.error("DDS cube maps and volumes are not read");
        }
        Level level = new Level(file, file.getInt(WIDTH), file.getInt(HEIGHT), origin);
        int flags = file.getInt(FORMAT_FLAGS);
        if (extended) {
            return dxgi(file.getInt(HEADER), level);
        }
        if ((flags & HAS_FOUR_CC) == 0) {
            int red = file.getInt(MASKS);
            boolean gray = (flags & LUMINANCE) != 0;
            if (gray && file.getInt(BITS) == 24) {
                // Pillow 9 writes the header of RGB before its bytes of grey.
                return masked(level, 8, 0, 0xff, 0xff, 0xff);
            }
            return masked(
                    level,
                    file.getInt(BITS),
                    (flags & HAS_ALPHA) != 0 ? file.getInt(MASKS + 12) : 0,
                    red,
                    gray ? red : file.getInt(MASKS + 4),
                    gray ? red : file.getInt(MASKS + 8));
        }
        String code = new String(data, FOUR_CC, 4, StandardCharsets.ISO_8859_1).replace("\0", "");
        Integer format = CODES.get(code);
        if (format == null) {
            throw unread("the format " + (code.matches("\\w{4}") ? code : "" + file.getInt(FOUR_CC)), origin);
        }
        return dxgi(format, level);
    }

    /** Tools mark colours as UNORM as often as they mark them as sRGB, so all integers are taken as sRGB. */
    private static Image dxgi(int format, Level level) {
        return switch (format) {
            case 2 -> floats(level, Float.BYTES);
            case 10 -> floats(level, Short.BYTES);
            case 27, 28, 29 -> masked(level, 32, 0xff000000, 0xff, 0xff00, 0xff0000);
            case 61 -> masked(level, 8, 0, 0xff, 0xff, 0xff);
            case 70, 71, 72 -> blocks(level, 8, BlockCompression::bc1);
            case 73, 74, 75 -> blocks(level, 16, BlockCompression::bc2);
            case 76, 77, 78 -> blocks(level, 16, BlockCompression::bc3);
            case 79, 80, 81 -> blocks(level, 8, (data, texels) -> BlockCompression.bc4(data, format == 81, texels));
            case 82, 83, 84 -> blocks(level, 16, (data, texels) -> BlockCompression.bc5(data, format == 84, texels));
            case 85 -> masked(level, 16, 0, 0xf800, 0x7e0, 0x1f);
            case 87, 90, 91 -> masked(level, 32, 0xff000000, 0xff0000, 0xff00, 0xff);
            case 88, 92, 93 -> masked(level, 32, 0, 0xff0000, 0xff00, 0xff);
            case 94, 95, 96 -> throw unread("BC6H", level.origin);
            case 97, 98, 99 -> blocks(level, 16, Bc7::decode);
            default -> throw unread("the DXGI format " + format, level.origin);
        };
    }

    private static LambentException unread(String format, Origin origin) {
        return origin.error("DDS with " + format + " is not read; use BC1 to BC5, BC7 or plain RGBA");
    }

    private static Image blocks(Level level, int blockBytes, BiConsumer<ByteBuffer, int[]> decoder) {
        level.require((level.width + 3L) / 4 * ((level.height + 3L) / 4) * blockBytes);
        int[] argb = new int[level.width * level.height];
        int[] texels = new int[16];
        for (int top = 0; top < level.height; top += 4) {
            for (int left = 0; left < level.width; left += 4) {
                decoder.accept(level.data, texels);
                for (int y = top; y < Math.min(top + 4, level.height); y++) {
                    System.arraycopy(
                            texels, 4 * (y - top), argb, y * level.width + left, Math.min(4, level.width - left));
                }
            }
        }
        return Image.ofSrgb(level.width, level.height, argb);
    }

    /** The masks are those of alpha, red, green and blue. */
    private static Image masked(Level level, int bits, int... masks) {
        if (bits < 8 || bits > 32 || bits % 8 != 0) {
            throw unread(bits + " bits a pixel", level.origin);
        }
        level.require((long) level.width * level.height * (bits / 8));
        int[] argb = new int[level.width * level.height];
        for (int i = 0; i < argb.length; i++) {
            int pixel = 0;
            for (int shift = 0; shift < bits; shift += 8) {
                pixel |= (level.data.get() & 0xff) << shift;
            }
            for (int channel = 0; channel < masks.length; channel++) {
                long mask = Integer.toUnsignedLong(masks[channel]);
                int absent = channel == 0 ? 255 : 0;
                argb[i] = argb[i] << 8 | (mask == 0 ? absent : (int) ((255 * (pixel & mask) + mask / 2) / mask));
            }
        }
        return Image.ofSrgb(level.width, level.height, argb);
    }

    private static Image floats(Level level, int bytes) {
        level.require(4L * bytes * level.width * level.height);
        float[] rgba = new float[4 * level.width * level.height];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = bytes == Float.BYTES ? level.data.getFloat() : Halves.toFloat(level.data.getShort());
        }
        return Image.ofLinear(level.width, level.height, rgba);
    }
}
