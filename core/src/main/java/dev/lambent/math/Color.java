package dev.lambent.math;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A colour in linear light with the sRGB primaries. Components may exceed 1.
 *
 * @param red linear red
 * @param green linear green
 * @param blue linear blue
 */
@API(status = API.Status.STABLE)
public record Color(double red, double green, double blue) {
    /** No light. */
    public static final Color BLACK = gray(0);

    /** 1 in each component. */
    public static final Color WHITE = gray(1);

    /** Returns the grey of a linear value. */
    public static Color gray(double value) {
        return new Color(value, value, value);
    }

    /** Returns the colour that sRGB text of the form {@code #rrggbb} stands for, or nothing for other text. */
    public static Optional<Color> fromHex(String text) {
        if (!text.matches("#[0-9a-fA-F]{6}")) {
            return Optional.empty();
        }
        int rgb = Integer.parseInt(text.substring(1), 16);
        return Optional.of(new Color(Srgb.decodeByte(rgb >> 16), Srgb.decodeByte(rgb >> 8), Srgb.decodeByte(rgb)));
    }

    /** Returns the colour that {@code #rrggbb} or a CSS name such as {@code white} stands for, or nothing for other text. */
    public static Optional<Color> parse(String text) {
        return fromHex(text).or(() -> ColorNames.hex(text).flatMap(Color::fromHex));
    }
}
