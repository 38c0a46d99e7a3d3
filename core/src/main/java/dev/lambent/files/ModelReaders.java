package dev.lambent.files;

import dev.lambent.assembly.Guard;
import dev.lambent.diagnostics.Origin;
import dev.lambent.geometry.Tidying;
import dev.lambent.internal.Log;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.pipeline.ReadStage;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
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
        Scene scene = LOG.timed(
                () -> "read " + file + " as " + reader.name(),
                () -> Guard.call(reader, () -> Loader.read(file, () -> reader.read(file, context))));
        return reader.settings().contains(ReaderSettings.AS_STORED)
                        && !context.settings().get(ReaderSettings.AS_STORED)
                ? LOG.timed(() -> "tidied " + file, () -> tidied(scene, file, context))
                : scene;
    }

    /** What is far away may be what a file's camera looks at, or may be on its way there. */
    private static Scene tidied(Scene scene, Path file, ReadContext context) {
        List<SceneObject> objects =
                scene.camera().isPresent() || context.settings().has(ReaderSettings.TIME)
                        ? scene.objects()
                        : Tidying.withoutStrays(
                                scene.objects(),
                                count -> context.diagnostics()
                                        .warn(Origin.of(file)
                                                .describe("leaving out "
                                                        + (count == 1
                                                                ? "a stray face or point"
                                                                : count + " stray faces or points")
                                                        + " far from the model; the setting "
                                                        + ReaderSettings.AS_STORED.name() + " keeps all")));
        context.monitor().check();
        return scene.toBuilder().objects(Tidying.mended(objects)).build();
    }
}
