package dev.lambent.formats.image;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/** The Huffman code of 16-bit values, with runs, that OpenEXR's PIZ and DWA share. Bits run from the highest. */
final class ExrHuffman {
    private static final int LONGEST = 58;
    private static final int SHORT_ZERO_RUN = 59;
    private static final int LONG_ZERO_RUN = 63;
    private static final int QUICK_BITS = 12;

    private final ByteBuffer data;
    private long position;

    /** For each length: how many codes have it, the lowest of them, and where their symbols start. */
    private final int[] counts = new int[LONGEST + 1];

    private final long[] lowest = new long[LONGEST + 1];
    private final int[] starts = new int[LONGEST + 2];
    private final int[] symbols;

    /** A symbol and, in the low 6 bits, its length, for each way that the next bits can start with a short code. */
    private final int[] quick = new int[1 << QUICK_BITS];

    /** The highest symbol says that the last value is repeated. */
    private final int run;

    private ExrHuffman(ByteBuffer packed) throws DataFormatException {
        int first = packed.getInt();
        run = packed.getInt();
        ExrBlocks.require(first >= 0 && first <= run && run <= 1 << 16);
        ExrBlocks.take(packed, 3 * Integer.BYTES);
        data = packed.slice();
        byte[] lengths = lengths(run - first + 1);
        long code = 0;
        // The longest codes have the lowest numbers.
        for (int length = LONGEST; length > 0; length--) {
            lowest[length] = code;
            ExrBlocks.require(code + counts[length] <= 1L << length);
            code = (code + counts[length]) >> 1;
        }
        for (int length = 1; length <= LONGEST; length++) {
            starts[length + 1] = starts[length] + counts[length];
        }
        symbols = new int[starts[LONGEST + 1]];
        int[] given = new int[LONGEST + 1];
        for (int i = 0; i < lengths.length; i++) {
            int length = lengths[i];
            if (length > 0) {
                int rank = given[length]++;
                symbols[starts[length] + rank] = first + i;
                if (length <= QUICK_BITS) {
                    int from = (int) (lowest[length] + rank) << (QUICK_BITS - length);
                    Arrays.fill(quick, from, from + (1 << (QUICK_BITS - length)), (first + i) << 6 | length);
                }
            }
        }
        position = (position + 7) & ~7;
    }

    private byte[] lengths(int count) throws DataFormatException {
        byte[] lengths = new byte[count];
        for (int i = 0; i < count; ) {
            int length = take(6);
            if (length >= SHORT_ZERO_RUN) {
                i += length == LONG_ZERO_RUN ? take(8) + 6 : length - SHORT_ZERO_RUN + 2;
            } else {
                lengths[i++] = (byte) length;
                counts[length]++;
            }
        }
        return lengths;
    }

    /** Returns some number of values. */
    static char[] decode(ByteBuffer packed, int count) throws DataFormatException {
        char[] values = new char[count];
        if (count == 0) {
            return values;
        }
        ExrHuffman code = new ExrHuffman(packed);
        for (int filled = 0; filled < count; ) {
            int symbol = code.symbol();
            if (symbol == code.run) {
                int end = filled + code.take(8);
                Arrays.fill(values, filled, end, values[filled - 1]);
                filled = end;
            } else {
                values[filled++] = (char) symbol;
            }
        }
        return values;
    }

    private int symbol() throws DataFormatException {
        int known = quick[peek(QUICK_BITS)];
        if (known != 0) {
            skip(known & 63);
            return known >> 6;
        }
        long code = take(QUICK_BITS);
        for (int length = QUICK_BITS + 1; length <= LONGEST; length++) {
            code = code << 1 | take(1);
            long rank = code - lowest[length];
            if (rank >= 0 && rank < counts[length]) {
                return symbols[starts[length] + (int) rank];
            }
        }
        throw new DataFormatException();
    }

    /** Returns up to 24 bits, with zeros beyond the end. */
    private int peek(int bits) {
        int at = (int) (position >> 3);
        int word = 0;
        if (at <= data.limit() - Integer.BYTES) {
            word = data.getInt(at);
        } else {
            for (int i = at; i < data.limit(); i++) {
                word |= (data.get(i) & 0xff) << (24 - 8 * (i - at));
            }
        }
        return word << (int) (position & 7) >>> (Integer.SIZE - bits);
    }

    private void skip(int bits) throws DataFormatException {
        position += bits;
        ExrBlocks.require(position <= 8L * data.limit());
    }

    private int take(int bits) throws DataFormatException {
        int value = peek(bits);
        skip(bits);
        return value;
    }
}
