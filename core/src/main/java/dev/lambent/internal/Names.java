package dev.lambent.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Words the remedy for a mistyped name. */
public final class Names {
    /** Follows a message that says that some plugin is missing. */
    public static final String MISSING_MODULE =
            ". Add the module that has it, such as lambent-standard. If the program is one shaded jar, the modules' files"
                    + " META-INF/services/dev.lambent.plugin.Plugin have overwritten each other: merge them, as Maven's"
                    + " ServicesResourceTransformer or Gradle's mergeServiceFiles() does";

    private Names() {}

    /** Returns text like {@code did you mean "phong"? Known: lambert, phong}, to follow a semicolon. */
    public static String suggest(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "there are none";
        }
        return nearest(given, known)
                        .map(name -> "did you mean \"" + name + "\"? Known: ")
                        .orElse("known: ")
                + String.join(", ", new TreeSet<>(known));
    }

    /** Does the same for the names of plugins, of which there are none only if something is wrong with the program. */
    public static String suggestPlugin(String given, Collection<String> known) {
        return suggest(given, known) + (known.isEmpty() ? MISSING_MODULE : "");
    }

    /** Returns the known name that was most likely meant, if any is close. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        return known.stream()
                .sorted()
                .min(Comparator.comparingInt(name -> distance(given, name)))
                .filter(name -> distance(given, name) <= Math.max(2, Math.max(given.length(), name.length()) / 2));
    }

    /** Levenshtein distance, ignoring case. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.regionMatches(true, i, to, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}
