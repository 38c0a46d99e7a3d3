package dev.lambent.formats.ply;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.text.WordScanner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The header of a PLY file. Reading it leaves the stream at the first byte of the data. */
final class PlyHeader {
    private static final int MOST_BYTES = 1 << 20;

    final List<PlyElement> elements = new ArrayList<>();
    final List<String> textures = new ArrayList<>();

    private final InputStream in;
    private final Path file;
    private final Warnings warnings;
    private String format = "";
    private int lines;
    private int bytes;
    private boolean bareReturns;

    /** Reads from a stream that supports marks. */
    PlyHeader(InputStream in, Path file, Warnings warnings) throws IOException {
        this.in = in;
        this.file = file;
        this.warnings = warnings;
        String line = line();
        while (line.isEmpty()) {
            line = line();
        }
        if (!line.equalsIgnoreCase("ply")) {
            throw origin().error("not a PLY file: it does not start with \"ply\"");
        }
        for (line = line(); !line.equalsIgnoreCase("end_header"); line = line()) {
            statement(line);
        }
        if (!List.of("ascii", "binary_little_endian", "binary_big_endian").contains(format)) {
            throw Origin.of(file)
                    .error("the format must be ascii, binary_little_endian or binary_big_endian, not "
                            + Encodings.quote(format));
        }
        checkRoom(Files.size(file) - bytes);
    }

    /** Returns the data that follows. */
    PlyValues values() {
        if (isText()) {
            // Empty lines stand in for the header, so that errors give the file's own line numbers.
            InputStream blank = new ByteArrayInputStream("\n".repeat(lines).getBytes(StandardCharsets.US_ASCII));
            return new PlyValues.Text(new WordScanner(new SequenceInputStream(blank, in), file, warnings), warnings);
        }
        return new PlyValues.Binary(in, format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, file);
    }

    private boolean isText() {
        return format.equals("ascii");
    }

    private void checkRoom(long size) {
        // The last number of a text needs no blank after it.
        long left = size + (isText() ? 1 : 0);
        for (PlyElement element : elements) {
            long row = element.leastRowBytes(isText());
            if (row > 0 && element.count() > left / row) {
                throw element.origin()
                        .error("the header promises " + element.count() + " of " + Encodings.quote(element.name())
                                + ", but the file holds at most " + Math.max(0, left / row)
                                + "; it is cut short or the count is wrong");
            }
            left -= row * element.count();
        }
    }

    private void statement(String line) {
        String[] words = line.toLowerCase(Locale.ROOT).split("\\s+", -1);
        switch (words[0]) {
            case "format" -> format = word(words, 1);
            case "element" ->
                elements.add(new PlyElement(word(words, 1), count(word(words, 2)), new ArrayList<>(), origin()));
            case "property" -> property(words);
            case "comment", "obj_info", "" -> {
                if (words.length > 2 && words[1].equals("texturefile")) {
                    textures.add(line.split("\\s+", 3)[2]);
                }
            }
            // Blender 2.4 wrote its credit without the keyword.
            default -> warnings.once("header", origin(), "taking " + Encodings.quote(line) + " as a comment");
        }
    }

    private void property(String[] words) {
        if (elements.isEmpty()) {
            throw origin().error("a property comes before any element");
        }
        elements.get(elements.size() - 1)
                .columns()
                .add(
                        word(words, 1).equals("list")
                                ? new PlyElement.Column(
                                        word(words, 4),
                                        PlyType.named(word(words, 3), origin()),
                                        PlyType.named(words[2], origin()))
                                : new PlyElement.Column(word(words, 2), PlyType.named(words[1], origin()), null));
    }

    private long count(String word) {
        if (!word.matches("[0-9]{1,18}")) {
            throw origin().error("expected a count, not " + Encodings.quote(word));
        }
        return Long.parseLong(word);
    }

    private String word(String[] words, int index) {
        if (index >= words.length) {
            throw origin().error("the " + words[0] + " line is incomplete");
        }
        return words[index];
    }

    private String line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        lines++;
        int next = next();
        for (; next != '\n' && next != '\r'; next = next()) {
            line.write(next);
        }
        // Binary data may start with a line feed, so the first line decides whether one belongs to the line end.
        if (next == '\r' && !bareReturns) {
            in.mark(1);
            if (in.read() == '\n') {
                bytes++;
            } else {
                in.reset();
                bareReturns = lines == 1;
            }
        }
        return Encodings.decode(line.toByteArray(), 0, line.size())
                .replace('\u00a0', ' ')
                .strip();
    }

    private int next() throws IOException {
        int next = in.read();
        if (next < 0 || ++bytes > MOST_BYTES) {
            throw origin().error("not a whole PLY file: there is no end_header line"
                    + (next < 0 ? "" : " in the first megabyte"));
        }
        return next;
    }

    private Origin origin() {
        return Origin.of(file, lines);
    }
}
