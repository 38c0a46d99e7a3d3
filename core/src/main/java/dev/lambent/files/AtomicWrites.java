package dev.lambent.files;

import dev.lambent.pipeline.WriteStage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Replaces a file only by a complete one, and leaves no part behind if the program is stopped. */
public final class AtomicWrites implements WriteStage {
    /** Creates the stage. */
    public AtomicWrites() {}

    @Override
    public void write(Path file, Content content) throws IOException {
        // Files.createTempFile would make the picture unreadable to other users.
        Path temporary = file.resolveSibling(".lambent-" + Long.toHexString(new Random().nextLong()) + ".part");
        Thread sweeper = new Thread(() -> temporary.toFile().delete(), "lambent-sweeper");
        unlessStopping(() -> Runtime.getRuntime().addShutdownHook(sweeper));
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(sweeper));
            Files.deleteIfExists(temporary);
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
