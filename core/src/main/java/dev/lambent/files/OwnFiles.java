package dev.lambent.files;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ImageWriter;
import dev.lambent.plugin.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Keeps a name that Lambent chose from replacing a file of anyone else's. */
public final class OwnFiles {
    private OwnFiles() {}

    /**
     * Returns a file if it does not exist, or shows that one of the writers made it.
     *
     * @throws LambentException if not
     */
    public static Path requireFreeOrOurs(Path file, Plugins plugins) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOurs(file, plugins)) {
            throw Origin.of(file)
                    .error(
                            "the picture would overwrite an input or another file that Lambent did not write; name it with -o");
        }
        return file;
    }

    private static boolean isOurs(Path file, Plugins plugins) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        for (ImageWriter writer : plugins.all(ImageWriter.KIND)) {
            try (InputStream content = Files.newInputStream(file)) {
                if (writer.wrote(content)) {
                    return true;
                }
            } catch (IOException failure) {
                throw Origin.of(file).error("cannot read: " + LambentException.reason(failure), failure);
            }
        }
        return false;
    }
}
