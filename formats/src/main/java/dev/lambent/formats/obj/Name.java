package dev.lambent.formats.obj;

import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ReadContext;
import java.nio.file.Path;
import java.util.Optional;

/** The rest of a line that names a file or a material. It may hold spaces, quotes and {@code #}. */
record Name(String text, Origin origin) {
    /** Returns the name without what looks like a comment, or quotes around it. */
    String bare() {
        int comment = text.replace('\t', ' ').indexOf(" #");
        String name = comment < 0 ? text : text.substring(0, comment).strip();
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.indexOf('"', 1) == name.length() - 1;
        return quoted ? name.substring(1, name.length() - 1) : name;
    }

    /** Returns the file that it names, as written or else bare. */
    Optional<Path> resolve(Path from, ReadContext context) {
        Optional<Path> found = context.resolve(from, text, origin);
        return found.isPresent() || bare().equals(text) ? found : context.resolve(from, bare(), origin);
    }
}
