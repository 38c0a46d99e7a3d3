package dev.lambent.cli.view;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes errors short enough to lie over the picture. The terminal gets them whole. */
final class BannerText {
    private static final Pattern AFTER_SUGGESTION = Pattern.compile("(did you mean \"[^\\n]*\"\\?) Known: [^\\n]*");
    private static final Pattern LONG_LIST = Pattern.compile("(; known: (?:[^,\\n]*, ){8})[^\\n]*");

    private BannerText() {}

    /** Drops the list of names after a suggestion, and cuts one without a suggestion short. */
    static String shortened(String message) {
        Matcher suggested = AFTER_SUGGESTION.matcher(message);
        return LONG_LIST.matcher(suggested.replaceAll("$1")).replaceAll("$1\u2026");
    }
}
