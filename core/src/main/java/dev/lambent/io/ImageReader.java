package dev.lambent.io;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Decodes an image format. It is chosen by content, because file names lie. */
@API(status = API.Status.STABLE)
public interface ImageReader extends Plugin {
    /** The kind of these plugins. */
    Kind<ImageReader> KIND = Kind.of("image reader", ImageReader.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the usual endings of such files, in lower case. A texture that a model names in vain is sought under them. */
    default List<String> endings() {
        return List.of(name());
    }

    /** Returns whether a whole file's bytes look like this format. */
    boolean recognizes(byte[] data);

    /**
     * Returns the error to report for a file that no installed reader recognises, if this one knows a remedy, such as a
     * module to install.
     */
    default Optional<String> adviceFor(byte[] data) {
        return Optional.empty();
    }

    /**
     * Returns the image. One with integer samples is marked as sRGB; a map that holds data ignores the mark.
     *
     * @throws LambentException that names the origin and the cause, if the content is bad
     */
    Image read(byte[] data, Origin origin, ReadContext context);
}
