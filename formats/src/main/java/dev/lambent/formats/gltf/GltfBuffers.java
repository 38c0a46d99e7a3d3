package dev.lambent.formats.gltf;

import dev.lambent.formats.compression.ViewDecoder;
import dev.lambent.formats.mesh.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The bytes of buffers and buffer views (section 3.6.1). A buffer is loaded when it is first needed. */
final class GltfBuffers {
    /** Meshopt spends at least two bits on 256 bytes, so twice that ratio is a lie. */
    private static final long MOST_INFLATION = 2048;

    private final GltfDocument document;
    private final Optional<ByteBuffer> chunk;
    private final Map<Element, ByteBuffer> buffers = new HashMap<>();
    private final Map<Path, ByteBuffer> files = new HashMap<>();
    private final Map<Element, ByteBuffer> decoded = new HashMap<>();
    private long loaded;

    GltfBuffers(GltfDocument document, Optional<ByteBuffer> chunk) {
        this.document = document;
        this.chunk = chunk;
        this.loaded = chunk.map(ByteBuffer::limit).orElse(0);
    }

    /** Returns how many bytes have been loaded so far. */
    long loaded() {
        return loaded;
    }

    /** Returns the little-endian content of a buffer view. This is where a compressed view is told apart. */
    ByteBuffer view(Element view) {
        for (String compression : GltfExtensions.MESHOPT) {
            if (view.extension(compression).isPresent()
                    && isBetterDecoded(document.follow("buffers", view.require("buffer")), compression)) {
                return decoded.computeIfAbsent(view, key -> decode(view, compression));
            }
        }
        return range(view);
    }

    /** A fallback in a file of its own is often not shipped, since a reader that has the decoder does not need it. */
    private boolean isBetterDecoded(Element fallback, String compression) {
        return !hasData(fallback)
                || (fallback.get("uri").filter(uri -> !Uris.isData(uri)).isPresent()
                        && GltfExtensions.canDecode(compression, document));
    }

    /** Returns the bytes that an object gives by {@code buffer}, {@code byteOffset} and {@code byteLength}. */
    ByteBuffer range(Element range) {
        ByteBuffer buffer = buffers.computeIfAbsent(document.follow("buffers", range.require("buffer")), this::load);
        int offset = range.natural("byteOffset", 0);
        int length = range.require("byteLength").natural();
        if ((long) offset + length > buffer.limit()) {
            throw range.error("it ends at byte " + ((long) offset + length) + ", but its buffer has only "
                    + buffer.limit() + "; the data may be cut short");
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer decode(Element view, String compression) {
        ViewDecoder decoder = document.context.plugins(ViewDecoder.KIND).stream()
                .findFirst()
                .orElseThrow(() -> GltfExtensions.needsDecoder(view, compression));
        Element extension = view.extension(compression).orElseThrow();
        ViewDecoder.Layout layout = new ViewDecoder.Layout(
                extension.require("mode").text(),
                extension.text("filter", "NONE"),
                extension.require("count").natural(),
                extension.require("byteStride").natural());
        byte[] data = copy(range(extension));
        long size = (long) layout.count() * layout.stride();
        if (size > MOST_INFLATION * data.length || size > Integer.MAX_VALUE - 8) {
            throw extension.error(size + " bytes cannot come from " + data.length + " compressed ones");
        }
        Limits.checkMemory(loaded + size, extension.origin());
        return counted(decoder.decode(data, layout, extension.origin(), document.context))
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] copy(ByteBuffer view) {
        byte[] bytes = new byte[view.limit()];
        view.get(0, bytes);
        return bytes;
    }

    private boolean hasData(Element buffer) {
        return buffer.get("uri").isPresent()
                || (chunk.isPresent() && buffer.equals(document.list("buffers").get(0)));
    }

    private ByteBuffer load(Element buffer) {
        if (!hasData(buffer)) {
            throw buffer.error("it has no uri, and no binary chunk belongs to it");
        }
        if (buffer.get("uri").isEmpty()) {
            return chunk.orElseThrow();
        }
        Element uri = buffer.require("uri");
        if (Uris.isData(uri)) {
            return counted(Uris.data(uri));
        }
        Path file = Uris.file(uri, document).or(() -> renamed(uri)).orElseThrow(() -> uri.error(Uris.absence(uri)));
        return files.computeIfAbsent(file, path -> counted(Uris.read(path)));
    }

    /** People rename a model together with its only buffer, and the name inside goes stale. */
    private Optional<Path> renamed(Element uri) {
        String name = String.valueOf(document.file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".bin";
        Optional<Path> found = document.list("buffers").size() == 1
                ? document.context.resolve(document.file, name, uri.origin())
                : Optional.empty();
        found.ifPresent(path -> document.warn(uri, Uris.absence(uri) + "; assuming " + path));
        return found;
    }

    private ByteBuffer counted(byte[] bytes) {
        loaded += bytes.length;
        return ByteBuffer.wrap(bytes);
    }
}
