package dev.lambent.lighting;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The real files beside the checkout. A test that needs one is skipped without it, except in CI. */
final class Corpus {
    private Corpus() {}

    static Path file(String name) {
        Path file = Path.of(System.getenv().getOrDefault("CORPUS", "../../shared/corpus"), name);
        Assumptions.assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "there is no ../shared");
        return file;
    }
}
