package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private final Path folder;
    private final Terminal terminal;

    BatchTest(@TempDir Path folder) {
        this.folder = folder;
        terminal = new Terminal(folder);
    }

    @Test
    void aThumbnailIsWhatRenderDraws() throws IOException {
        terminal.write("in/scene.yaml", Terminal.SCENE + "render: {size: [30, 20]}\n");
        Terminal.Result result = terminal.run("batch", "in", "-o", "out");
        assertThat(result.status()).isZero();
        assertThat(result.out()).startsWith("1 drawn, 0 up to date, 0 failed");
        terminal.run("render", "in/scene.yaml", "--size", "512x512");
        assertThat(folder.resolve("out/scene.yaml.png")).hasSameBinaryContentAs(folder.resolve("scene.png"));
    }

    @Test
    void theStatusShowsAFailure() {
        terminal.write("scene.yaml", Terminal.SCENE);
        Terminal.Result result = terminal.run("batch", "gone.obj", "scene.yaml", "-o", "out", "--size=8x8");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("gone.obj: cannot read: no such file", "1 of 2 failed");
        assertThat(folder.resolve("out/scene.yaml.png")).exists();
    }

    @Test
    void mistakesAreNamed() {
        assertThat(terminal.run("batch", ".").status()).isEqualTo(2);
        assertThat(terminal.run("batch", ".", "-o", "out", "--passes", "colour").err())
                .contains("unknown pass \"colour\"; did you mean \"color\"?");
        assertThat(terminal.run("batch", ".", "-o", "out").err()).contains("no model was found");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aKilledRunIsFinishedByTheNext() throws Exception {
        int models = 150;
        for (int model = 0; model < models; model++) {
            terminal.write("in/" + model + ".yaml", Terminal.SCENE.replace("-1.5", "-1." + model));
        }
        Path record = folder.resolve("out/results.jsonl");
        int recorded = 0;
        for (int kill = 0; kill < 2; kill++) {
            Child child = Child.start(
                    new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "batch",
                            "in",
                            "--output=out",
                            "--size=160x120"),
                    folder);
            while (child.process().isAlive() && drawn(record) < recorded + 5) {
                Thread.sleep(1);
            }
            child.process().destroyForcibly();
            assertThat(child.finish().status()).isGreaterThan(2);
            recorded = drawn(record);
            for (Path picture : pictures("out")) {
                assertThat(terminal.picture("out/" + picture).getWidth()).isEqualTo(160);
            }
        }
        assertThat(terminal.run("batch", "in", "-o", "out", "--size=160x120").out())
                .startsWith((models - recorded) + " drawn, " + recorded + " up to date, 0 failed");
        terminal.run("batch", "in", "-o", "whole", "--size=160x120");
        assertThat(pictures("out"))
                .hasSize(models)
                .allSatisfy(name -> assertThat(folder.resolve("out").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("whole").resolve(name)));
        assertThat(Files.readAllLines(record)).hasSize(drawn(record)).hasSize(models);
        assertThat(folder.resolve("out/.lambent/scratch")).isEmptyDirectory();
    }

    /** Counts the whole lines that say ok. Files that a kill left unrecorded are claimed by a line with an error. */
    private static int drawn(Path file) throws IOException {
        return Files.exists(file)
                ? (int) Pattern.compile("\"status\":\"ok\".*\n")
                        .matcher(Files.readString(file))
                        .results()
                        .count()
                : 0;
    }

    private List<Path> pictures(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.map(Path::getFileName)
                    .filter(file -> file.toString().endsWith(".png"))
                    .toList();
        }
    }
}
