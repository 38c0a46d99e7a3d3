package dev.lambent.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Makes what was written outlast a power cut. */
interface FileSync {
    /** The system's {@code fsync}. */
    FileSync SYSTEM = FileSync::fsync;

    /** Returns once a file's content, or a folder's names, are on the disk. */
    void force(Path path) throws IOException;

    private static void fsync(Path path) throws IOException {
        try {
            if (Files.isDirectory(path)) {
                fsyncFolder(path);
            } else {
                // Windows forces only what is open for writing.
                try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
                    file.force(true);
                }
            }
        } catch (UnsupportedOperationException noFileChannels) {
            // That is Hadoop, where our streams force their data as they close, and the server logs each name.
        }
    }

    private static void fsyncFolder(Path path) {
        try (FileChannel folder = FileChannel.open(path, StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network shares cannot. A name that is lost shows as a missing file, and is drawn again.
        }
    }
}
