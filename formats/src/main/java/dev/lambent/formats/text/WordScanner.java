package dev.lambent.formats.text;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the words and numbers of a line-based file, allocating nothing for numbers. {@code #} starts a comment. */
public final class WordScanner {
    /** A double holds any whole number of this many digits exactly. */
    private static final int EXACT_DIGITS = 15;

    /** Enough for the last three numbers of a line. */
    private static final int LAST_NUMBERS_BYTES = 128;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final LineReader lines;
    private final Path file;
    private final Warnings warnings;
    private byte[] line = {};
    private int end;
    private int at;
    private boolean sawDecimalComma;
    private String commentMark = "";
    private @Nullable Consumer<String> commentReader;

    /** Reads a stream from {@link Encodings#open}; the caller closes it. */
    public WordScanner(InputStream in, Path file, Warnings warnings) {
        this.lines = new LineReader(in, file);
        this.file = file;
        this.warnings = warnings;
    }

    /** Moves to the next line that has a word; returns false at the end of the file. */
    public boolean nextLine() throws IOException {
        while (lines.next()) {
            line = lines.bytes();
            end = lines.length();
            at = 0;
            if (hasWord()) {
                return true;
            }
            if (commentReader != null && startsWith(commentMark)) {
                at += commentMark.length();
                commentReader.accept(rest());
            }
        }
        return false;
    }

    /** Hands the rest of each line that starts with a mark, such as {@code #MRGB}, to a reader. */
    public void readComments(String mark, Consumer<String> reader) {
        commentMark = mark;
        commentReader = reader;
    }

    private boolean startsWith(String mark) {
        int same = 0;
        while (same < mark.length() && at + same < end && line[at + same] == mark.charAt(same)) {
            same++;
        }
        return same == mark.length();
    }

    /** Returns the line's number, counted from 1. */
    public int lineNumber() {
        return lines.number();
    }

    /** Returns the place of the line. */
    public Origin origin() {
        return Origin.of(file, lines.number());
    }

    /** Returns whether the file ends in the line that was read last, with no line end, as most that are cut short do. */
    public boolean endsInLine() {
        return lines.isUnterminated();
    }

    /** Returns the error for a fault in this line, which names a cut if that may be the cause. */
    public LambentException error(String problem) {
        return origin().error(problem + (endsInLine() ? "; the file ends in this line, and may be cut short" : ""));
    }

    /** Warns that the file may be cut short in this line, and says what suggests it. */
    public void warnOfCut(String sign) {
        warnings.once("cut " + file, origin(), "the file may be cut short: " + sign);
    }

    /** Warns if the file ends in this line, in a number with fewer decimals than those before it are padded to. */
    public void checkLastNumber() {
        if (!endsInLine()) {
            return;
        }
        String[] words = Encodings.decode(line, Math.max(0, end - LAST_NUMBERS_BYTES), end)
                .split("\\s+", -1);
        if (words.length < 3 || !words[words.length - 1].matches("-?[0-9]+(\\.[0-9]*)?")) {
            return;
        }
        String first = words[words.length - 3];
        String second = words[words.length - 2];
        // People write 0.25 0.50 1, but only programs pad to three decimals or more.
        if (decimals(first) >= 3
                && decimals(first) == decimals(second)
                && (first.endsWith("0") || second.endsWith("0"))
                && decimals(words[words.length - 1]) < decimals(first)) {
            warnOfCut("its last number has fewer digits than the others");
        }
    }

    private static int decimals(String number) {
        return number.contains(".") ? number.length() - 1 - number.indexOf('.') : 0;
    }

    /** Skips blanks, and returns whether the line has another word before any comment. */
    public boolean hasWord() {
        while (at < end) {
            if (LineReader.isBlank(line[at])) {
                at++;
            } else if (line[at] < 0 && wideBlank(at) > 0) {
                at += wideBlank(at);
            } else {
                return line[at] != '#';
            }
        }
        return false;
    }

    /** Returns the length of a no-break space, or of the byte-order mark that joining files leaves; else 0. */
    private int wideBlank(int index) {
        if (index + 1 < end && line[index] == (byte) 0xc2 && line[index + 1] == (byte) 0xa0) {
            return 2;
        }
        return index + 2 < end
                        && line[index] == (byte) 0xef
                        && line[index + 1] == (byte) 0xbb
                        && line[index + 2] == (byte) 0xbf
                ? 3
                : 0;
    }

    private boolean endsWord(int index) {
        return index >= end || LineReader.isBlank(line[index]) || line[index] == '#' || wideBlank(index) > 0;
    }

    /** Returns whether the last thing read reached the end of its word. */
    public boolean atEndOfWord() {
        return endsWord(at);
    }

    /** Takes the next word if it is a keyword, given in lower case, in any case. */
    public boolean take(String keyword) {
        if (!hasWord() || at + keyword.length() > end) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            int letter = line[at + i];
            if ((letter >= 'A' && letter <= 'Z' ? letter + 'a' - 'A' : letter) != keyword.charAt(i)) {
                return false;
            }
        }
        boolean whole = endsWord(at + keyword.length());
        at += whole ? keyword.length() : 0;
        return whole;
    }

    /** Takes the very next byte if it is the one given. */
    public boolean take(char symbol) {
        boolean found = sees(symbol);
        at += found ? 1 : 0;
        return found;
    }

    /** Returns whether the very next byte is the one given. */
    public boolean sees(char symbol) {
        return at < end && line[at] == symbol;
    }

    /** Takes the next word, which is empty at the end of the line. */
    public String word() {
        if (!hasWord()) {
            return "";
        }
        int start = at;
        at = wordEnd();
        return Encodings.decode(line, start, at);
    }

    private int wordEnd() {
        int index = at;
        // Microsoft's C library spells NaN as 1.#QNAN.
        while (!endsWord(index) || (index < end && index > at && line[index] == '#' && line[index - 1] == '.')) {
            index++;
        }
        return index;
    }

    /** Takes the rest of the line with its spaces and any {@code #}, which names may hold. */
    public String rest() {
        int start = at;
        at = end;
        return Encodings.decode(line, start, end).replace('\u00a0', ' ').strip();
    }

    /** Takes the rest of the line as {@link #rest} does, but only up to the end of a pattern's first match, if there is one. */
    public String restUpTo(Pattern last) {
        int start = at;
        Matcher match = last.matcher(new String(line, start, end - start, StandardCharsets.ISO_8859_1));
        at = match.find() ? start + match.end() : end;
        return Encodings.decode(line, start, at).replace('\u00a0', ' ').strip();
    }

    /** Returns whether the next word is a number. */
    public boolean hasNumber() {
        return hasWord()
                && NumberSpellings.parse(Encodings.decode(line, at, wordEnd())).isPresent();
    }

    /** Takes a number, which may be infinite or NaN. */
    public double number() {
        if (!hasWord()) {
            throw error("the line ends where a number should be");
        }
        boolean negative = line[at] == '-';
        int index = negative ? at + 1 : at;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; index < end; index++) {
            int symbol = line[index];
            if (symbol >= '0' && symbol <= '9') {
                mantissa = 10 * mantissa + symbol - '0';
                digits++;
            } else if (point < 0 && (symbol == '.' || (symbol == ',' && sawDecimalComma))) {
                point = digits;
            } else {
                break;
            }
        }
        if (digits == 0 || digits > EXACT_DIGITS || (index < end && !LineReader.isBlank(line[index]))) {
            return unusualNumber();
        }
        at = index;
        // Both operands are exact, so the quotient is correctly rounded.
        double value = mantissa / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
        return negative ? -value : value;
    }

    private double unusualNumber() {
        String word = word();
        OptionalDouble value = NumberSpellings.parse(word);
        if (value.isEmpty()) {
            throw error("expected a number, not " + Encodings.quote(word));
        }
        if (!sawDecimalComma && NumberSpellings.hasDecimalComma(word)) {
            sawDecimalComma = true;
            warnings.once("comma", origin(), "taking the comma in " + Encodings.quote(word) + " as a decimal point");
        }
        return value.getAsDouble();
    }

    /** Takes a whole number that starts at the very next byte, and may be followed by more of its word. */
    public int integer() {
        int start = at;
        int sign = at < end ? line[at] : 0;
        boolean negative = sign == '-';
        int firstDigit = negative || sign == '+' ? at + 1 : at;
        int index = firstDigit;
        long value = 0;
        for (; index < end; index++) {
            int digit = line[index] - '0';
            if (digit < 0 || digit > 9 || value > Integer.MAX_VALUE) {
                break;
            }
            value = 10 * value + digit;
        }
        at = index;
        if (at == firstDigit || value > Integer.MAX_VALUE) {
            at = start;
            throw unexpected(value == 0 ? "a whole number" : "a whole number below 2^31");
        }
        return (int) (negative ? -value : value);
    }

    /** Returns the error for a word, or the one being read, that is not what the format has here. */
    public LambentException unexpected(String expected) {
        while (at > 0 && !LineReader.isBlank(line[at - 1])) {
            at--;
        }
        return error("expected " + expected + ", not " + Encodings.quote(word()));
    }
}
