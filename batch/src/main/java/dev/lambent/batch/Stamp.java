package dev.lambent.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * The state of a file, by which a change shows without reading it.
 *
 * @param path a source's full path, or an output's within the output folder
 * @param size in bytes, or -1 if there was no file
 * @param modified an ISO 8601 instant
 */
record Stamp(String path, long size, String modified) {
    static Stamp of(String path, Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(
                    path, attributes.size(), attributes.lastModifiedTime().toString());
        } catch (IOException absent) {
            return new Stamp(path, -1, "");
        }
    }

    static Stamp ofSource(Path file) {
        return of(file.toAbsolutePath().toString(), file);
    }

    boolean fits(Path file) {
        return size >= 0 && equals(of(path, file));
    }
}
