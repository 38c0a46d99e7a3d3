package dev.lambent.formats.text;

import java.util.Locale;
import java.util.Optional;

/** Knows what people find under a model's name when a download has gone wrong. */
public final class Impostors {
    private static final int SNIFFED = 256;

    private Impostors() {}

    /** Returns what a file that starts with some text really is, as a whole message. */
    public static Optional<String> describe(String start) {
        String head = start.substring(0, Math.min(start.length(), SNIFFED))
                .stripLeading()
                .toLowerCase(Locale.ROOT);
        if (head.startsWith("<!doctype html") || head.startsWith("<html")) {
            return Optional.of("this is a web page, not a model; download the file itself");
        }
        if (head.startsWith("version https://git-lfs")) {
            return Optional.of("this is a Git LFS pointer, not the model; git lfs pull fetches it");
        }
        return head.startsWith("pk\3\4")
                ? Optional.of("this is a ZIP archive; give it the ending .zip")
                : Optional.empty();
    }
}
