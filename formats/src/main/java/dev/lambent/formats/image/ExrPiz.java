package dev.lambent.formats.image;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DataFormatException;

/** OpenEXR's PIZ: the 16-bit words that occur are numbered, put through a Haar wavelet, and Huffman coded. */
final class ExrPiz {
    private static final int WORDS = 1 << 16;

    private ExrPiz() {}

    static ByteBuffer unpack(ByteBuffer packed, List<ExrHeader.Channel> channels, int columns, int rows, int size)
            throws DataFormatException {
        char[] used = new char[WORDS];
        int first = packed.getChar();
        int last = packed.getChar();
        // A bitmap tells which words occur; 0 always does.
        int count = 1;
        for (int at = first; at <= last; at++) {
            ExrBlocks.require(at < WORDS / 8);
            for (int bits = packed.get() & (at == 0 ? 0xfe : 0xff); bits != 0; bits &= bits - 1) {
                used[count++] = (char) (8 * at + Integer.numberOfTrailingZeros(bits));
            }
        }
        char[] words = ExrHuffman.decode(ExrBlocks.take(packed, packed.getInt()), size / 2);
        ByteBuffer out = ExrBlocks.littleEndian(new byte[size]);
        int before = 0;
        for (ExrHeader.Channel channel : channels) {
            int step = channel.bytes() / 2;
            int start = before * rows;
            for (int word = 0; word < step; word++) {
                synthesize(words, start + word, step, columns, rows, count <= 1 << 14);
            }
            for (int y = 0; y < rows; y++) {
                out.position(size / rows * y + 2 * before);
                for (int i = 0; i < step * columns; i++) {
                    out.putChar(used[words[start + y * step * columns + i]]);
                }
            }
            before += step * columns;
        }
        return out.rewind();
    }

    /** Undoes the wavelet, from the coarsest level. A last odd column or row of a level is paired in one direction only. */
    private static void synthesize(char[] words, int start, int step, int columns, int rows, boolean narrow) {
        int line = step * columns;
        for (int gap = Integer.highestOneBit(Math.min(columns, rows)) / 2; gap > 0; gap /= 2) {
            int across = columns / gap;
            int down = rows / gap;
            for (int y = 0; y + 1 < down; y += 2) {
                for (int x = 0; x < across; x++) {
                    split(words, start + gap * (y * line + x * step), gap * line, narrow);
                }
            }
            for (int y = 0; y < down; y++) {
                for (int x = 0; x + 1 < across; x += 2) {
                    split(words, start + gap * (y * line + x * step), gap * step, narrow);
                }
            }
        }
    }

    /** Turns a mean and a difference into two values. Those of over 14 bits were taken modulo 2^16. */
    private static void split(char[] words, int at, int distance, boolean narrow) {
        int difference = narrow ? (short) words[at + distance] : words[at + distance];
        int second = words[at] - (difference >> 1);
        words[at] = (char) (second + difference - (narrow ? 0 : 1 << 15));
        words[at + distance] = (char) second;
    }
}
