package dev.lambent.io;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** Writes scenes in a format that a {@link ModelReader} reads back. */
@API(status = API.Status.STABLE)
public interface SceneWriter extends Plugin {
    /** The kind of these plugins. */
    Kind<SceneWriter> KIND = Kind.of("scene writer", SceneWriter.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the file name endings that it writes, in lower case and without the dot. */
    List<String> extensions();

    /**
     * Writes a file, and beside it all the files that it refers to. The folder is empty and is moved afterwards, so
     * references are bare names. One scene always gives the same bytes.
     *
     * @throws LambentException if the format cannot hold something of the scene
     */
    void write(Scene scene, Path file, Diagnostics diagnostics) throws IOException;
}
