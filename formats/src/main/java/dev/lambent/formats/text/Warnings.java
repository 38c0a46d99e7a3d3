package dev.lambent.formats.text;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import java.util.HashSet;
import java.util.Set;

/** Warns once for each kind of fault in a file, at the first place where it occurs. */
public final class Warnings {
    private final Diagnostics diagnostics;
    private final Set<String> given = new HashSet<>();

    /** Starts with no warning given. */
    public Warnings(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Warns unless the same message has been given. */
    public void once(Origin origin, String message) {
        once(message, origin, message);
    }

    /** Warns unless a message of the same kind has been given. */
    public void once(String kind, Origin origin, String message) {
        if (given.add(kind)) {
            diagnostics.warn(origin.describe(message));
        }
    }
}
