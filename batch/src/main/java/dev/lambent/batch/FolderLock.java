package dev.lambent.batch;

import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps a second batch out of an output folder. The system releases it when the process dies. */
public final class FolderLock implements AutoCloseable {
    private final Path file;
    private final FileChannel channel;

    /** Takes the lock, or throws if another has it. */
    public FolderLock(OutputFolder folder) {
        file = folder.work("lock");
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new StorageException(file, failure);
        }
        if (!acquire()) {
            close();
            throw Origin.of(folder.root()).error("another batch is writing to this folder");
        }
    }

    private boolean acquire() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new StorageException(file, failure);
        }
    }
}
