package dev.lambent.formats.image;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Compresses one image's 8-bit indices with GIF's form of LZW, into blocks of up to 255 bytes. */
final class GifLzw {
    private static final int INDEX_BITS = 8;
    private static final int RESET = 1 << INDEX_BITS;
    private static final int END = RESET + 1;
    private static final int CODES = 1 << 12;
    private static final int SLOT_BITS = 14;

    private final OutputStream out;

    /** An open hash table from a string, as its prefix's code and its last index, to its code. 0 marks a free slot. */
    private final int[] strings = new int[1 << SLOT_BITS];

    private final int[] codes = new int[1 << SLOT_BITS];
    private final byte[] block = new byte[255];
    private int filled;
    private int nextCode = END + 1;
    private int pending;
    private int pendingBits;

    GifLzw(OutputStream out) {
        this.out = out;
    }

    void compress(int[] indices) throws IOException {
        out.write(INDEX_BITS);
        emit(RESET);
        int prefix = indices[0];
        for (int i = 1; i < indices.length; i++) {
            int string = (prefix << INDEX_BITS) | indices[i];
            int slot = (string * 0x9e3779b1) >>> (Integer.SIZE - SLOT_BITS);
            while (codes[slot] != 0 && strings[slot] != string) {
                slot = (slot + 1) % codes.length;
            }
            if (codes[slot] != 0) {
                prefix = codes[slot];
                continue;
            }
            emit(prefix);
            prefix = indices[i];
            strings[slot] = string;
            codes[slot] = nextCode++;
            if (nextCode == CODES) {
                emit(RESET);
                Arrays.fill(codes, 0);
                nextCode = END + 1;
            }
        }
        emit(prefix);
        // The decoder makes an entry for the last code too, which may widen the next.
        nextCode++;
        emit(END);
        if (pendingBits > 0) {
            add(pending);
        }
        flush();
        out.write(0);
    }

    /** A code is as wide as the highest that is in use. */
    private void emit(int code) throws IOException {
        pending |= code << pendingBits;
        pendingBits += Integer.SIZE - Integer.numberOfLeadingZeros(nextCode - 1);
        for (; pendingBits >= Byte.SIZE; pendingBits -= Byte.SIZE) {
            add(pending);
            pending >>>= Byte.SIZE;
        }
    }

    private void add(int value) throws IOException {
        block[filled++] = (byte) value;
        if (filled == block.length) {
            flush();
        }
    }

    private void flush() throws IOException {
        if (filled > 0) {
            out.write(filled);
            out.write(block, 0, filled);
            filled = 0;
        }
    }
}
