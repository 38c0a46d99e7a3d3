package dev.lambent.formats.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Undoes the compression of a block of OpenEXR. The result holds each row in turn, and within it each channel. */
final class ExrBlocks {
    private ExrBlocks() {}

    /** A block that would not shrink is stored raw. */
    static ByteBuffer unpack(ByteBuffer packed, ExrHeader header, int columns, int rows) throws DataFormatException {
        int size = Math.multiplyExact(header.pixelBytes(), columns * rows);
        if (packed.remaining() == size) {
            return packed;
        }
        return switch (header.compression()) {
            case RLE -> undoDifferences(expand(packed, size));
            case ZIP, ZIPS -> undoDifferences(inflate(packed, size));
            case PIZ -> ExrPiz.unpack(packed, header.channels(), columns, rows, size);
            case PXR24 -> pxr24(packed, header.channels(), columns, rows, size);
            case DWAA, DWAB -> new ExrDwa(header.channels(), columns, rows, size).unpack(packed);
            default -> throw new DataFormatException();
        };
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Takes the next bytes of a buffer. */
    static ByteBuffer take(ByteBuffer from, long length) {
        ByteBuffer part = from.slice(from.position(), Math.toIntExact(length)).order(ByteOrder.LITTLE_ENDIAN);
        from.position(from.position() + part.limit());
        return part;
    }

    static void require(boolean sound) throws DataFormatException {
        if (!sound) {
            throw new DataFormatException();
        }
    }

    /** The data holds the differences of the even bytes, then of the odd. */
    static ByteBuffer undoDifferences(byte[] split) {
        for (int i = 1; i < split.length; i++) {
            split[i] = (byte) (split[i - 1] + split[i] - 128);
        }
        byte[] raw = new byte[split.length];
        for (int i = 0; i < raw.length; i++) {
            raw[i] = split[i / 2 + i % 2 * (raw.length / 2)];
        }
        return littleEndian(raw);
    }

    /** A negative count is followed by that many bytes; any other by one byte, to repeat once more than the count. */
    static byte[] expand(ByteBuffer packed, int size) throws DataFormatException {
        byte[] out = new byte[size];
        int filled = 0;
        while (packed.hasRemaining()) {
            int count = packed.get();
            if (count < 0) {
                packed.get(out, filled, -count);
                filled -= count;
            } else {
                Arrays.fill(out, filled, filled + count + 1, packed.get());
                filled += count + 1;
            }
        }
        require(filled == size);
        return out;
    }

    static byte[] inflate(ByteBuffer packed, int size) throws DataFormatException {
        byte[] out = new byte[size];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            require(size == 0 || inflater.inflate(out) == size);
            return out;
        } finally {
            inflater.end();
        }
    }

    /** Each row of a channel holds the differences of its values, a plane for each byte from the highest. Floats lack their lowest. */
    private static ByteBuffer pxr24(
            ByteBuffer packed, List<ExrHeader.Channel> channels, int columns, int rows, int size)
            throws DataFormatException {
        int floats = (int) channels.stream()
                .filter(channel -> channel.type() == ExrHeader.FLOAT)
                .count();
        byte[] planes = inflate(packed, size - floats * columns * rows);
        ByteBuffer out = littleEndian(new byte[size]);
        int at = 0;
        for (int line = 0; line < rows * channels.size(); line++) {
            ExrHeader.Channel channel = channels.get(line % channels.size());
            int stored = channel.type() == ExrHeader.FLOAT ? 3 : channel.bytes();
            int value = 0;
            for (int x = 0; x < columns; x++) {
                for (int plane = 0; plane < stored; plane++) {
                    value += (planes[at + plane * columns + x] & 0xff) << (8 * (channel.bytes() - 1 - plane));
                }
                if (channel.type() == ExrHeader.HALF) {
                    out.putShort((short) value);
                } else {
                    out.putInt(value);
                }
            }
            at += stored * columns;
        }
        return out.flip();
    }
}
