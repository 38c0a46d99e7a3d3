package dev.lambent.formats.natives;

import dev.lambent.formats.text.Encodings;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why Assimp refused a file. Its own messages name its classes and fields. */
final class AssimpRefusals {
    private static final Pattern LINE = Pattern.compile("\\(line (\\d+)");
    private static final Pattern REFERENCE =
            Pattern.compile("Unable to resolve (?:library )?reference \"([^\"]{0,80})\"");

    private AssimpRefusals() {}

    static String inOurWords(String message) {
        Matcher reference = REFERENCE.matcher(message);
        if (reference.find()) {
            return "the file refers to " + Encodings.quote(reference.group(1)) + ", which it does not hold";
        }
        Matcher line = LINE.matcher(message);
        return cause(message.toLowerCase(Locale.ROOT)) + (line.find() ? ", near line " + line.group(1) : "");
    }

    private static String cause(String message) {
        if (mentions(message, "no suitable reader", "magic", "not a 3ds", "unable to open")) {
            return "the content is not in the format that the file's ending names";
        }
        if (mentions(
                message, "end of file", "end of stream", "read limit", "too small", "too large", "unexpected end")) {
            return "the data ends too soon; the file may be cut short";
        }
        if (mentions(message, "no faces", "no meshes", "nummeshes", "came out empty")) {
            return "nothing to draw: the file holds no mesh";
        }
        if (mentions(message, "index", "indices", "out of range", "out of bounds")) {
            return "a face or a list uses an index beyond the data that the file holds";
        }
        if (mentions(message, "count", "expected more", "number of", "size", "length")) {
            return "a list has another length than the file says";
        }
        if (mentions(message, "real number", "float", "parse string", "converting")) {
            return "a value that should be a number is not one";
        }
        return "the file is damaged, or holds something that cannot be read; export it again";
    }

    private static boolean mentions(String message, String... words) {
        return Arrays.stream(words).anyMatch(message::contains);
    }
}
