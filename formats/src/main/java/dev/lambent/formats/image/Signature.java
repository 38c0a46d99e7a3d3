package dev.lambent.formats.image;

import java.nio.charset.StandardCharsets;

/** The first bytes by which formats are known. */
final class Signature {
    private Signature() {}

    static boolean at(byte[] data, int offset, String mark) {
        return data.length >= offset + mark.length()
                && new String(data, offset, mark.length(), StandardCharsets.ISO_8859_1).equals(mark);
    }
}
