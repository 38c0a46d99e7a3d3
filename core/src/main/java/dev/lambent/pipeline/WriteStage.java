package dev.lambent.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Stores files. The standard one replaces a file only once all of the new one is written. */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface WriteStage {
    /** What a file is to hold. */
    @FunctionalInterface
    interface Content {
        /** Writes it, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Stores a picture or an animation.
     *
     * @throws IOException if it cannot
     */
    void write(Path file, Content content) throws IOException;
}
