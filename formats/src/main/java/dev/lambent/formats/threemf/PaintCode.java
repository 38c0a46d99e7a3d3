package dev.lambent.formats.threemf;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * What PrusaSlicer, Bambu Studio and OrcaSlicer store about a painted triangle: a tree, written as hexadecimal digits from the
 * last to the first. A digit's low two bits count the sides that are halved, and then the high two name the corner that
 * the split starts from; the children follow, last first. Without a split they give the filament, where 0 is the
 * object's own and 3 means that the next digits, up to one under 15, add to it.
 */
final class PaintCode {
    /** A side is then a millionth of what it was. */
    private static final int DEEPEST = 40;

    private static final int ESCAPE = 3;

    /** A piece of the triangle. Its corners are barycentric weights. */
    record Patch(Vector3 a, Vector3 b, Vector3 c, int filament) {}

    private final String code;
    private final List<Patch> patches = new ArrayList<>();
    private int left;
    private boolean valid = true;

    private PaintCode(String code) {
        this.code = code;
        left = code.length();
    }

    /** Returns the pieces, or nothing if the code is damaged. */
    static Optional<List<Patch>> decode(String code) {
        PaintCode reader = new PaintCode(code);
        reader.node(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1), 0);
        return reader.valid ? Optional.of(reader.patches) : Optional.empty();
    }

    private int digit() {
        valid &= left > 0 && HexFormat.isHexDigit(code.charAt(left - 1));
        return valid ? HexFormat.fromHexDigit(code.charAt(--left)) : 0;
    }

    private void node(Vector3 first, Vector3 second, Vector3 third, int depth) {
        valid &= depth <= DEEPEST;
        int digit = digit();
        int sides = digit & 3;
        int high = digit >> 2;
        if (sides == 0) {
            int filament = high;
            for (int more = high == ESCAPE ? 15 : 0; more == 15; filament += more) {
                more = digit();
            }
            patches.add(new Patch(first, second, third, filament));
            return;
        }
        List<Vector3> corners = List.of(first, second, third);
        Vector3 a = corners.get(high % 3);
        Vector3 b = corners.get((high + 1) % 3);
        Vector3 c = corners.get((high + 2) % 3);
        Vector3 ab = a.add(b).mul(0.5);
        Vector3 bc = b.add(c).mul(0.5);
        Vector3 ca = c.add(a).mul(0.5);
        List<Vector3> children = switch (sides) {
            case 1 -> List.of(a, b, bc, bc, c, a);
            case 2 -> List.of(a, ab, ca, ab, b, ca, b, c, ca);
            default -> List.of(a, ab, ca, ab, b, bc, bc, c, ca, ab, bc, ca);
        };
        for (int at = 3 * sides; at >= 0; at -= 3) {
            node(children.get(at), children.get(at + 1), children.get(at + 2), depth + 1);
        }
    }
}
