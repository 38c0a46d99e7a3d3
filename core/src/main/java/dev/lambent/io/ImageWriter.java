package dev.lambent.io;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Encodes an image format. */
@API(status = API.Status.STABLE)
public interface ImageWriter extends Plugin {
    /** The kind of these plugins. */
    Kind<ImageWriter> KIND = Kind.of("image writer", ImageWriter.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the file name endings that it writes, in lower case and without the dot. */
    List<String> extensions();

    /** Writes an image of any pixel format and leaves the stream open. One image always gives the same bytes. */
    void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics) throws IOException;

    /** Returns what this machine lacks for the writer to work, such as another program, as a message for the user. */
    @API(status = API.Status.EXPERIMENTAL)
    default Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    /** Returns whether the format stores linear floats as they are, so that it can hold a depth pass. */
    default boolean holdsFloats() {
        return false;
    }

    /** Returns whether the file will hold more than 8 bits a sample, so that the picture is best drawn in floats. */
    default boolean isDeep(Settings settings) {
        return holdsFloats();
    }

    /** Returns whether the format changes 8-bit values, so that it cannot hold exact data such as ids. */
    default boolean isLossy() {
        return false;
    }

    /**
     * Returns whether a file shows that this writer made it, and that no other program has saved it since. Only such a
     * file is replaced under a name that the user did not give.
     */
    default boolean wrote(InputStream file) throws IOException {
        return false;
    }
}
