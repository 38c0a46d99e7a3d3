package dev.lambent.files;

import dev.lambent.assembly.Guard;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.internal.Log;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.plugin.Plugin;
import java.util.List;

/** Decodes each image with the plugin that knows its content. */
final class ImageReaders {
    private static final Log LOG = Log.of(ImageReaders.class);

    private ImageReaders() {}

    static Image decode(byte[] data, Origin origin, ReadContext context) {
        List<ImageReader> readers = context.plugins(ImageReader.KIND);
        ImageReader reader = readers.stream()
                .filter(candidate -> Guard.call(candidate, () -> candidate.recognizes(data)))
                .findFirst()
                .orElseThrow(() -> origin.error(whyUnreadable(data, readers)));
        try {
            return LOG.timed(
                    () -> "decoded " + origin + " as " + reader.name(),
                    () -> Guard.call(reader, () -> reader.read(data, origin, context)));
        } catch (OutOfMemoryError full) {
            throw Loader.tooLarge(origin, full);
        }
    }

    private static String whyUnreadable(byte[] data, List<ImageReader> readers) {
        return readers.stream()
                .flatMap(reader -> Guard.call(reader, () -> reader.adviceFor(data)).stream())
                .findFirst()
                .orElseGet(() -> "not an image in a known format: "
                        + String.join(", ", readers.stream().map(Plugin::name).toList()));
    }
}
