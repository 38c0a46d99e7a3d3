package dev.lambent.formats.image;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** Reads the bits and Huffman codes of a JPEG scan (ITU-T T.81, annex F.2.2). */
final class JpegBits {
    private final byte[] data;
    private int at;
    private long buffer;
    private int count;

    /** How many of the buffer's last bits were made up, because a marker came first. */
    private int padding;

    /** A Huffman code. The next bits, as many as the longest code has, look up a length and a symbol. */
    static final class Code {
        private final int longest;
        private final char[] entries;

        /** Where its definition ends. */
        final int end;

        /** Reads sixteen counts, one for each length, and then the symbols. */
        Code(byte[] data, int start) {
            int length = 16;
            while (length > 1 && data[start + length - 1] == 0) {
                length--;
            }
            longest = length;
            entries = new char[1 << longest];
            int symbol = start + 16;
            int next = 0;
            for (length = 1; length <= longest; length++) {
                for (int left = data[start + length - 1] & 0xff; left > 0; left--) {
                    int span = 1 << (longest - length);
                    Arrays.fill(entries, next, next + span, (char) ((length << 8) | (data[symbol++] & 0xff)));
                    next += span;
                }
            }
            end = symbol;
        }
    }

    JpegBits(byte[] data, int start) {
        this.data = data;
        at = start;
    }

    int symbol(Code code) throws DataFormatException {
        if (count < 16) {
            fill();
        }
        int entry = code.entries[(int) (buffer >> (count - code.longest)) & (code.entries.length - 1)];
        if (entry == 0) {
            throw new DataFormatException("no such code");
        }
        count -= entry >> 8;
        return entry & 0xff;
    }

    /** Takes at most 16 bits. */
    int take(int bits) {
        if (count < bits) {
            fill();
        }
        count -= bits;
        return (int) (buffer >> count) & ((1 << bits) - 1);
    }

    /** Takes a number of 1 to 16 bits whose lower half stands for the negative ones. */
    int signed(int bits) {
        int value = take(bits);
        return value >> (bits - 1) != 0 ? value : value + 1 - (1 << bits);
    }

    private void fill() {
        for (; count <= 48; count += 8) {
            int next = data[at] & 0xff;
            if (next != 0xff) {
                at++;
            } else if (data[at + 1] == 0) {
                at += 2;
            } else {
                padding += 8;
            }
            buffer = (buffer << 8) | next;
        }
    }

    /** Returns where the marker lies that must follow the bits taken. */
    int end() throws DataFormatException {
        fill();
        if (count < padding || count - padding >= 8) {
            throw new DataFormatException("the scan has the wrong length");
        }
        return at;
    }
}
