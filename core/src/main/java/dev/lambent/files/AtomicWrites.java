package dev.lambent.files;

import dev.lambent.pipeline.WriteStage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Replaces a file only by a complete one, and leaves no part behind if the program is stopped. */
public final class AtomicWrites implements WriteStage {
    /** Creates the stage. */
    public AtomicWrites() {}

    @Override
    public void write(Path file, Content content) throws IOException {
        try (TemporaryPath temporary = new TemporaryPath(file)) {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary.path(), StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            temporary.renameTo(file);
        }
    }
}
