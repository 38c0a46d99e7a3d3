package dev.lambent.formats.archive;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Impostors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** The list of files at the end of a ZIP archive, as in sections 4.3.12 to 4.5.3 of PKWARE's APPNOTE. */
final class ZipDirectory {
    private static final int END = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int LOCATOR_64 = 0x07064b50;
    private static final int LOCATOR_BYTES = 20;
    private static final int END_64 = 0x06064b50;
    private static final int END_64_BYTES = 56;
    private static final int ENTRY = 0x02014b50;
    private static final int ENTRY_BYTES = 46;
    private static final int LONGEST_COMMENT = 0xffff;
    private static final int ZIP64_FIELD = 0x0001;
    private static final int UNICODE_PATH_FIELD = 0x7075;

    /** Says that a number is in the ZIP64 field instead. */
    private static final long ELSEWHERE = 0xffffffffL;

    /** Some 300,000 files. */
    private static final int LONGEST_LIST = 32 << 20;

    /**
     * A file in the archive.
     *
     * @param start the offset of its local header
     */
    record Entry(String name, boolean encrypted, int method, int crc, long packedSize, long size, long start) {}

    private ZipDirectory() {}

    static List<Entry> read(SeekableByteChannel file, Origin origin) throws IOException {
        ByteBuffer list = list(file, origin);
        List<Entry> entries = new ArrayList<>();
        int at = 0;
        while (at <= list.limit() - ENTRY_BYTES && list.getInt(at) == ENTRY) {
            int name = list.getChar(at + 28);
            int extra = list.getChar(at + 30);
            int next = at + ENTRY_BYTES + name + extra + list.getChar(at + 32);
            if (next > list.limit()) {
                throw damaged(origin);
            }
            entries.add(entry(
                    slice(list, at, ENTRY_BYTES),
                    slice(list, at + ENTRY_BYTES, name),
                    slice(list, at + ENTRY_BYTES + name, extra),
                    origin));
            at = next;
        }
        if (at < list.limit()) {
            throw damaged(origin);
        }
        return entries;
    }

    private static ByteBuffer list(SeekableByteChannel file, Origin origin) throws IOException {
        int length = (int) Math.min(file.size(), LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT);
        ByteBuffer tail = bytes(file, file.size() - length, length, origin);
        int end = length - END_BYTES;
        while (end >= 0 && tail.getInt(end) != END) {
            end--;
        }
        if (end < 0) {
            throw origin.error(whyNoArchive(bytes(file, 0, Math.min(length, 256), origin)));
        }
        long size = Integer.toUnsignedLong(tail.getInt(end + 12));
        long start = Integer.toUnsignedLong(tail.getInt(end + 16));
        if (end >= LOCATOR_BYTES && tail.getInt(end - LOCATOR_BYTES) == LOCATOR_64) {
            ByteBuffer wide = bytes(file, tail.getLong(end - LOCATOR_BYTES + 8), END_64_BYTES, origin);
            if (wide.getInt(0) != END_64) {
                throw damaged(origin);
            }
            size = wide.getLong(40);
            start = wide.getLong(48);
        } else if (tail.getChar(end + 4) != 0) {
            throw origin.error("this is one part of a split archive; unpack it first");
        }
        if (size > LONGEST_LIST && size < file.size()) {
            throw origin.error("the archive's list of files is over the limit of " + (LONGEST_LIST >> 20) + " MB");
        }
        return bytes(file, start, size, origin);
    }

    private static String whyNoArchive(ByteBuffer head) {
        String text = StandardCharsets.ISO_8859_1.decode(head).toString();
        if (text.isEmpty()) {
            return "the file is empty, so it may be cut short";
        }
        return text.startsWith("PK") || text.equals("P")
                ? "the file is cut short: the list of files that ends a ZIP archive is missing"
                : Impostors.describe(text).orElse("this is not a ZIP archive");
    }

    private static Entry entry(ByteBuffer header, ByteBuffer name, ByteBuffer extra, Origin origin) {
        long[] numbers = IntStream.of(24, 20, 42)
                .mapToLong(at -> Integer.toUnsignedLong(header.getInt(at)))
                .toArray();
        CRC32 ofName = new CRC32();
        ofName.update(name.duplicate());
        String text = text(name);
        for (int at = 0; at <= extra.limit() - 4; at += 4 + extra.getChar(at + 2)) {
            ByteBuffer field = slice(extra, at + 4, Math.min(extra.getChar(at + 2), extra.limit() - at - 4));
            if (extra.getChar(at) == ZIP64_FIELD) {
                for (int i = 0; i < numbers.length && field.remaining() >= Long.BYTES; i++) {
                    numbers[i] = numbers[i] == ELSEWHERE ? field.getLong() : numbers[i];
                }
            } else if (extra.getChar(at) == UNICODE_PATH_FIELD
                    && field.limit() > 5
                    && field.getInt(1) == (int) ofName.getValue()) {
                text = text(field.position(5));
            }
        }
        if (Arrays.stream(numbers).anyMatch(number -> number < 0)) {
            throw damaged(origin);
        }
        return new Entry(
                text,
                (header.getChar(8) & 1) != 0,
                header.getChar(10),
                header.getInt(16),
                numbers[1],
                numbers[0],
                numbers[2]);
    }

    /** Many programs write UTF-8 without setting the flag for it. The format's own code page is that of the IBM PC. */
    private static String text(ByteBuffer name) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(name.duplicate()).toString();
        } catch (CharacterCodingException older) {
            return Charset.forName("IBM437").decode(name).toString();
        }
    }

    private static ByteBuffer slice(ByteBuffer bytes, int start, int length) {
        return bytes.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    static ByteBuffer bytes(SeekableByteChannel file, long start, long length, Origin origin) throws IOException {
        if (start < 0 || length < 0 || length > LONGEST_LIST || start > file.size() - length) {
            throw damaged(origin);
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
        file.position(start);
        while (bytes.hasRemaining()) {
            if (file.read(bytes) < 0) {
                throw damaged(origin);
            }
        }
        return bytes.flip();
    }

    static LambentException damaged(Origin origin) {
        return origin.error("the archive is damaged: its list of files does not match its content");
    }
}
