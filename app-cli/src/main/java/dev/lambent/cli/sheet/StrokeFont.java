package dev.lambent.cli.sheet;

import java.awt.geom.Path2D;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A font of pen strokes, because a server may have no other. It has one case; what it lacks shows as a box. */
final class StrokeFont {
    /**
     * A character, then strokes. A point is two digits, x and y; the baseline is at y = 2 and small letters reach 6.
     * A point after a tilde is a corner that the pen rounds off.
     */
    private static final Map<Character, String> GLYPHS = """
            a4642 44~4626~0604~0222~4244|b0802 04~0626~4644~4222~0204|c3626~0604~022232|d4842 44~4626~0604~0222~4244
            e0444~4626~0604~022232|f1217~182838 0636|g4642~402010 44~4626~0604~0222~4244|h0802 04~0626~464442
            i0602 0808|j1611~1000 1818|k0802 3604 1432|l0803~0212|m0602 05~0616~363432 35~3646~666462
            n0602 04~0626~464442|o04~0626~4644~4222~0204|p0600 04~0626~4644~4222~0204|q4640 44~4626~0604~0222~4244
            r0602 04~062636|s3616~0605~041424~3433~322202|t1813~122232 0636|u4642 0604~0222~4244|v062246
            w0612355266|x0642 0246|y0622 461000|z06460242|005~0828~4845~4222~0205|1071812|207~0828~4846~450242
            307~1828~4847~4525~4543~4222~1203|432380444|548080525~4543~4222~1203|638~0804~0222~4244~4626~0604
            7084812|825~0506~0828~4846~4525~0503~0222~4243~4525|912~4246~4828~0806~0424~4446|.0202|,1201|-0535
            +0545 2723|=0444 0646|:0202 0505|/0138|(29~0705~0321|)09~2725~2301|_0141|°07~0818~2827~2616~0607
            #1217 3237 0444 0646
            """.lines()
            .flatMap(line -> Stream.of(line.split("\\|", -1)))
            .collect(Collectors.toMap(glyph -> glyph.charAt(0), glyph -> glyph.substring(1)));

    private static final String BOX = "0208484202";
    private static final double GAP = 1.7;
    private static final double SPACE = 3;

    private StrokeFont() {}

    /** Returns the pen's path from the origin along the baseline, with y down. Digits are 6 units high. */
    static Path2D outline(String text) {
        Path2D path = new Path2D.Double();
        double left = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = Character.toLowerCase(text.charAt(i));
            if (letter == ' ') {
                left += SPACE;
                continue;
            }
            Path2D glyph = new Path2D.Double();
            for (String stroke : GLYPHS.getOrDefault(letter, BOX).split(" ", -1)) {
                trace(stroke, left, glyph);
            }
            path.append(glyph, false);
            left = glyph.getBounds2D().getMaxX() + GAP;
        }
        return path;
    }

    private static void trace(String stroke, double left, Path2D path) {
        IntToDoubleFunction x = i -> left + (stroke.charAt(i) - '0') * 0.85;
        IntToDoubleFunction y = i -> '2' - stroke.charAt(i + 1);
        path.moveTo(x.applyAsDouble(0), y.applyAsDouble(0));
        int at = 2;
        while (at < stroke.length()) {
            if (stroke.charAt(at) == '~') {
                path.quadTo(
                        x.applyAsDouble(at + 1),
                        y.applyAsDouble(at + 1),
                        x.applyAsDouble(at + 3),
                        y.applyAsDouble(at + 3));
                at += 5;
            } else {
                path.lineTo(x.applyAsDouble(at), y.applyAsDouble(at));
                at += 2;
            }
        }
    }
}
