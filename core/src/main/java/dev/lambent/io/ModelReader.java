package dev.lambent.io;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Reads a model or a scene file. */
@API(status = API.Status.STABLE)
public interface ModelReader extends Plugin {
    /** The kind of these plugins. */
    Kind<ModelReader> KIND = Kind.of("model reader", ModelReader.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the file name endings that it reads, in lower case and without the dot. */
    List<String> extensions();

    /** Returns whether its files are scenes, which place other files, so that the setting {@code scene-root} applies. */
    default boolean readsScenes() {
        return false;
    }

    /**
     * Returns whether its files hold materials, which it shows on objects of its own. Such files come with models, so a
     * batch draws one only if it is named, and not for lying in a folder.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default boolean readsMaterials() {
        return false;
    }

    /**
     * Returns whether a file of its type that a batch finds in a folder is to be drawn. An archive may hold anything.
     *
     * @param readers all that are installed
     */
    @API(status = API.Status.EXPERIMENTAL)
    default boolean holdsModel(Path file, List<ModelReader> readers) {
        return true;
    }

    /**
     * Returns the error to report for an extension that no installed reader takes, if this one knows a remedy, such as
     * a module to install. The extension is in lower case and without the dot.
     */
    default Optional<String> adviceFor(String extension) {
        return Optional.empty();
    }

    /**
     * Returns what a file holds. A mesh may lack normals; they are computed later.
     *
     * @throws LambentException that names the file, the place and the cause, if the content is bad
     * @throws IOException if the file cannot be read
     */
    Scene read(Path file, ReadContext context) throws IOException;
}
