package dev.lambent.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** Marks the models that are being worked on. A mark that outlives its process shows what may have crashed it. */
final class CrashMarkers {
    private final Path folder;

    CrashMarkers(OutputFolder output) {
        folder = output.work("in-hand");
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new StorageException(folder, failure);
        }
    }

    /** Returns when a process that never finished a model began it. */
    Optional<FileTime> abandoned(BatchItem item) {
        try {
            return Optional.of(Files.getLastModifiedTime(mark(item)));
        } catch (IOException unmarked) {
            return Optional.empty();
        }
    }

    void holding(BatchItem item, Runnable work) {
        Path mark = mark(item);
        try {
            Files.deleteIfExists(mark);
            Files.createFile(mark);
            try {
                work.run();
            } finally {
                Files.delete(mark);
            }
        } catch (IOException failure) {
            throw new StorageException(mark, failure);
        }
    }

    private Path mark(BatchItem item) {
        return folder.resolve(Digests.of(item.name()));
    }
}
