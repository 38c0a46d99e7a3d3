package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lends a check an empty folder, and the context that Lambent gives to readers. */
final class Sandbox {
    private static final String EXTENSION = "conformance";

    /** What runs inside. */
    interface Work {
        void run(Path folder, ReadContext context) throws IOException;
    }

    private Sandbox() {}

    static void run(Subject subject, Work work) {
        try {
            Path folder = Files.createTempDirectory("lambent-check");
            try {
                work.run(folder, context(subject, Files.createFile(folder.resolve("empty." + EXTENSION))));
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static ReadContext context(Subject subject, Path file) {
        List<ReadContext> given = new ArrayList<>();
        try (Renderer renderer = subject.renderer(new Catcher(given::add))) {
            renderer.load(file);
        }
        return given.get(0);
    }

    private record Catcher(Consumer<ReadContext> receiver) implements ModelReader {
        @Override
        public String name() {
            return EXTENSION;
        }

        @Override
        public List<String> extensions() {
            return List.of(EXTENSION);
        }

        @Override
        public Scene read(Path file, ReadContext context) {
            receiver.accept(context);
            return Scene.builder().build();
        }
    }
}
