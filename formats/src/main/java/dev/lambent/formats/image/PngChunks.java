package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** The chunks of a PNG file that decide its pixels, each checked against its CRC. The others are skipped. */
final class PngChunks {
    static final long SIGNATURE = 0x89504e470d0a1a0aL;

    /** A chunk's length, type and CRC. */
    private static final int FRAME = 12;

    final PngHeader header;
    final List<ByteBuffer> compressed = new ArrayList<>();
    byte[] palette = {};
    byte[] transparency = {};

    private final byte[] data;
    private final Origin origin;

    PngChunks(byte[] data, Origin origin) {
        this.data = data;
        this.origin = origin;
        if (data.length < Long.BYTES || ByteBuffer.wrap(data).getLong() != SIGNATURE) {
            throw origin.error("the PNG signature is damaged, as by a transfer in text mode");
        }
        int at = Long.BYTES;
        if (data.length < at + FRAME || !type(at).equals("IHDR")) {
            throw origin.error("the PNG file does not start with a header");
        }
        header = PngHeader.parse(content(at), origin);
        at += FRAME + PngHeader.LENGTH;
        for (; data.length - at >= FRAME && !type(at).equals("IEND"); at += FRAME + length(at)) {
            take(at);
        }
        if (compressed.isEmpty()) {
            throw origin.error("the PNG file has no pixel data");
        }
        if (header.colorType() == PngHeader.INDEXED && palette.length < 3) {
            throw origin.error("the PNG file lacks its palette");
        }
    }

    private void take(int at) {
        String type = type(at);
        switch (type) {
            case "IDAT" -> compressed.add(content(at));
            case "PLTE" -> palette = bytes(content(at));
            case "tRNS" -> transparency = bytes(content(at));
            default -> {
                if (Character.isUpperCase(type.charAt(0))) {
                    throw origin.error(
                            "the PNG file needs the unknown chunk " + Encodings.quote(type) + " at byte " + at);
                }
            }
        }
    }

    private String type(int at) {
        return new String(data, at + 4, 4, StandardCharsets.ISO_8859_1);
    }

    private int length(int at) {
        int length = ByteBuffer.wrap(data).getInt(at);
        if (length < 0 || length > data.length - at - FRAME) {
            throw origin.error("the PNG file is cut short in the chunk at byte " + at);
        }
        return length;
    }

    private ByteBuffer content(int at) {
        int length = length(at);
        CRC32 crc = new CRC32();
        crc.update(data, at + 4, 4 + length);
        if ((int) crc.getValue() != ByteBuffer.wrap(data).getInt(at + 8 + length)) {
            throw origin.error(
                    "the PNG file is damaged: the " + type(at) + " chunk at byte " + at + " fails its checksum");
        }
        return ByteBuffer.wrap(data, at + 8, length).slice();
    }

    private static byte[] bytes(ByteBuffer chunk) {
        byte[] bytes = new byte[chunk.remaining()];
        chunk.get(bytes);
        return bytes;
    }
}
