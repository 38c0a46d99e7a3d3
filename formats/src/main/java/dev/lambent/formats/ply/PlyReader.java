package dev.lambent.formats.ply;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Name;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Reads the faces, strips, edges or points of a PLY file, with their colours or textures. */
public final class PlyReader implements ModelReader {
    @Override
    public String name() {
        return "ply";
    }

    @Override
    public String description() {
        return "PLY, text and binary";
    }

    @Override
    public List<String> extensions() {
        return List.of("ply");
    }

    @Override
    public List<Setting<?>> settings() {
        return Limits.WITH_TIDYING;
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        Warnings warnings = new Warnings(context.diagnostics());
        Limits limits = new Limits(context);
        Origin origin = Origin.of(file);
        try (InputStream in = new BufferedInputStream(Encodings.open(file, limits.monitor()))) {
            PlyHeader header = new PlyHeader(in, file, warnings);
            PlyMeshes meshes = new PlyMeshes(new PlyContent(header, limits, origin, warnings), origin, warnings);
            IntFunction<Optional<Image>> textures = number -> number < 0 || number >= header.textures.size()
                    ? Optional.empty()
                    : new Name(header.textures.get(number), origin).texture(file, context, warnings);
            return Scene.builder()
                    .origin(origin)
                    .objects(meshes.objects(textures, limits))
                    .build();
        }
    }
}
