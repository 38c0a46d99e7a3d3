package dev.lambent.files;

import dev.lambent.assembly.Guard;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Log;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.pipeline.ReadStage;
import dev.lambent.scene.Scene;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads each file with the plugin for its ending. */
public final class ModelReaders implements ReadStage {
    private static final Log LOG = Log.of(ModelReaders.class);

    /** Creates the stage. */
    public ModelReaders() {}

    @Override
    public Scene read(Path file, ReadContext context) {
        List<ModelReader> readers = context.plugins(ModelReader.KIND);
        String extension = Extensions.of(file);
        if (readers.stream().noneMatch(candidate -> candidate.extensions().contains(extension))) {
            for (ModelReader other : readers) {
                Optional<String> advice = Guard.call(other, () -> other.adviceFor(extension));
                if (advice.isPresent()) {
                    throw Origin.of(file).error(advice.get());
                }
            }
        }
        ModelReader reader = Extensions.choose(file, readers, ModelReader::extensions, "read");
        return LOG.timed(
                () -> "read " + file + " as " + reader.name(),
                () -> Guard.call(reader, () -> Loader.read(file, () -> reader.read(file, context))));
    }
}
