package dev.lambent.formats.text;

import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** Splits a stream into lines of bytes. A line ends with LF, CR LF or CR, and goes on after a final backslash. */
final class LineReader {
    private static final int LONGEST_LINE = 1 << 26;

    private final InputStream in;
    private final Path file;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean afterCarriageReturn;
    private boolean unterminated;
    private int linesRead;
    private int number;
    private byte[] line = new byte[256];
    private int length;

    LineReader(InputStream in, Path file) {
        this.in = in;
        this.file = file;
    }

    /** Moves to the next line; returns false at the end of the stream. */
    boolean next() throws IOException {
        length = 0;
        number = linesRead + 1;
        if (!append()) {
            number = Math.max(1, linesRead);
            return false;
        }
        while (length > 0 && line[length - 1] == '\\' && !isComment()) {
            line[length - 1] = ' ';
            append();
        }
        return true;
    }

    /** Returns a buffer, valid until the next line, whose first {@link #length()} bytes are the line. */
    byte[] bytes() {
        return line;
    }

    /** Returns the length without trailing blanks. */
    int length() {
        return length;
    }

    /** Returns the number of the line's first part, counted from 1; at the end of the stream, the last line's. */
    int number() {
        return number;
    }

    /** Returns whether the stream ended in the line that was read last, with no line end. */
    boolean isUnterminated() {
        return unterminated;
    }

    static boolean isBlank(byte value) {
        return (value & 0xff) <= ' ';
    }

    private boolean isComment() {
        int first = 0;
        while (isBlank(line[first])) {
            first++;
        }
        return line[first] == '#';
    }

    private boolean append() throws IOException {
        if (afterCarriageReturn && fill() && buffer[position] == '\n') {
            position++;
        }
        if (!fill()) {
            return false;
        }
        boolean ended = false;
        while (!ended && fill()) {
            int end = position;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            copyUpTo(end);
            ended = end < limit;
            afterCarriageReturn = ended && buffer[end] == '\r';
            position = ended ? end + 1 : end;
        }
        unterminated = !ended;
        linesRead++;
        while (length > 0 && isBlank(line[length - 1])) {
            length--;
        }
        return true;
    }

    private void copyUpTo(int end) {
        int needed = length + end - position;
        if (needed > LONGEST_LINE) {
            throw Origin.of(file, number).error("the line is longer than " + (LONGEST_LINE >> 20) + " MB");
        }
        if (needed > line.length) {
            line = Arrays.copyOf(line, Math.max(needed, 2 * line.length));
        }
        System.arraycopy(buffer, position, line, length, end - position);
        length = needed;
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit;
    }
}
