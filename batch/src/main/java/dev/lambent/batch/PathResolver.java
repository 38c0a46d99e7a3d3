package dev.lambent.batch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Turns the text of a list or a record into a path, which may be on another file system than the folder's. */
public interface PathResolver {
    /** Stays on the folder's file system. */
    PathResolver PLAIN = Path::resolve;

    /** Returns the path, relative to a folder unless it is absolute. */
    Path locate(Path folder, String text);

    /** Returns the path that a record spells out, or nothing if it is none on this machine. */
    default Optional<Path> recorded(String text) {
        try {
            return Optional.of(locate(Path.of(""), text));
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }
}
