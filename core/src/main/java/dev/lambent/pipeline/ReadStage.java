package dev.lambent.pipeline;

import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Turns a file into a scene. The standard one asks the reader for the file's ending. */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface ReadStage {
    /**
     * Returns what a model or scene file holds. It is asked for each file that a scene places, too.
     *
     * @throws IOException if the file cannot be read
     */
    Scene read(Path file, ReadContext context) throws IOException;
}
