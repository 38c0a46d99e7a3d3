package dev.lambent.diagnostics;

import java.nio.file.Path;
import org.apiguardian.api.API;

/** Where a value came from: a line of a file, a flag, a variable. Errors start with it. */
@API(status = API.Status.STABLE)
public final class Origin {
    /** For values made in code. */
    public static final Origin NONE = new Origin("", 0);

    private final String place;

    /** 0 if there is none. A document has a place for each value, and few are ever put into words. */
    private final int line;

    private Origin(String place, int line) {
        this.place = place;
        this.line = line;
    }

    /** Returns a place given in words, such as {@code --size}. */
    public static Origin of(String place) {
        return new Origin(place, 0);
    }

    /** Returns the place of a whole file. */
    public static Origin of(Path file) {
        return new Origin(file.toString(), 0);
    }

    /** Returns the place of one line, counted from 1. */
    public static Origin of(Path file, int line) {
        return new Origin(file.toString(), line);
    }

    /** Returns the message with this place in front. */
    public String describe(String message) {
        return place.isEmpty() ? message : this + ": " + message;
    }

    /** Returns an exception, for the caller to throw, that names this place. */
    public LambentException error(String message) {
        return new LambentException(describe(message));
    }

    /** Returns an exception that names this place and keeps its cause. */
    public LambentException error(String message, Throwable cause) {
        return new LambentException(describe(message), cause);
    }

    @Override
    public String toString() {
        return line == 0 ? place : place + ":" + line;
    }
}
