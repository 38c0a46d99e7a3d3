package dev.lambent.cli;

import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A third party's plugin: it has settings of its own, and does what a test asks when it reads a file. */
record ProbeReader(List<Setting<?>> settings, Consumer<ReadContext> action) implements ModelReader {
    @Override
    public String name() {
        return "probe";
    }

    @Override
    public String description() {
        return "Says \"h\u00e9\"";
    }

    @Override
    public List<String> extensions() {
        return List.of("probe");
    }

    @Override
    public Scene read(Path file, ReadContext context) {
        action.accept(context);
        return context.readModel(file.resolveSibling("scene.yaml"));
    }
}
