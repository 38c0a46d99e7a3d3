package dev.lambent.formats.ply;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.text.WordScanner;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** The numbers that follow a header. */
interface PlyValues {
    /** Moves to the start of a row. */
    void startRow() throws IOException;

    /**
     * Takes a number.
     *
     * @throws EOFException if there is none
     */
    double next(PlyType type) throws IOException;

    /** Returns whether anything but blanks is left. */
    boolean hasMore() throws IOException;

    /** Returns whether the file ends in the row that was read last, such that its last number may have lost digits. */
    default boolean endsInRow() {
        return false;
    }

    /** Returns the place of the last number. */
    Origin origin();

    /** Numbers as words. A row starts on a new line, and may run over several. */
    record Text(WordScanner words, Warnings warnings) implements PlyValues {
        @Override
        public void startRow() throws IOException {
            if (words.hasWord()) {
                warnings.once(origin(), "skipping values that the header does not declare");
            }
            nextLine();
        }

        @Override
        public double next(PlyType type) throws IOException {
            if (!words.hasWord()) {
                nextLine();
            }
            return words.number();
        }

        private void nextLine() throws IOException {
            if (!words.nextLine()) {
                throw new EOFException();
            }
        }

        @Override
        public boolean hasMore() throws IOException {
            words.checkLastNumber();
            return words.nextLine();
        }

        @Override
        public boolean endsInRow() {
            return words.endsInLine();
        }

        @Override
        public Origin origin() {
            return words.origin();
        }
    }

    /** Numbers as bytes. */
    final class Binary implements PlyValues {
        private final InputStream in;
        private final Origin origin;
        private final byte[] bytes = new byte[1 << 16];
        private final ByteBuffer buffer;

        Binary(InputStream in, ByteOrder order, Path file) {
            this.in = in;
            origin = Origin.of(file);
            buffer = ByteBuffer.wrap(bytes).order(order).limit(0);
        }

        @Override
        public void startRow() {}

        @Override
        public double next(PlyType type) throws IOException {
            if (!holds(type.bytes)) {
                throw new EOFException();
            }
            return type.read(buffer);
        }

        private boolean holds(int count) throws IOException {
            if (buffer.remaining() < count) {
                int kept = buffer.compact().position();
                buffer.position(0).limit(kept + in.readNBytes(bytes, kept, bytes.length - kept));
            }
            return buffer.remaining() >= count;
        }

        /** Some exporters end the data with a line end. */
        @Override
        public boolean hasMore() throws IOException {
            return holds(3);
        }

        @Override
        public Origin origin() {
            return origin;
        }
    }
}
