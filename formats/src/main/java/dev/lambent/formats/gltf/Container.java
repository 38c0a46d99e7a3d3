package dev.lambent.formats.gltf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Impostors;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.tree.Documents;
import dev.lambent.formats.tree.Node;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The two parts of a file. It is taken for GLB (section 4) by its content, whatever its name.
 *
 * @param json the document
 * @param binary the binary chunk
 */
record Container(Node json, Optional<ByteBuffer> binary) {
    private static final int MAGIC = 0x46546c67;
    private static final int JSON_CHUNK = 0x4e4f534a;
    private static final int BINARY_CHUNK = 0x004e4942;
    private static final int HEADER = 12;
    private static final int CHUNK_HEADER = 8;
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    static Container read(Path file, Limits limits, Warnings warnings) throws IOException {
        checkSize(file);
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Integer.BYTES);
        }
        if (bytes.length == Integer.BYTES && littleEndian(bytes).getInt(0) == MAGIC) {
            return ofChunks(littleEndian(Files.readAllBytes(file)), file, limits, warnings);
        }
        try (InputStream in = Encodings.open(file, limits.monitor())) {
            bytes = in.readAllBytes();
        }
        String text = Encodings.decode(bytes, 0, bytes.length);
        checkStart(text.strip(), file);
        return new Container(Documents.jsonWithLastValues(text, file, limits), Optional.empty());
    }

    /** A download that failed leaves an empty file, a web page or a pointer under the model's name. */
    private static void checkStart(String text, Path file) {
        if (text.isEmpty()) {
            throw Origin.of(file).error("the file is empty, so it may be cut short");
        }
        if ("glTF".startsWith(text)) {
            throw Origin.of(file).error("the file is cut short: it ends within the GLB header");
        }
        // The JSON parser has its own words for a comment or a list.
        if ("{[/".indexOf(text.charAt(0)) < 0) {
            throw Origin.of(file).error(Impostors.describe(text).orElse("this is neither GLB nor the JSON of glTF"));
        }
    }

    static void checkSize(Path file) throws IOException {
        if (Files.size(file) > LONGEST_ARRAY) {
            throw Origin.of(file).error("the file is over 2 GiB, the most that one file of a glTF model may have");
        }
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Container ofChunks(ByteBuffer bytes, Path file, Limits limits, Warnings warnings)
            throws IOException {
        Origin origin = Origin.of(file);
        if (bytes.limit() < HEADER + CHUNK_HEADER) {
            throw origin.error("the file is cut short: it ends within the GLB header");
        }
        if (bytes.getInt(4) != 2) {
            throw origin.error("this is GLB version " + bytes.getInt(4) + "; only version 2 is read");
        }
        if (bytes.getInt(HEADER + 4) != JSON_CHUNK) {
            throw origin.error("the first chunk of a GLB file must be JSON");
        }
        ByteBuffer json = chunk(bytes, HEADER, origin);
        int next = HEADER + CHUNK_HEADER + json.limit();
        // Some writers leave the padding out of a chunk's length, and others out of the file.
        next = isBinaryChunk(bytes, next) ? next : next + (-next & 3);
        Optional<ByteBuffer> binary =
                isBinaryChunk(bytes, next) ? Optional.of(chunk(bytes, next, origin)) : Optional.empty();
        if (bytes.getInt(8) != bytes.limit()) {
            warnings.once(
                    origin,
                    "the header gives a length of " + Integer.toUnsignedString(bytes.getInt(8))
                            + " bytes, but the file has " + bytes.limit() + "; going by the chunks");
        }
        return new Container(Documents.jsonWithLastValues(text(json), file, limits), binary);
    }

    private static boolean isBinaryChunk(ByteBuffer bytes, int start) {
        return start <= bytes.limit() - CHUNK_HEADER && bytes.getInt(start + 4) == BINARY_CHUNK;
    }

    private static ByteBuffer chunk(ByteBuffer bytes, int start, Origin origin) {
        long length = Integer.toUnsignedLong(bytes.getInt(start));
        int left = bytes.limit() - start - CHUNK_HEADER;
        if (length > left) {
            throw origin.error("the file is cut short: the chunk at byte " + start + " needs " + length + " bytes, and "
                    + left + " are left");
        }
        return bytes.slice(start + CHUNK_HEADER, (int) length);
    }

    /** Leaves out a byte-order mark, and zeros that pad in place of spaces. */
    private static String text(ByteBuffer chunk) {
        byte[] bytes = new byte[chunk.limit()];
        chunk.get(0, bytes);
        String text = Encodings.decode(bytes, 0, bytes.length).trim();
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }
}
