package dev.lambent.formats.gltf;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;

/** Follows the URIs of buffers and images (section 2.8): inline data and files, never a network. */
final class Uris {
    private Uris() {}

    static boolean isData(Element uri) {
        return uri.text().regionMatches(true, 0, "data:", 0, 5);
    }

    /** Returns the content of a data URI (RFC 2397). */
    static byte[] data(Element uri) {
        String text = uri.text();
        int comma = text.indexOf(',');
        if (comma < 0) {
            throw uri.error("the data URI has no comma before its content");
        }
        byte[] content = unescaped(text.substring(comma + 1));
        if (!text.regionMatches(true, comma - 7, ";base64", 0, 7)) {
            return content;
        }
        int length = 0;
        for (byte symbol : content) {
            // Line breaks and the URL-safe alphabet both occur.
            if (symbol > ' ' || symbol < 0) {
                content[length++] = symbol == '-' ? (byte) '+' : symbol == '_' ? (byte) '/' : symbol;
            }
        }
        try {
            return Base64.getDecoder().decode(length == content.length ? content : Arrays.copyOf(content, length));
        } catch (IllegalArgumentException malformed) {
            throw uri.origin().error("the data URI is not valid base64", malformed);
        }
    }

    /** Returns the file that a URI names. One that was never escaped is tried as it is written, too. */
    static Optional<Path> file(Element uri, GltfDocument document) {
        if (isRemote(uri)) {
            return Optional.empty();
        }
        String written = uri.text().replaceFirst("(?i)^file:(//(localhost)?)?", "");
        byte[] bytes = unescaped(written);
        String decoded = Encodings.decode(bytes, 0, bytes.length);
        Optional<Path> found = document.context.resolve(document.file, decoded, uri.origin());
        if (found.isPresent() || decoded.equals(written)) {
            return found;
        }
        found = document.context.resolve(document.file, written, uri.origin());
        if (found.isPresent()) {
            document.warn(uri, "assuming that % in a URI is part of the file's name");
        }
        return found;
    }

    /** Says why {@link #file} found nothing. */
    static String absence(Element uri) {
        return isRemote(uri)
                ? Encodings.quote(uri.text()) + " is not a local file, and nothing is fetched from a network"
                : "cannot find " + Encodings.quote(uri.text());
    }

    static byte[] read(Path file) {
        try {
            Container.checkSize(file);
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw Origin.of(file).error("cannot read: " + LambentException.reason(failure), failure);
        }
    }

    private static boolean isRemote(Element uri) {
        return uri.text().matches("(?is)((?!file:)[a-z][a-z0-9+.-]+:)?//.*");
    }

    /** Undoes percent-encoding. A plus stays a plus, and a percent sign without two hex digits stays too. */
    private static byte[] unescaped(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        int at = 0;
        while (at < bytes.length) {
            boolean escape = bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2]);
            bytes[length++] = escape
                    ? (byte) (16 * HexFormat.fromHexDigit(bytes[at + 1]) + HexFormat.fromHexDigit(bytes[at + 2]))
                    : bytes[at];
            at += escape ? 3 : 1;
        }
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }
}
