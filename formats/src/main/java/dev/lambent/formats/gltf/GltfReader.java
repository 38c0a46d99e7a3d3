package dev.lambent.formats.gltf;

import dev.lambent.formats.image.NativeFormats;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Warnings;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads glTF 2.0, as JSON or as GLB, posed at one moment. */
public final class GltfReader implements ModelReader {
    @Override
    public String name() {
        return "gltf";
    }

    @Override
    public String description() {
        return "glTF 2.0, GLB and VRM";
    }

    @Override
    public List<String> extensions() {
        return List.of("gltf", "glb", "vrm");
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Selection.SETTINGS.stream(), Limits.WITH_TIDYING.stream())
                .toList();
    }

    @Override
    public Optional<String> adviceFor(String extension) {
        return NativeFormats.adviceForModel(extension);
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        Warnings warnings = new Warnings(context.diagnostics());
        Container container = Container.read(file, new Limits(context), warnings);
        GltfDocument document = new GltfDocument(container.json(), file, context, warnings);
        GltfExtensions.check(document);
        return new SceneConversion(document, new GltfBuffers(document, container.binary())).convert();
    }
}
