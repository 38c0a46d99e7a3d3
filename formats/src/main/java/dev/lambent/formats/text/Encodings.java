package dev.lambent.formats.text;

import dev.lambent.diagnostics.Monitor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the encoding of text that does not declare one. */
public final class Encodings {
    private static final int MARK_LENGTH = 4;

    private Encodings() {}

    /** Opens a text file without its byte-order mark. UTF-16 and UTF-32 become UTF-8; other bytes stay as they are. */
    public static InputStream open(Path file, Monitor monitor) throws IOException {
        return new MonitoredStream(open(Files.newInputStream(file)), monitor);
    }

    /** Does the same with a stream, which it takes over. */
    public static InputStream open(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, MARK_LENGTH);
        try {
            byte[] head = in.readNBytes(MARK_LENGTH);
            int skip = head.length >= 3 && head[0] == (byte) 0xef && head[1] == (byte) 0xbb && head[2] == (byte) 0xbf
                    ? 3
                    : 0;
            in.unread(head, skip, head.length - skip);
            Optional<Charset> wide = wideCharset(head);
            if (wide.isEmpty()) {
                return in;
            }
            String text = new String(in.readAllBytes(), wide.get());
            in.close();
            return new ByteArrayInputStream(
                    text.substring(text.startsWith("\ufeff") ? 1 : 0).getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    /** Without a mark, the zero bytes of the first characters tell, as in section 5.2 of YAML 1.2. */
    private static Optional<Charset> wideCharset(byte[] head) {
        if (head.length < MARK_LENGTH) {
            return Optional.empty();
        }
        int bits = ByteBuffer.wrap(head).getInt();
        if (bits == 0xfeff || (bits & 0xffffff00) == 0) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (bits == 0xfffe0000 || (bits & 0x00ffffff) == 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (bits >>> 16 == 0xfeff || head[0] == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return bits >>> 16 == 0xfffe || head[1] == 0 ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    /** Returns the text of some bytes: UTF-8 if they are valid as that, else Windows-1252, which includes Latin-1. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        byte[] again = text.getBytes(StandardCharsets.UTF_8);
        return Arrays.equals(again, 0, again.length, bytes, from, to)
                ? text
                : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    /** Returns a file's text in quotes, shortened and without control characters, fit for a message. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(120).forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return quoted.append(text.codePointCount(0, text.length()) > 120 ? "...\"" : "\"")
                .toString();
    }
}
