package dev.lambent.formats.threemf;

import dev.lambent.math.Color;
import dev.lambent.math.Srgb;
import dev.lambent.math.Vector3;
import java.util.HexFormat;
import java.util.OptionalInt;

/** sRGB colours packed as 0xaarrggbb. */
final class Argb {
    static final int WHITE = 0xffffffff;
    static final int OPAQUE = 0xff000000;

    /** That of the default material. */
    static final int GRAY = 0xffdadada;

    private Argb() {}

    /** Reads {@code #RRGGBB} or {@code #RRGGBBAA}. */
    static OptionalInt parse(String text) {
        if ((text.length() != 7 && text.length() != 9)
                || text.charAt(0) != '#'
                || !text.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
            return OptionalInt.empty();
        }
        int bits = HexFormat.fromHexDigits(text, 1, text.length());
        return OptionalInt.of(text.length() == 7 ? OPAQUE | bits : Integer.rotateRight(bits, 8));
    }

    static Vector3 linear(int argb) {
        return new Vector3(Srgb.decodeByte(argb >> 16), Srgb.decodeByte(argb >> 8), Srgb.decodeByte(argb));
    }

    static Color color(int argb) {
        Vector3 rgb = linear(argb);
        return new Color(rgb.x(), rgb.y(), rgb.z());
    }

    static double alpha(int argb) {
        return (argb >>> 24) / 255.0;
    }

    static int of(Vector3 linear, double alpha) {
        return (int) Math.round(255 * alpha) << 24
                | Srgb.encodeByte((float) linear.x()) << 16
                | Srgb.encodeByte((float) linear.y()) << 8
                | Srgb.encodeByte((float) linear.z());
    }
}
