package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The ZIP archive that a 3MF file is. */
final class Archive {
    private Archive() {}

    /** Refuses an archive whose parts claim more than the heap, since Assimp would allocate that outside it. */
    static void checkSize(Path file) throws IOException {
        try (ZipFile zip = open(file)) {
            double bytes =
                    zip.stream().mapToDouble(ZipEntry::getSize).map(Math::abs).sum();
            Limits.checkMemory((long) bytes, Origin.of(file));
        }
    }

    /** Returns a part, such as {@code /3D/Textures/a.png}. Part names ignore letter case. */
    static Optional<byte[]> part(Path file, String name) {
        String wanted = name.replaceFirst("^/", "");
        try (ZipFile zip = open(file)) {
            Optional<? extends ZipEntry> entry = zip.stream()
                    .filter(own -> own.getName().equalsIgnoreCase(wanted))
                    .findFirst();
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            try (InputStream in = zip.getInputStream(entry.get())) {
                return Optional.of(
                        in.readNBytes((int) Math.max(0, Math.min(entry.get().getSize(), Integer.MAX_VALUE))));
            }
        } catch (IOException failure) {
            throw Origin.of(file).error("cannot read " + name + ": " + LambentException.reason(failure), failure);
        }
    }

    /** Names not marked as UTF-8 are taken as Latin-1, so that one in an old code page does not spoil the archive. */
    private static ZipFile open(Path file) throws IOException {
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
        Path copy = Files.createTempFile("lambent", ".zip");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                Files.copy(file, out);
            }
            return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            Files.deleteIfExists(copy);
            throw failure;
        }
    }
}
