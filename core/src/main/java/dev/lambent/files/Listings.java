package dev.lambent.files;

import dev.lambent.files.virtual.AssetFileSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds names in folders whatever their case. Each folder is listed once in a load. */
final class Listings {
    private final Map<Path, Map<String, Path>> folders = new HashMap<>();
    private final Map<AssetFileSystem, Map<String, Path>> archives = new HashMap<>();

    /** Returns the child of a name, or else where it would be, since some assets cannot be listed. */
    Optional<Path> child(Path folder, String name) {
        Path found = folders.computeIfAbsent(folder, Listings::list).get(loose(name));
        try {
            return Optional.of(found != null ? found : folder.resolve(name));
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** Returns a file of a name in any folder of the archives or the upload that another file is in. A disk is not searched. */
    Optional<Path> packedWith(Path file, String name) {
        return file.getFileSystem() instanceof AssetFileSystem assets
                ? Optional.ofNullable(archives.computeIfAbsent(assets, key -> byName(key.files().stream()))
                                .get(loose(name)))
                        .or(() -> assets.archive().flatMap(outer -> packedWith(outer, name)))
                : Optional.empty();
    }

    private static Map<String, Path> list(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return byName(children);
        } catch (IOException | UncheckedIOException unreadable) {
            return Map.of();
        }
    }

    private static Map<String, Path> byName(Stream<Path> files) {
        return files.collect(Collectors.toMap(
                file -> loose(String.valueOf(file.getFileName())),
                file -> file,
                BinaryOperator.minBy(Comparator.<Path>naturalOrder())));
    }

    /** macOS stores accents apart from their letters, and exporters that write URLs escape spaces. */
    private static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace("%20", " ");
    }
}
