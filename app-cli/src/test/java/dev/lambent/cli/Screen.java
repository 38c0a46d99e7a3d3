package dev.lambent.cli;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lambent.viewing.Visit;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An X server of a test's own, on which {@link Visit} works the viewer. */
final class Screen implements AutoCloseable {
    private final Process server;
    private final String display;

    /** Skips the test where there is no Xvfb, or no Java that can use it, except in CI. */
    Screen() throws IOException {
        boolean possible = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(folder -> new File(folder, "Xvfb").canExecute())
                && Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"));
        assumeTrue(possible || "true".equals(System.getenv("CI")), "needs Xvfb and a Java that is not headless");
        // It picks a free display, and prints the number once it listens.
        server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1200x800x24", "-nolisten", "tcp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display =
                ":" + requireNonNull(server.inputReader(StandardCharsets.UTF_8).readLine(), "Xvfb did not start");
    }

    /** Runs a visit to {@code scene.yaml} in a new JVM. */
    Terminal.Result visit(String name, String scene, Path folder, List<String> jvmFlags, String... flags)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("scene.yaml"), scene);
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1");
        java.command().addAll(jvmFlags);
        java.command()
                .addAll(List.of(Visit.class.getName(), name, "view", "scene.yaml", "--size=600x480", "--simd=off"));
        java.command().addAll(List.of(flags));
        java.environment().keySet().removeIf(key -> key.startsWith("LAMBENT_") || key.endsWith("_OPTIONS"));
        java.environment().put("DISPLAY", display);
        return Child.start(java, folder).finish();
    }

    @Override
    public void close() {
        server.destroy();
    }
}
