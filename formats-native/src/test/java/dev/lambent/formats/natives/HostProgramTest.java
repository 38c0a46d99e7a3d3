package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
@EnabledOnOs(value = OS.LINUX, disabledReason = "processes are read from /proc")
class HostProgramTest {
    /** Like a Spark executor, has Lambent in a loader of its own and not on its class path. */
    public static final class Host {
        public static void main(String[] arguments) throws Exception {
            List<URL> jars = new ArrayList<>();
            for (String entry : arguments) {
                jars.add(Path.of(entry).toUri().toURL());
            }
            new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                    .loadClass("dev.lambent.formats.natives.HostProgramTest$Task")
                    .getMethod("run")
                    .invoke(null);
        }
    }

    public static final class Task {
        public static void run() {
            DecoderPool pool = new DecoderPool(FaultyWorker.class, 1, Duration.ofMinutes(1));
            long child = FaultyWorker.run(pool, "nothing", Settings.NONE, Monitor.NONE, () -> {});
            FaultyWorker.run(
                    pool,
                    "hang",
                    Settings.of("max-decoder-seconds", "100"),
                    Monitor.NONE,
                    () -> System.out.println(child));
        }
    }

    @Test
    void aChildNeedsNoClassPathWritesNoCoreAndGoesWithAKilledParent(@TempDir Path folder) throws Exception {
        // Longer than a socket's path may be, as on YARN.
        Path temporary = Files.createDirectory(folder.resolve("long name ".repeat(12) + "x"));
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "ulimit -c $(ulimit -H -c); exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                Path.of(Host.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString(),
                Host.class.getName()));
        command.addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        // A child that inherited this would have two collectors, and not start.
        builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
        Process host = builder.start();
        Path child;
        try {
            child = Path.of("/proc", host.inputReader().readLine());
            assertThat(Files.readString(child.resolve("limits"))).containsPattern("Max core file size +0 +0 ");
            assertThat(temporary).isNotEmptyDirectory();
        } finally {
            host.destroyForcibly();
        }
        while (isRunning(child)) {
            Thread.sleep(10);
        }
        assertThat(temporary).isEmptyDirectory();
    }

    /** An orphan stays a zombie where the first process of a container reaps none. */
    private static boolean isRunning(Path process) {
        try {
            return !Files.readString(process.resolve("status")).contains("zombie");
        } catch (IOException gone) {
            return false;
        }
    }
}
