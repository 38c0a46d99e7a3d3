package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The attributes of an OpenEXR file that its pixels depend on. The picture is the data window. */
final class ExrHeader {
    private static final List<String> COMPRESSIONS =
            List.of("no", "RLE", "ZIPS", "ZIP", "PIZ", "PXR24", "B44", "B44A", "DWAA", "DWAB");
    private static final int RLE = 1;
    private static final int ZIP = 3;
    private static final int TILED_DEEP_OR_MULTIPART = 0x200 | 0x800 | 0x1000;
    private static final int UINT = 0;
    private static final int HALF = 1;
    private static final int FLOAT = 2;

    private final Map<String, ByteBuffer> attributes = new HashMap<>();
    private final List<Channel> channels = new ArrayList<>();
    private final ByteBuffer window;
    private final int compression;
    private final boolean color;

    record Channel(String name, int type) {
        float next(ByteBuffer data) {
            return switch (type) {
                case UINT -> (float) Integer.toUnsignedLong(data.getInt());
                case HALF -> fromHalf(data.getShort());
                default -> data.getFloat();
            };
        }

        /** IEEE 754 binary16: a sign, five bits of exponent biased by 15, and ten of fraction. */
        private static float fromHalf(short bits) {
            int exponent = bits >> 10 & 0x1f;
            int fraction = bits & 0x3ff;
            float size;
            if (exponent == 0x1f) {
                size = fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
            } else {
                size = exponent == 0 ? Math.scalb((float) fraction, -24) : Math.scalb(1024f + fraction, exponent - 25);
            }
            return bits < 0 ? -size : size;
        }
    }

    /** Reads up to the table of offsets. */
    ExrHeader(ByteBuffer file, Origin origin) {
        file.getInt();
        if ((file.getInt() & TILED_DEEP_OR_MULTIPART) != 0) {
            throw origin.error("tiled, deep and multi-part OpenEXR files are not read; save it as scan lines");
        }
        for (String name = text(file); !name.isEmpty(); name = text(file)) {
            text(file);
            int length = file.getInt();
            attributes.put(name, file.slice(file.position(), length).order(ByteOrder.LITTLE_ENDIAN));
            file.position(file.position() + length);
        }
        window = require("dataWindow", origin);
        compression = require("compression", origin).get() & 0xff;
        if (compression > ZIP) {
            throw origin.error("OpenEXR with "
                    + (compression < COMPRESSIONS.size() ? COMPRESSIONS.get(compression) : "an unknown")
                    + " compression is not read; save it with ZIP");
        }
        ByteBuffer list = require("channels", origin);
        for (String name = text(list); !name.isEmpty(); name = text(list)) {
            int type = list.getInt();
            // Four bytes of flags come before the sampling in x and y.
            list.getInt();
            int across = list.getInt();
            int down = list.getInt();
            if (type < UINT || type > FLOAT || across != 1 || down != 1) {
                throw origin.error("an OpenEXR channel is subsampled or of an unknown type");
            }
            channels.add(new Channel(name, type));
        }
        color = has("R") || has("G") || has("B");
        if (!color && !has("Y") && !isGray()) {
            throw origin.error("the OpenEXR file has none of the channels R, G, B and Y");
        }
    }

    private ByteBuffer require(String name, Origin origin) {
        ByteBuffer value = attributes.get(name);
        if (value == null) {
            throw origin.error("the OpenEXR header has no " + name);
        }
        return value;
    }

    private static String text(ByteBuffer data) {
        StringBuilder text = new StringBuilder();
        for (byte next = data.get(); next != 0; next = data.get()) {
            text.append((char) (next & 0xff));
        }
        return text.toString();
    }

    long width() {
        return 1L + window.getInt(8) - window.getInt(0);
    }

    long height() {
        return 1L + window.getInt(12) - top();
    }

    int top() {
        return window.getInt(4);
    }

    int blockRows() {
        return compression == ZIP ? 16 : 1;
    }

    boolean isRunLength() {
        return compression == RLE;
    }

    long rowBytes() {
        return width()
                * channels.stream()
                        .mapToLong(channel -> channel.type == HALF ? 2 : 4)
                        .sum();
    }

    List<Channel> channels() {
        return channels;
    }

    boolean has(String name) {
        return channels.stream().anyMatch(channel -> channel.name.equals(name));
    }

    boolean hasColor() {
        return color;
    }

    /** One channel of any name, such as depth, is a grey picture. */
    boolean isGray() {
        return channels.size() == 1;
    }

    /** Returns where in a pixel a channel goes, or -1 if it is not used. */
    int placeOf(Channel channel) {
        return isGray() || (!color && channel.name.equals("Y"))
                ? 0
                : List.of("R", "G", "B", "A").indexOf(channel.name);
    }
}
