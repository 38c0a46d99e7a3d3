package dev.lambent.formats.text;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.nio.file.Path;
import java.util.Optional;

/** The rest of a line that names a file or a material. It may hold spaces, quotes and {@code #}. */
public record Name(String text, Origin origin) {
    /** Returns the name without what looks like a comment, or quotes around it. */
    public String bare() {
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        int closing = first == '"' || first == '\'' ? text.indexOf(first, 1) : -1;
        if (closing > 0
                && (closing == text.length() - 1
                        || text.substring(closing + 1).strip().startsWith("#"))) {
            return text.substring(1, closing);
        }
        int comment = text.replace('\t', ' ').indexOf(" #");
        return comment < 0 ? text : text.substring(0, comment).strip();
    }

    /** Returns the file that it names, as written or else bare. */
    public Optional<Path> resolve(Path from, ReadContext context) {
        Optional<Path> found = context.resolve(from, text, origin);
        return found.isPresent() || bare().equals(text) ? found : context.resolve(from, bare(), origin);
    }

    /** Returns the image that it names. One that is missing or damaged only warns, so that the model still renders. */
    public Optional<Image> texture(Path from, ReadContext context, Warnings warnings) {
        Optional<Path> file = resolve(from, context);
        if (file.isEmpty()) {
            warnings.once(origin, "cannot find the texture " + Encodings.quote(text) + "; drawing without it");
            return Optional.empty();
        }
        try {
            return Optional.of(context.readImage(file.get()));
        } catch (LambentException unreadable) {
            warnings.once(origin, unreadable.getMessage() + "; drawing without this texture");
            return Optional.empty();
        }
    }
}
