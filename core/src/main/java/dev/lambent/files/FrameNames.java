package dev.lambent.files;

import dev.lambent.diagnostics.Origin;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The names of numbered frames, from one with {@code ####} or {@code %04d} where the number goes. */
public final class FrameNames {
    private static final Pattern NUMBER = Pattern.compile("#+|%(0?[1-9])?d");

    private final Path pattern;
    private final String name;
    private final MatchResult place;

    private FrameNames(Path pattern, String name, MatchResult place) {
        this.pattern = pattern;
        this.name = name;
        this.place = place;
    }

    /** Returns the names, if the last part of a path has a place for a number. */
    public static Optional<FrameNames> of(Path pattern) {
        String name = String.valueOf(pattern.getFileName());
        List<MatchResult> places = NUMBER.matcher(name).results().toList();
        if (places.size() > 1) {
            throw Origin.of(pattern)
                    .error("the name has " + places.size() + " places for the frame's number; keep one");
        }
        return places.stream().findFirst().map(place -> new FrameNames(pattern, name, place));
    }

    /** Returns the file of a frame. */
    public Path get(int frame) {
        String stated = place.group(1);
        int digits = stated != null
                ? Integer.parseInt(stated)
                : place.group().startsWith("#") ? place.group().length() : 1;
        String number = Integer.toString(frame);
        return pattern.resolveSibling(name.substring(0, place.start())
                + "0".repeat(Math.max(0, digits - number.length()))
                + number
                + name.substring(place.end()));
    }
}
