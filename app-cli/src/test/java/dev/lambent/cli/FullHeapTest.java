package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullHeapTest {
    /** Counts collections rather than seconds. With Java's own thresholds this scene takes over 40. */
    @Test
    void theLaunchersFlagsEndAHeapThatIsNearlyFull(@TempDir Path folder) throws Exception {
        new Terminal(folder)
                .write(
                        "a.json",
                        "{\"objects\": [" + "{\"shape\": \"box\", \"translate\": [30, 0, 30]},".repeat(100_000) + "]}");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of("src/main/assembly/jvm.options").toAbsolutePath(),
                "-Xmx64m",
                "-Xlog:gc:file=gc.log",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "info",
                "a.json");
        Terminal.Result result = Child.start(java, folder).finish();
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("a.json: not enough memory", "JAVA_OPTS=-Xmx");
        assertThat(Files.readAllLines(folder.resolve("gc.log")))
                .filteredOn(line -> line.contains("Pause Full"))
                .hasSizeBetween(1, 25);
    }
}
