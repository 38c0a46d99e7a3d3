package dev.lambent.lighting.measured;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.DataFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers of an LM-63 file: all that follows its {@code TILT=} line, apart by spaces, commas or line ends. */
final class IesNumbers {
    private static final Pattern TILT = Pattern.compile("(?im)^\\h*+TILT\\h*+=(.*)");
    /** Old files end with Ctrl-Z, or are padded with zero bytes. */
    private static final Pattern WORD = Pattern.compile("[^\\s\\h,\\x1a\\x00]+");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final int LONGEST_QUOTE = 40;

    private final DataFile file;
    private final String text;
    private final Matcher words;
    private final boolean includesTilt;
    private int position;

    IesNumbers(DataFile file) {
        this.file = file;
        text = file.text();
        Matcher tilt = TILT.matcher(text);
        if (!tilt.find()) {
            throw file.error("this is not an IES LM-63 file: it has no line that begins with TILT=");
        }
        includesTilt = tilt.group(1).strip().equalsIgnoreCase("INCLUDE");
        position = tilt.end();
        words = WORD.matcher(text).region(position, text.length());
    }

    boolean includesTilt() {
        return includesTilt;
    }

    /** Returns whether the file is of 1986 or 1991, whose first lines do not name the standard. */
    boolean isBefore1995() {
        return !text.stripLeading().lines().findFirst().orElse("").contains("LM-63");
    }

    double next(String what) {
        if (!words.find()) {
            throw error("the file ends where it needs " + what);
        }
        position = words.start();
        String word = words.group();
        double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        if (!Float.isFinite((float) value)) {
            throw error(
                    "expected " + what + ", not \"" + word.substring(0, Math.min(word.length(), LONGEST_QUOTE)) + "\"");
        }
        return value;
    }

    int whole(String what, int least, int most) {
        double value = next(what);
        if (value != Math.rint(value) || value < least || value > most) {
            throw error(what + " must be a whole number from " + least + " to " + most + ", not " + (float) value);
        }
        return (int) value;
    }

    /** Throws unless the rest of the file is long enough for a count of numbers, before room is made for them. */
    void requireRoomFor(long count, String what) {
        if (2 * count > text.length() - position) {
            throw error("the file is too short for its " + count + " " + what);
        }
    }

    /** Throws if numbers remain. Makers do append words, such as END. */
    void finish() {
        if (words.find() && NUMBER.matcher(words.group()).matches()) {
            position = words.start();
            throw error("there are more numbers than the counts of angles call for; a comma separates numbers, and is"
                    + " no decimal mark");
        }
    }

    /** Returns an error at the line of the last number. */
    LambentException error(String message) {
        return file.error(
                (int) text.substring(0, Math.min(position + 1, text.length()))
                        .lines()
                        .count(),
                message);
    }
}
