package dev.lambent.files;

import dev.lambent.assembly.Guard;
import dev.lambent.diagnostics.Log;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.pipeline.ReadStage;
import dev.lambent.scene.Scene;
import java.nio.file.Path;
import java.util.List;

/** Reads each file with the plugin for its ending. */
public final class ModelReaders implements ReadStage {
    private static final Log LOG = Log.of(ModelReaders.class);

    /** Creates the stage. */
    public ModelReaders() {}

    @Override
    public Scene read(Path file, ReadContext context) {
        List<ModelReader> readers = context.plugins(ModelReader.KIND);
        NativeFormats.refuseModel(file, readers);
        ModelReader reader = Extensions.choose(file, readers, ModelReader::extensions, "read");
        return LOG.timed(
                () -> "read " + file + " as " + reader.name(),
                () -> Guard.call(reader, () -> Loader.read(file, () -> reader.read(file, context))));
    }
}
