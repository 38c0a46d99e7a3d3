package dev.lambent.formats.archive;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.io.Assets;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the model in a ZIP, KMZ or ZAE archive, without unpacking it to a disk. */
public final class ArchiveReader implements ModelReader {
    static final Setting<String> ENTRY =
            Setting.text("entry", "", "File to draw from an archive; by default the largest of the richest format");

    static final List<String> ARCHIVES = List.of("zip", "kmz", "zae");

    @Override
    public String name() {
        return "archive";
    }

    @Override
    public String description() {
        return "The model in a ZIP, KMZ or ZAE archive";
    }

    @Override
    public List<String> extensions() {
        return ARCHIVES;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ENTRY, ReaderSettings.MAX_ARCHIVE_EXPANSION);
    }

    /** One that cannot be listed counts, so that the batch reports it. */
    @Override
    public boolean holdsModel(Path file, List<ModelReader> readers) {
        try {
            return !Candidates.models(new ZipArchive(file), readers).isEmpty();
        } catch (IOException | LambentException unreadable) {
            return true;
        }
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        new Limits(context).checkNesting(context.depth(), Origin.of(file));
        ZipArchive zip = new ZipArchive(file);
        Candidates found = new Candidates(zip, context);
        String entry = found.named(file).orElseGet(() -> found.best(file));
        return context.readModel(file, new Contents(zip, context), entry);
    }

    private record Contents(ZipArchive zip, ReadContext context) implements Assets {
        @Override
        public Optional<byte[]> read(String path) throws IOException {
            return Optional.of(zip.read(path, context));
        }

        @Override
        public Set<String> paths() {
            return zip.names();
        }
    }
}
