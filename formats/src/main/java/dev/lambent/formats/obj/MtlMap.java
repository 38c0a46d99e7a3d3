package dev.lambent.formats.obj;

import dev.lambent.formats.text.Name;
import dev.lambent.formats.text.WordScanner;
import dev.lambent.math.Vector3;
import java.util.List;

/**
 * A map statement of an MTL file.
 *
 * @param file the image
 * @param offset {@code -o}, added to texture coordinates after scaling
 * @param scale {@code -s}
 * @param turbulence {@code -t}
 * @param clamp {@code -clamp}: whether the image does not repeat
 * @param bumpMultiplier {@code -bm}
 * @param base the first number of {@code -mm}, added to values
 * @param gain the second, which multiplies them
 * @param channel {@code -imfchan}: which one makes a scalar map, or empty
 * @param projection {@code -type}: the sphere or cube face of a reflection map, or empty
 */
record MtlMap(
        Name file,
        Vector3 offset,
        Vector3 scale,
        Vector3 turbulence,
        boolean clamp,
        double bumpMultiplier,
        double base,
        double gain,
        String channel,
        String projection) {

    /** Reads the options and the file name that follow a map's keyword. */
    static MtlMap parse(WordScanner words) {
        Vector3 offset = Vector3.ZERO;
        Vector3 scale = new Vector3(1, 1, 1);
        Vector3 turbulence = Vector3.ZERO;
        Vector3 range = new Vector3(0, 1, 0);
        boolean clamp = false;
        double bumpMultiplier = 1;
        String channel = "";
        String projection = "";
        while (true) {
            if (words.take("-o")) {
                offset = upToThree(words, 0);
            } else if (words.take("-s")) {
                scale = upToThree(words, 1);
            } else if (words.take("-t")) {
                turbulence = upToThree(words, 0);
            } else if (words.take("-mm")) {
                range = upToThree(words, 1);
            } else if (words.take("-clamp")) {
                clamp = words.word().equalsIgnoreCase("on");
            } else if (words.take("-bm")) {
                bumpMultiplier = MtlParser.finite(words);
            } else if (words.take("-imfchan")) {
                channel = words.word();
            } else if (words.take("-type")) {
                projection = words.word();
            } else if (!skipHint(words)) {
                Name file = new Name(words.rest(), words.origin());
                return new MtlMap(
                        file,
                        offset,
                        scale,
                        turbulence,
                        clamp,
                        bumpMultiplier,
                        range.x(),
                        range.y(),
                        channel,
                        projection);
            }
        }
    }

    /** These options tune another program's filtering and colour handling. */
    private static boolean skipHint(WordScanner words) {
        for (String option : List.of("-blendu", "-blendv", "-boost", "-texres", "-cc", "-colorspace")) {
            if (words.take(option)) {
                words.word();
                return true;
            }
        }
        return false;
    }

    private static Vector3 upToThree(WordScanner words, double fallback) {
        return new Vector3(
                MtlParser.finite(words),
                words.hasNumber() ? MtlParser.finite(words) : fallback,
                words.hasNumber() ? MtlParser.finite(words) : fallback);
    }
}
