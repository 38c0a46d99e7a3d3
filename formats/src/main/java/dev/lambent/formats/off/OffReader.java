package dev.lambent.formats.off;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.text.WordScanner;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** Reads the faces of an OFF file, with the colours of its vertices or faces. */
public final class OffReader implements ModelReader {
    @Override
    public String name() {
        return "off";
    }

    @Override
    public String description() {
        return "Object File Format, as text";
    }

    @Override
    public List<String> extensions() {
        return List.of("off");
    }

    @Override
    public List<Setting<?>> settings() {
        return Limits.WITH_TIDYING;
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        Limits limits = new Limits(context);
        try (InputStream in = Encodings.open(file, limits.monitor())) {
            OffParser parser = new OffParser(
                    new WordScanner(in, file, new Warnings(context.diagnostics())), Origin.of(file), limits);
            return Scene.builder().origin(Origin.of(file)).add(parser.parse()).build();
        }
    }
}
