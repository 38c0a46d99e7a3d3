package dev.lambent.formats.text;

import java.util.Locale;
import java.util.OptionalDouble;

/** The ways in which exporters, locales and C libraries write a number. */
final class NumberSpellings {
    private NumberSpellings() {}

    /** Returns the value of a word, which may be infinite or NaN, or nothing if it is no number. */
    static OptionalDouble parse(String word) {
        String text = withoutSeparator(word).toLowerCase(Locale.ROOT).replace('\u2212', '-');
        String unsigned = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
        if (unsigned.equals("inf") || unsigned.equals("infinity") || unsigned.startsWith("1.#inf")) {
            return OptionalDouble.of(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        if (unsigned.equals("nan") || unsigned.startsWith("nan(") || unsigned.startsWith("1.#")) {
            return OptionalDouble.of(Double.NaN);
        }
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789.,+-ed".indexOf(text.charAt(i)) < 0) {
                return OptionalDouble.empty();
            }
        }
        try {
            // Fortran marks an exponent with D.
            return OptionalDouble.of(Double.parseDouble(text.replace(',', '.').replace('d', 'e')));
        } catch (NumberFormatException malformed) {
            return OptionalDouble.empty();
        }
    }

    static boolean hasDecimalComma(String word) {
        return withoutSeparator(word).indexOf(',') >= 0;
    }

    private static String withoutSeparator(String word) {
        return word.endsWith(",") ? word.substring(0, word.length() - 1) : word;
    }
}
