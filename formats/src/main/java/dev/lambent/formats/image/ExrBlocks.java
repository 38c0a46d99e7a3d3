package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Undoes the RLE and ZIP compression of a block of OpenEXR scan lines. */
final class ExrBlocks {
    private ExrBlocks() {}

    /** A block that would not shrink is stored raw. Others hold the differences of the even bytes, then the odd. */
    static ByteBuffer unpack(ByteBuffer packed, int size, boolean runLength, Origin origin) {
        if (packed.remaining() == size) {
            return packed.order(ByteOrder.LITTLE_ENDIAN);
        }
        byte[] split = new byte[size];
        if ((runLength ? expand(packed, split) : inflate(packed, split, origin)) != size) {
            throw origin.error("a block of the OpenEXR file has too few pixels");
        }
        for (int i = 1; i < size; i++) {
            split[i] = (byte) (split[i - 1] + split[i] - 128);
        }
        byte[] raw = new byte[size];
        for (int i = 0; i < size; i++) {
            raw[i] = split[i / 2 + i % 2 * (size / 2)];
        }
        return ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A negative count is followed by that many bytes; any other by one byte, to repeat once more than the count. */
    private static int expand(ByteBuffer packed, byte[] out) {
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
        return filled;
    }

    private static int inflate(ByteBuffer packed, byte[] out, Origin origin) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            return inflater.inflate(out);
        } catch (DataFormatException damaged) {
            throw origin.error("a block of the OpenEXR file is damaged", damaged);
        } finally {
            inflater.end();
        }
    }
}
