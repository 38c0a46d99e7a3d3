package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads 3MF: the core, materials, production and beam lattice specifications, and the projects of slicers. */
public final class ThreeMfReader implements ModelReader {
    @Override
    public String name() {
        return "3mf";
    }

    @Override
    public String description() {
        return "3MF with materials, beam lattices and slicers' painted colours";
    }

    @Override
    public List<String> extensions() {
        return List.of("3mf");
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Limits.WITH_TIDYING.stream(), Stream.of(ReaderSettings.MAX_ARCHIVE_EXPANSION))
                .toList();
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        return Scene.builder()
                .origin(Origin.of(file))
                .objects(new Build(new OpcPackage(file, context)).objects())
                .build();
    }
}
