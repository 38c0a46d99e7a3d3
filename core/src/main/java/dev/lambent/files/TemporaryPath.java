package dev.lambent.files;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;

/**
 * A hidden name under which a file or a folder is written before it is renamed. Whatever still has that name is deleted
 * on closing, or if the program is stopped first.
 */
final class TemporaryPath implements Closeable {
    private final Path path;
    private final Thread shutdownHook = new Thread(this::deleteOnShutdown, "lambent-sweeper");

    /** Picks a name in the target's folder, because a rename is atomic only within one file system. */
    TemporaryPath(Path target) {
        // Files.createTempFile would make the result unreadable to other users.
        path = target.resolveSibling(".lambent-" + Long.toHexString(new Random().nextLong()) + ".part");
        unlessStopping(() -> Runtime.getRuntime().addShutdownHook(shutdownHook));
    }

    Path path() {
        return path;
    }

    void renameTo(Path target) throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(shutdownHook));
        delete();
    }

    private void delete() throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
        } else {
            Files.deleteIfExists(path);
        }
    }

    private void deleteOnShutdown() {
        try {
            delete();
        } catch (IOException failure) {
            // The program is ending, and has no one left to tell.
        }
    }

    private static void unlessStopping(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException stopping) {
            // The hooks are running already.
        }
    }
}
