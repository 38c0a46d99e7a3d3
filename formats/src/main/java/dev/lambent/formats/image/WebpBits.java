package dev.lambent.formats.image;

import java.util.Arrays;

/** Collects bits, from the lowest of each byte. */
final class WebpBits {
    private byte[] bytes = new byte[1 << 12];
    private int size;
    private long waiting;
    private int waitingBits;

    WebpBits put(int value, int bits) {
        waiting |= (long) value << waitingBits;
        for (waitingBits += bits; waitingBits >= 8; waitingBits -= 8) {
            if (size == bytes.length) {
                bytes = Arrays.copyOf(bytes, size + size / 2);
            }
            bytes[size++] = (byte) waiting;
            waiting >>>= 8;
        }
        return this;
    }

    byte[] finish() {
        put(0, 7);
        return Arrays.copyOf(bytes, size);
    }
}
