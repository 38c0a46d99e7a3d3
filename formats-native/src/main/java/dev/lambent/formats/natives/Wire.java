package dev.lambent.formats.natives;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The form of a job's arguments and result: integers, and arrays and lists with their length in front. */
final class Wire {
    private static final int WORDS = ChildLoader.PIECE / Integer.BYTES;

    private Wire() {}

    /** Reads one value. */
    interface Parser<T> {
        T read(Reader in) throws IOException;
    }

    /** Writes some values. */
    interface Content {
        void write(Writer out) throws IOException;
    }

    private static ByteBuffer view(byte[] piece) {
        return ByteBuffer.wrap(piece).order(ByteOrder.nativeOrder());
    }

    static final class Writer {
        private final OutputStream out;
        private final byte[] piece = new byte[ChildLoader.PIECE];
        private final ByteBuffer scratch = view(piece);

        Writer(OutputStream out) {
            this.out = new BufferedOutputStream(out, ChildLoader.PIECE);
        }

        Writer integer(int value) throws IOException {
            scratch.putInt(0, value);
            out.write(piece, 0, Integer.BYTES);
            return this;
        }

        Writer real(float value) throws IOException {
            return integer(Float.floatToRawIntBits(value));
        }

        Writer text(String value) throws IOException {
            return bytes(ByteBuffer.wrap(value.getBytes(StandardCharsets.UTF_8)));
        }

        Writer bytes(ByteBuffer values) throws IOException {
            integer(values.remaining());
            while (values.hasRemaining()) {
                int count = Math.min(ChildLoader.PIECE, values.remaining());
                values.get(piece, 0, count);
                out.write(piece, 0, count);
            }
            return this;
        }

        Writer integers(int[] values) throws IOException {
            integer(values.length);
            for (int at = 0, count; at < values.length; at += count) {
                count = Math.min(WORDS, values.length - at);
                scratch.asIntBuffer().put(values, at, count);
                out.write(piece, 0, count * Integer.BYTES);
            }
            return this;
        }

        Writer floats(float[] values) throws IOException {
            integer(values.length);
            for (int at = 0, count; at < values.length; at += count) {
                count = Math.min(WORDS, values.length - at);
                scratch.asFloatBuffer().put(values, at, count);
                out.write(piece, 0, count * Float.BYTES);
            }
            return this;
        }

        void flush() throws IOException {
            out.flush();
        }
    }

    static final class Reader {
        private final InputStream in;
        private final long mostBytes;
        private final byte[] piece = new byte[ChildLoader.PIECE];
        private final ByteBuffer scratch = view(piece);

        /** Takes the size of the largest array that the writer can have had; a greater length is not believed. */
        Reader(InputStream in, long mostBytes) {
            this.in = in;
            this.mostBytes = mostBytes;
        }

        int integer() throws IOException {
            fill(piece, Integer.BYTES);
            return scratch.getInt(0);
        }

        float real() throws IOException {
            return Float.intBitsToFloat(integer());
        }

        String text() throws IOException {
            return new String(bytes(), StandardCharsets.UTF_8);
        }

        byte[] bytes() throws IOException {
            byte[] values = new byte[length(1)];
            fill(values, values.length);
            return values;
        }

        int[] integers() throws IOException {
            int[] values = new int[length(Integer.BYTES)];
            for (int at = 0, count; at < values.length; at += count) {
                count = Math.min(WORDS, values.length - at);
                fill(piece, count * Integer.BYTES);
                scratch.asIntBuffer().get(values, at, count);
            }
            return values;
        }

        float[] floats() throws IOException {
            float[] values = new float[length(Float.BYTES)];
            for (int at = 0, count; at < values.length; at += count) {
                count = Math.min(WORDS, values.length - at);
                fill(piece, count * Float.BYTES);
                scratch.asFloatBuffer().get(values, at, count);
            }
            return values;
        }

        <T> List<T> list(Parser<T> each) throws IOException {
            List<T> values = new ArrayList<>();
            for (int left = length(1); left > 0; left--) {
                values.add(each.read(this));
            }
            return values;
        }

        private int length(int bytesEach) throws IOException {
            int length = integer();
            if (length < 0 || (long) length * bytesEach > mostBytes) {
                throw new StreamCorruptedException("it claims an array of " + length + " values");
            }
            return length;
        }

        private void fill(byte[] target, int length) throws IOException {
            if (in.readNBytes(target, 0, length) < length) {
                throw new EOFException("its result is cut short");
            }
        }
    }
}
