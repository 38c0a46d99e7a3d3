package dev.lambent.formats.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes the blocks of GIF89a. Every colour table has 256 entries. */
final class GifBlocks {
    private static final int EXTENSION = 0x21;
    private static final int APPLICATION = 0xff;
    private static final int GRAPHIC_CONTROL = 0xf9;
    private static final int IMAGE = 0x2c;
    private static final int TRAILER = 0x3b;
    private static final int FULL_TABLE = 0x87;
    private static final int EIGHT_BITS_A_PRIMARY = 0x70;
    private static final int LEAVE = 1 << 2;
    private static final int WIPE = 2 << 2;
    private static final int HAS_CLEAR = 1;

    private final OutputStream out;

    GifBlocks(OutputStream out) {
        this.out = out;
    }

    void begin(Region canvas, Palette palette, boolean loops) throws IOException {
        out.write("GIF89a".getBytes(StandardCharsets.US_ASCII));
        shorts(canvas.width(), canvas.height());
        bytes(FULL_TABLE | EIGHT_BITS_A_PRIMARY, Palette.CLEAR, 0);
        table(palette);
        if (loops) {
            byte[] name = "NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII);
            bytes(EXTENSION, APPLICATION, name.length);
            out.write(name);
            // A block of three bytes, for a loop count of 0, which is without end.
            bytes(3, 1, 0, 0, 0);
        }
    }

    /** Says how long the next image shows, and whether its rectangle is cleared afterwards. */
    void control(long hundredths, boolean wipe) throws IOException {
        bytes(EXTENSION, GRAPHIC_CONTROL, 4, (wipe ? WIPE : LEAVE) | HAS_CLEAR);
        shorts((int) hundredths);
        bytes(Palette.CLEAR, 0);
    }

    void image(Region region, int[] indices, @Nullable Palette own) throws IOException {
        bytes(IMAGE);
        shorts(region.left(), region.top(), region.width(), region.height());
        bytes(own == null ? 0 : FULL_TABLE);
        if (own != null) {
            table(own);
        }
        new GifLzw(out).compress(indices);
    }

    void end() throws IOException {
        bytes(TRAILER);
        out.flush();
    }

    private void table(Palette palette) throws IOException {
        for (int index = 0; index <= Palette.CLEAR; index++) {
            int color = palette.color(index);
            bytes(color >> 16, color >> 8, color);
        }
    }

    private void shorts(int... values) throws IOException {
        for (int value : values) {
            bytes(value, value >> 8);
        }
    }

    private void bytes(int... values) throws IOException {
        for (int value : values) {
            out.write(value);
        }
    }
}
