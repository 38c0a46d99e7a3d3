package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reads the records of a binary or text FBX file, without the arrays, which are left to Assimp. */
final class FbxRecords {
    static final String BINARY = "Kaydara FBX Binary";

    private static final int HEADER = 27;

    /** From this version on, the lengths of a binary record have 64 bits. */
    private static final int WIDE = 7500;

    /** The first version of the layout that Assimp reads, that of FBX 2011. */
    private static final int OLDEST = 7100;

    /** Records are a handful deep, however deep the nodes that they describe. */
    private static final int DEEPEST = 64;

    /** A longer text is an embedded file. */
    private static final int LONGEST_TEXT = 4096;

    private final byte[] data;
    private final Path file;
    private final Limits limits;
    private int at;
    private int line = 1;

    /** A name, its values as text, and the records within it. */
    record Entry(String name, List<String> values, List<Entry> children) {
        Entry(String name) {
            this(name, new ArrayList<>(), new ArrayList<>());
        }

        List<Entry> all(String wanted) {
            return children.stream().filter(child -> child.name.equals(wanted)).toList();
        }

        /** Returns the first record of a name, or an empty one. */
        Entry child(String wanted) {
            return children.stream()
                    .filter(child -> child.name.equals(wanted))
                    .findFirst()
                    .orElseGet(() -> new Entry(wanted));
        }

        String value(int index) {
            return index < values.size() ? values.get(index) : "";
        }
    }

    private FbxRecords(byte[] data, Path file, Limits limits) {
        this.data = data;
        this.file = file;
        this.limits = limits;
    }

    /** Returns a record that holds those of the file. */
    static Entry read(byte[] data, Path file, Limits limits) {
        FbxRecords reader = new FbxRecords(data, file, limits);
        boolean binary =
                new String(data, 0, Math.min(data.length, HEADER), StandardCharsets.ISO_8859_1).startsWith(BINARY);
        Entry root = binary ? reader.binary() : reader.text();
        String version = root.child("FBXHeaderExtension").child("FBXVersion").value(0);
        if (!version.matches("\\d{4,6}")) {
            throw Origin.of(file).error("this is not FBX: it has no header with a version");
        }
        if (Integer.parseInt(version) < OLDEST) {
            throw Origin.of(file)
                    .error("this is FBX version " + version + "; export it as FBX 2011 (" + OLDEST + ") or later");
        }
        return root;
    }

    private Entry binary() {
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        Entry root = new Entry("");
        try {
            boolean wide = bytes.position(HEADER - Integer.BYTES).getInt() >= WIDE;
            children(bytes, root, data.length, wide, 0);
        } catch (BufferUnderflowException | IllegalArgumentException beyond) {
            throw cutShort();
        }
        return root;
    }

    private void checkDepth(int depth) {
        limits.step();
        if (depth > DEEPEST) {
            throw Origin.of(file)
                    .error("the records are nested more than " + DEEPEST + " deep, so the file is damaged");
        }
    }

    private LambentException cutShort() {
        return Origin.of(file)
                .error("the file is cut short or damaged: the record at byte " + at + " does not end within it");
    }

    private void children(ByteBuffer bytes, Entry parent, int limit, boolean wide, int depth) {
        checkDepth(depth);
        while (bytes.position() < limit) {
            at = bytes.position();
            long end = wide ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
            long count = wide ? bytes.getLong() : bytes.getInt();
            long length = wide ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
            Entry entry = new Entry(string(bytes, Byte.toUnsignedInt(bytes.get())));
            if (end == 0) {
                return;
            }
            if (end > limit || length < 0 || length > end - bytes.position()) {
                throw cutShort();
            }
            int afterValues = bytes.position() + (int) length;
            for (long i = 0; i < count && bytes.position() < afterValues && value(bytes, entry); i++) {
                limits.step();
            }
            children(bytes.position(afterValues), entry, (int) end, wide, depth + 1);
            bytes.position((int) end);
            parent.children.add(entry);
        }
    }

    /** Reads one value, and returns whether it was a plain one, after which another may be read. */
    private boolean value(ByteBuffer bytes, Entry entry) {
        String value = switch (bytes.get()) {
            case 'C' -> Integer.toString(bytes.get());
            case 'Y' -> Integer.toString(bytes.getShort());
            case 'I' -> Integer.toString(bytes.getInt());
            case 'L' -> Long.toString(bytes.getLong());
            case 'F' -> Float.toString(bytes.getFloat());
            case 'D' -> Double.toString(bytes.getDouble());
            case 'S' -> string(bytes, bytes.getInt());
            default -> null;
        };
        return value != null && entry.values.add(value);
    }

    private String string(ByteBuffer bytes, int length) {
        int start = bytes.position();
        bytes.position(length < 0 ? -1 : start + length);
        return Encodings.decode(data, start, start + Math.min(length, LONGEST_TEXT));
    }

    private Entry text() {
        Deque<Entry> open = new ArrayDeque<>(List.of(new Entry("")));
        Entry last = open.element();
        while (at < data.length) {
            int start = at;
            switch (data[at++]) {
                case '\n' -> line++;
                case ' ', '\t', '\r', ',' -> {}
                case ';' -> skipTo("\n\r");
                case '{' -> {
                    open.push(last);
                    checkDepth(open.size());
                }
                case '}' -> {
                    if (open.size() == 1) {
                        throw Origin.of(file, line).error("this } closes nothing");
                    }
                    open.pop();
                }
                case '"' -> {
                    skipTo("\"");
                    last.values.add(Encodings.decode(data, start + 1, Math.min(at++, start + LONGEST_TEXT)));
                }
                default -> {
                    skipTo(" \t\r\n,:{}");
                    String word = Encodings.decode(data, start, Math.min(at, start + LONGEST_TEXT));
                    if (at == data.length || data[at] != ':') {
                        last.values.add(word);
                    } else if (word.equals("a")) {
                        skipTo("}");
                    } else {
                        at++;
                        last = new Entry(word);
                        open.element().children.add(last);
                    }
                }
            }
        }
        if (open.size() > 1) {
            throw Origin.of(file, line)
                    .error("the file is cut short: it ends within " + Encodings.quote(open.element().name));
        }
        return open.element();
    }

    private void skipTo(String ends) {
        for (; at < data.length && ends.indexOf(data[at]) < 0; at++) {
            line += data[at] == '\n' ? 1 : 0;
        }
    }
}
