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
 * @param digest of an output's content, by which it is still known after a copy has changed its time; or empty
 */
record FileStamp(String path, long size, String modified, String digest) {
    static FileStamp ofSource(Path file) {
        return new FileStamp(file.toAbsolutePath().toString(), -1, "", "").renewed(file);
    }

    /** Returns this with the size and time that a file has now. */
    FileStamp renewed(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(
                    path, attributes.size(), attributes.lastModifiedTime().toString(), digest);
        } catch (IOException absent) {
            return new FileStamp(path, -1, "", digest);
        }
    }

    boolean fits(Path file) {
        return size >= 0 && equals(renewed(file));
    }

    /** Returns whether a file is known to hold the same bytes, whatever its time. */
    boolean hasContentOf(Path file) {
        try {
            return !digest.isEmpty()
                    && Files.isRegularFile(file)
                    && Files.size(file) == size
                    && Digests.ofFile(file).equals(digest);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
