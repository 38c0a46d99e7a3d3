package dev.lambent.formats.obj;

import dev.lambent.formats.text.Name;
import dev.lambent.formats.text.WordScanner;
import dev.lambent.math.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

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

    /** A closing quote or a file's ending, where an option follows it. */
    private static final Pattern END_OF_NAME = Pattern.compile(
            "(?i)(?:\"|'|\\.\\w{2,5})(?=\\s{1,99}-(?:o|s|t|mm|clamp|bm|imfchan|type|blendu|blendv|boost|texres|cc|colorspace)\\s)");

    /** Reads the file name that follows a map's keyword, and the options before and after it. */
    static MtlMap parse(WordScanner words) {
        Vector3 offset = Vector3.ZERO;
        Vector3 scale = new Vector3(1, 1, 1);
        Vector3 turbulence = Vector3.ZERO;
        Vector3 range = new Vector3(0, 1, 0);
        boolean clamp = false;
        double bumpMultiplier = 1;
        String channel = "";
        String projection = "";
        Optional<Name> file = Optional.empty();
        while (file.isEmpty() || words.hasWord()) {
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
                if (file.isPresent()) {
                    throw words.unexpected("an option such as -bm after the file's name");
                }
                file = Optional.of(fileName(words));
            }
        }
        return new MtlMap(
                file.get(),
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

    /** Takes a name in quotes, or else all up to the first option that follows an ending, since names hold spaces and dashes. */
    private static Name fileName(WordScanner words) {
        return new Name(words.restUpTo(END_OF_NAME), words.origin());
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
