package dev.lambent.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's modules, found beside this one, so that a new module cannot escape the rules. */
final class Modules {
    private static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    private Modules() {}

    static List<String> names() {
        try (Stream<Path> folders = Files.list(ROOT)) {
            return folders.filter(folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new java.io.UncheckedIOException(failure);
        }
    }

    static Path classes(String module) {
        return ROOT.resolve(module).resolve("target/classes");
    }
}
