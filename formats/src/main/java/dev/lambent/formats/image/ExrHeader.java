package dev.lambent.formats.image;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The attributes of an OpenEXR file that its pixels depend on. The picture is the data window. */
final class ExrHeader {
    static final int UINT = 0;
    static final int HALF = 1;
    static final int FLOAT = 2;

    private static final int TILED = 0x200;
    private static final int DEEP = 0x800;
    private static final int MULTIPART = 0x1000;

    /** In the order of their numbers, with the scan lines in a block. */
    enum Compression {
        NONE(1),
        RLE(1),
        ZIPS(1),
        ZIP(16),
        PIZ(32),
        PXR24(16),
        B44(32),
        B44A(32),
        DWAA(32),
        DWAB(256);

        final int rows;

        Compression(int rows) {
            this.rows = rows;
        }
    }

    private final Map<String, ByteBuffer> attributes = new HashMap<>();
    private final List<Channel> channels = new ArrayList<>();
    private final ByteBuffer window;
    private final Compression compression;
    private final int flags;
    private final boolean color;

    /** A linear channel is one that lossy compression takes as it is, and not through a curve. */
    record Channel(String name, int type, boolean linear) {
        int bytes() {
            return type == HALF ? 2 : 4;
        }

        float next(ByteBuffer data) {
            return switch (type) {
                case UINT -> (float) Integer.toUnsignedLong(data.getInt());
                case HALF -> Halves.toFloat(data.getShort());
                default -> data.getFloat();
            };
        }
    }

    /** Reads up to the table of offsets. */
    ExrHeader(ByteBuffer file, Origin origin, Monitor monitor) {
        file.getInt();
        flags = file.getInt();
        readAttributes(file, attributes);
        // Only the first part is the picture. An empty header ends the list.
        while (isMultipart() && readAttributes(file, new HashMap<>())) {
            monitor.check();
        }
        if (isMultipart() ? typeIs("deep") : (flags & DEEP) != 0) {
            throw origin.error("deep OpenEXR files are not read; flatten it");
        }
        window = require("dataWindow", origin);
        int number = require("compression", origin).get() & 0xff;
        if (number >= Compression.values().length
                || Compression.values()[number].name().startsWith("B44")) {
            throw origin.error("OpenEXR with " + (number < Compression.values().length ? "B44" : "this")
                    + " compression is not read; save it with ZIP, PIZ or DWA");
        }
        compression = Compression.values()[number];
        if (isTiled()
                && (require("tiles", origin).getInt(0) < 1
                        || require("tiles", origin).getInt(4) < 1)) {
            throw origin.error("the OpenEXR file's tiles have no valid size");
        }
        ByteBuffer list = require("channels", origin);
        for (String name = text(list); !name.isEmpty(); name = text(list)) {
            int type = list.getInt();
            boolean linear = (list.getInt() & 0xff) != 0;
            int across = list.getInt();
            int down = list.getInt();
            if (type < UINT || type > FLOAT || across != 1 || down != 1) {
                throw origin.error("an OpenEXR channel is subsampled or of an unknown type");
            }
            channels.add(new Channel(name, type, linear));
        }
        color = has("R") || has("G") || has("B");
        if (!color && !has("Y") && !isGray()) {
            throw origin.error("the OpenEXR file has none of the channels R, G, B and Y");
        }
    }

    /** Returns whether there were any. */
    private static boolean readAttributes(ByteBuffer file, Map<String, ByteBuffer> into) {
        for (String name = text(file); !name.isEmpty(); name = text(file)) {
            text(file);
            int length = file.getInt();
            into.put(name, file.slice(file.position(), length).order(ByteOrder.LITTLE_ENDIAN));
            file.position(file.position() + length);
        }
        return !into.isEmpty();
    }

    private boolean typeIs(String start) {
        ByteBuffer type = attributes.get("type");
        return type != null
                && StandardCharsets.ISO_8859_1
                        .decode(type.duplicate())
                        .toString()
                        .startsWith(start);
    }

    boolean isMultipart() {
        return (flags & MULTIPART) != 0;
    }

    boolean isTiled() {
        return isMultipart() ? typeIs("tiled") : (flags & TILED) != 0;
    }

    private ByteBuffer require(String name, Origin origin) {
        ByteBuffer value = attributes.get(name);
        if (value == null) {
            throw origin.error("the OpenEXR header has no " + name);
        }
        return value;
    }

    static String text(ByteBuffer data) {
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
        return isTiled() ? requireNonNull(attributes.get("tiles")).getInt(4) : compression.rows;
    }

    int blockColumns() {
        return isTiled() ? requireNonNull(attributes.get("tiles")).getInt(0) : (int) width();
    }

    Compression compression() {
        return compression;
    }

    int pixelBytes() {
        return channels.stream().mapToInt(Channel::bytes).sum();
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
