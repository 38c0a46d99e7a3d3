package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the packaged modules on the module path, as the launchers do. */
class PackagedIT {
    private final Path folder;
    private final Session files;

    PackagedIT(@TempDir Path folder) {
        this.folder = folder;
        files = new Session(folder);
        files.write("scene.yaml", Session.SCENE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--backend=software --simd=on", "--backend=opengl"})
    void aRenderPrintsNothing(String flags) throws Exception {
        Session.Result result = run(("render scene.yaml --size=40x30 --tonemap=none " + flags).split(" ", -1));
        assumeFalse(
                result.err().contains("--backend software") && !"true".equals(System.getenv("CI")),
                "needs OpenGL: " + result.err());
        assertThat(result).isEqualTo(new Session.Result(0, "", ""));
        BufferedImage picture = files.picture("scene.png");
        assertThat(picture.getRGB(10, 15)).isEqualTo(0xffff0000);
        assertThat(picture.getRGB(30, 15)).isEqualTo(0xff0000ff);
    }

    @Test
    void itKnowsItsVersion() throws Exception {
        assertThat(run("--version").out().lines()).containsExactly("lambent " + System.getProperty("version"));
    }

    @Test
    void logsReachStandardError() throws Exception {
        Session.Result result = run("render", "scene.yaml", "--size=8x8", "--verbose");
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("lambent: debug: "));
    }

    @Test
    void runningOutOfMemoryIsOneLine() throws Exception {
        Session.Result result = run("render", "scene.yaml", "--size=16000x16000");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("memory").hasLineCount(1);
    }

    @Test
    void bothPathsFindTheSamePlugins() throws Exception {
        assertThat(run("plugins", "list", "--json")).isEqualTo(files.run("plugins", "list", "--json"));
    }

    private Session.Result run(String... arguments) throws IOException, InterruptedException {
        Path lib = Path.of(System.getProperty("layout"), "lib");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + lib.resolve("jvm.options"),
                "-Xmx256m",
                "--module-path=" + lib,
                "--class-path",
                lib.resolve("natives") + "/*",
                "--module=dev.lambent.cli/dev.lambent.cli.Main");
        java.command().addAll(List.of(arguments));
        java.environment().keySet().removeIf(name -> name.startsWith("LAMBENT_") || name.endsWith("_OPTIONS"));
        return Child.start(java, folder).finish();
    }
}
