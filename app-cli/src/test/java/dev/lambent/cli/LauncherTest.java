package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout, with stand-ins for Java and Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class LauncherTest {
    /** Like Maven, it keeps what earlier builds left. */
    private static final String MAVEN = """
            echo noise
            echo build >>builds
            sleep "${BUILD_SECONDS:-0}"
            [ ! -e core/src/main/Broken.java ] || exit 1
            mkdir -p core/target/launcher app-cli/target/launcher/lambent/lib
            cp core/src/main/* core/target/launcher
            cp core/target/launcher/* app-cli/target/launcher/lambent/lib
            """;

    /** It prints its arguments, and writes an archive when asked to. */
    private static final String JAVA = """
            printf '%s\\n' "$@"
            case "$*" in *-Xshare:dump* | *AOTCacheOutput*)
                echo dump >>"${0%/*}/dumps"
                for flag; do
                    case $flag in -XX:SharedArchiveFile=* | -XX:AOTCacheOutput=*) echo classes >"${flag#*=}" ;; esac
                done
            esac
            exit "${STATUS:-0}"
            """;

    private final Path folder;
    private final Path root;
    private final Terminal files;
    private final ProcessBuilder launcher;

    LauncherTest(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        root = folder.resolve("my checkout");
        files = new Terminal(folder);
        for (String name : List.of("pom.xml", "core/pom.xml", "core/src/main/A.java", "core/src/main/B.java")) {
            files.write("my checkout/" + name, "");
        }
        script("my checkout/lambent", Files.readString(Path.of("../lambent")));
        script("tools/mvn", "#!/bin/sh\n" + MAVEN);
        script("my jdk/bin/java", "#!/bin/sh\n" + JAVA);
        files.write("my jdk/release", "JAVA_VERSION=\"17.0.2\"\n");
        Path link = Files.createSymbolicLink(folder.resolve("tools/link"), Path.of("../my checkout/lambent"));

        launcher = new ProcessBuilder(link.toString(), "render", "a b.obj");
        launcher.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
        launcher.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    }

    @Test
    void itBuildsOnceAndPassesEverythingOn() throws Exception {
        assertThat(run().out()).doesNotContain("noise");
        launcher.environment().putAll(Map.of("JAVA_OPTS", "-Xmx1g *", "STATUS", "2"));
        Terminal.Result second = run();
        assertThat(second.out().lines())
                .startsWith("@" + root.resolve("target/launcher/lib/jvm.options"))
                .containsSequence("-Xmx1g", "*", "--class-path")
                .endsWith("render", "a b.obj");
        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aTracedPictureIsALongRun() throws Exception {
        String link = launcher.command().get(0);
        assertThat(run().out()).contains("short-run.options").doesNotContain("HugePages");
        launcher.command(link, "render", "a.obj", "--backend", "raytrace");
        assertThat(run().out()).contains("long-run.options").doesNotContain("short-run.options");
    }

    @Test
    void onlyARenderWithoutPluginJarsLeavesTheModulePath() throws Exception {
        String link = launcher.command().get(0);
        Terminal.Result plain = run();
        assertThat(plain.out()).doesNotContain("--module");
        for (String line : List.of("bench a.obj", "render a.obj --plugins=p", "render --config c.yaml a.obj")) {
            launcher.command(Stream.concat(Stream.of(link), Stream.of(line.split(" ", -1)))
                    .toList());
            assertThat(run().out()).contains("--module-path");
        }
        assertThat(archive(run())).isNotEqualTo(archive(plain));
        launcher.command(link, "render", "a.obj").environment().put("LAMBENT_PLUGINS", "p");
        assertThat(run().out()).contains("--module-path");
        launcher.environment().remove("LAMBENT_PLUGINS");
        files.write("lambent.yaml", "plugins: p");
        assertThat(run().out()).doesNotContain("--module-path");
        files.write("config/lambent/config.yaml", "plugins: p");
        assertThat(run().out()).contains("--module-path");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "elsewhere Java's file names do not follow the locale")
    void javaGetsALocaleThatCanSpellAnyName() throws Exception {
        script("my jdk/bin/java", "#!/bin/sh\nlocale charmap 2>&1\n");
        for (Map<String, String> locale : List.of(
                Map.<String, String>of(),
                Map.of("LANG", "C"),
                Map.of("LC_ALL", "POSIX", "LANG", "C.UTF-8"),
                Map.of("LANG", "xx_XX.UTF-8"),
                Map.of("LANG", "C.UTF-8", "LC_TIME", "xx_XX.UTF-8"))) {
            launcher.environment().keySet().removeIf(name -> name.equals("LANG") || name.startsWith("LC_"));
            launcher.environment().putAll(locale);
            assertThat(run().out().lines()).as("%s", locale).containsExactly("UTF-8");
        }
    }

    @Test
    void aWorkingLocaleOfAnotherEncodingStays() throws Exception {
        script("tools/locale", "#!/bin/sh\necho EUC-JP\n");
        script("my jdk/bin/java", "#!/bin/sh\necho \"${LC_ALL:-unset}\"\n");
        launcher.environment().remove("LC_ALL");
        assertThat(run().out().lines()).containsExactly("unset");
    }

    @Test
    void aChangedSourceOrPomRebuilds() throws Exception {
        for (String name : List.of("core/src/main/A.java", "core/pom.xml", "pom.xml")) {
            run();
            age();
            Files.writeString(root.resolve(name), "changed");
        }
        run();
        assertThat(builds()).isEqualTo(4);
    }

    @Test
    void nothingOfADeletedSourceSurvives() throws Exception {
        run();
        age();
        Files.delete(root.resolve("core/src/main/B.java"));
        run();
        assertThat(root.resolve("target/launcher/lib").toFile().list()).containsExactly("A.java");
    }

    @Test
    void aFailedBuildNeverRunsTheOldOne() throws Exception {
        run();
        age();
        files.write("my checkout/core/src/main/Broken.java", "");
        for (Terminal.Result result : List.of(run(), run())) {
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).contains("noise", "the build failed");
        }
    }

    @Test
    void twoAtOnceShareOneBuild() throws Exception {
        launcher.environment().put("BUILD_SECONDS", "1");
        for (Child child : List.of(Child.start(launcher, folder), Child.start(launcher, folder))) {
            assertThat(child.finish().out()).contains("a b.obj");
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void theLockOfADeadProcessIsTakenOver() throws Exception {
        Child dead = Child.start(new ProcessBuilder("true"), folder);
        dead.finish();
        Path work = Files.createDirectories(root.resolve("target/launcher"));
        Files.createSymbolicLink(
                work.resolve("lock"), Path.of(Long.toString(dead.process().pid())));
        assertThat(run().out()).contains("a b.obj");
    }

    @Test
    void anOldOrMissingJavaIsExplained() throws Exception {
        files.write("my jdk/release", "JAVA_VERSION=\"1.8.0_402\"\n");
        assertThat(run().err()).contains("is Java 1.8.0_402; install a JDK 17");
        launcher.environment().put("JAVA_HOME", folder.toString());
        assertThat(run().err()).contains("has no bin/java");
    }

    @Test
    void anArchiveIsMadeOnceForEachBuildAndJdk() throws Exception {
        run();
        assertThat(archive(run())).hasContent("classes");
        assertThat(dumps()).isEqualTo(1);
        files.write("my jdk/release", "JAVA_VERSION=\"25.0.1\"\nJAVA_VERSION_DATE=\"2025-10-21\"\n");
        assertThat(run().out()).containsPattern("-XX:AOTCache=.*/25.0.1.jsa").doesNotContain("SharedArchiveFile");
        age();
        Files.writeString(root.resolve("pom.xml"), "changed");
        run();
        assertThat(dumps()).isEqualTo(3);
    }

    @Test
    void aFailedRehearsalIsSilentAndLeavesNoArchiveInUse() throws Exception {
        launcher.environment().put("STATUS", "1");
        assertThat(run().err().lines()).containsExactly("lambent: building...");
        launcher.environment().remove("STATUS");
        assertThat(run().out()).contains("a b.obj").doesNotContain("SharedArchiveFile");
    }

    @Test
    void aDistributionKeepsItsArchiveInTheUsersCacheOrDoesWithout() throws Exception {
        script("unpacked/bin/lambent", Files.readString(Path.of("../lambent")));
        files.write("unpacked/lib/jvm.options", "");
        launcher.command(folder.resolve("unpacked/bin/lambent").toString());
        launcher.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        assertThat(archive(run())).startsWith(folder.resolve("cache/lambent"));
        launcher.environment().put("XDG_CACHE_HOME", root.resolve("pom.xml").toString());
        Terminal.Result result = run();
        assertThat(result.out())
                .contains("--module=dev.lambent.cli/dev.lambent.cli.Main")
                .doesNotContain("SharedArchiveFile");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void theUsersCollectorReplacesOurs() throws Exception {
        launcher.environment().put("JAVA_OPTS", "-XX:+UseG1GC");
        assertThat(run().out().lines()).containsSequence("-XX:-UseParallelGC", "-XX:+UseG1GC");
    }

    private static Path archive(Terminal.Result result) {
        String flag = "-XX:SharedArchiveFile=";
        return Path.of(result.out()
                .lines()
                .filter(line -> line.startsWith(flag))
                .findFirst()
                .orElseThrow()
                .substring(flag.length()));
    }

    private int dumps() throws IOException {
        return Files.readAllLines(folder.resolve("my jdk/bin/dumps")).size();
    }

    private Terminal.Result run() throws IOException, InterruptedException {
        return Child.start(launcher, folder).finish();
    }

    private int builds() throws IOException {
        return Files.readAllLines(root.resolve("builds")).size();
    }

    /** Moves the checkout into the past, so that the next change is newer however coarse the file system's clock. */
    private void age() throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                Files.setLastModifiedTime(path, FileTime.fromMillis(1_000_000_000_000L));
            }
        }
    }

    private void script(String name, String text) throws IOException {
        files.write(name, text);
        Files.setPosixFilePermissions(folder.resolve(name), PosixFilePermissions.fromString("rwx------"));
    }
}
