package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Impostors;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads FBX, Collada and 3DS through Assimp, posed at one moment. */
public final class AssimpReader implements ModelReader {
    /** The frames of an animation share their {@link DataFile}, so what hangs on it is imported once for all. */
    private static final Function<DataFile, AtomicReference<Import>> KEPT = AssimpReader::emptyHolder;

    private record Import(ImportedScene scene, Dialect dialect) {}

    @Override
    public String name() {
        return "assimp";
    }

    @Override
    public String description() {
        return "FBX, Collada and 3DS, through a native library";
    }

    @Override
    public List<String> extensions() {
        return List.of("fbx", "dae", "3ds");
    }

    @Override
    public List<Setting<?>> settings() {
        return Allowance.settingsAfter(Stream.<Setting<?>>concat(
                        Stream.of(ReaderSettings.CAMERA, ReaderSettings.ANIMATION, ReaderSettings.TIME),
                        Limits.WITH_TIDYING.stream())
                .toList());
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        AtomicReference<Import> kept =
                context.settings().has(ReaderSettings.TIME) && Files.size(file) <= DataFile.MOST_BYTES
                        ? context.readData(file).parse(KEPT)
                        : new AtomicReference<>();
        Import imported = kept.get();
        if (imported == null) {
            imported = imported(file, context);
            kept.set(imported);
        }
        return new AssimpScene(imported.scene, imported.dialect, file, context).convert();
    }

    private static AtomicReference<Import> emptyHolder(DataFile file) {
        return new AtomicReference<>();
    }

    private static Import imported(Path file, ReadContext context) throws IOException {
        String own = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String ending = own.substring(own.lastIndexOf('.'));
        byte[] data = content(file, ending, context);
        switch (ending) {
            case ".fbx" -> {
                FbxDocument document = new FbxDocument(FbxRecords.read(data, file, new Limits(context)), file);
                ImportedScene scene = decode(data, ending, true, file, context);
                return new Import(scene, new FbxDialect(document, scene));
            }
            case ".dae" -> {
                ColladaDocument document = ColladaDocument.read(data, file, context);
                ColladaMorphs morphs = new ColladaMorphs(document);
                ImportedScene scene;
                try {
                    // A mesh and its targets must keep the same vertices.
                    scene = morphs.restored(decode(morphs.rewritten(data), ending, morphs.isEmpty(), file, context));
                } catch (LambentException refused) {
                    throw document.fault().orElse(refused);
                }
                return new Import(scene, new ColladaDialect(document, scene));
            }
            default -> {
                ImportedScene scene = decode(data, ending, true, file, context);
                return new Import(scene, new ThreeDsDialect(scene));
            }
        }
    }

    /** Returns a binary file as it is, and a text file as UTF-8. */
    private static byte[] content(Path file, String ending, ReadContext context) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
        }
        Optional<String> impostor = start.isBlank() && Files.size(file) == start.length()
                ? Optional.of("the file is empty, so it may be cut short")
                : Impostors.describe(start);
        if (impostor.isPresent()) {
            throw Origin.of(file).error(impostor.get());
        }
        if (ending.equals(".3ds") || start.startsWith(FbxRecords.BINARY)) {
            return Files.readAllBytes(file);
        }
        try (InputStream in = Encodings.open(file, context.monitor())) {
            return in.readAllBytes();
        }
    }

    /** Assimp never learns where the file is, so whatever else it asks for is relative to it. */
    private static ImportedScene decode(byte[] data, String ending, boolean weld, Path file, ReadContext context) {
        Origin origin = Origin.of(file);
        Function<String, Optional<byte[]>> files =
                asked -> context.resolve(file, asked, origin).map(AssimpReader::bytes);
        Job job = new Job(
                Job.Kind.ASSIMP,
                ByteBuffer.wrap(data),
                out -> out.text("model" + ending).integer(weld ? 1 : 0),
                files,
                0);
        return DecoderPool.decode(job, ImportedScene::read, origin, context);
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw Origin.of(file).error("cannot read: " + LambentException.reason(failure), failure);
        }
    }
}
