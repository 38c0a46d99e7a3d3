package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BakeCommandTest {
    @TempDir
    Path folder;

    private Terminal terminal() {
        Terminal terminal = new Terminal(folder);
        terminal.write("scene.yaml", Terminal.SCENE + "render: {size: 40x30, backend: software, tonemap: none}\n");
        return terminal;
    }

    @Test
    void aBakedFolderCanBeMovedAndDrawn() throws IOException {
        Terminal terminal = terminal();
        assertThat(terminal.run("bake", "scene.yaml", "-o", "out", "--light-map-texels", "512"))
                .isEqualTo(new Terminal.Result(0, "", ""));
        Files.move(folder.resolve("out"), folder.resolve("moved"));
        assertThat(folder.resolve("moved/scene.yaml")).content().contains("lights: []");
        assertThat(terminal.run("render", "moved/scene.yaml", "-o", "a.png").status())
                .isZero();
        assertThat(terminal.picture("a.png").getRGB(10, 15)).isEqualTo(0xffff0000);
        assertThat(terminal.picture("a.png").getRGB(30, 15)).isEqualTo(0xff0000ff);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-o .|1|this input would be overwritten",
                "-o scene.yaml|1|this is not a folder",
                "-o no/out|1|there is no folder",
                "-o out --backend software|1|the software backend cannot bake",
                "-o out --pass depth|1|only light can be baked",
                "-o out --light-map-paths 0|2|light-map-paths must be",
                "--verbose|2|--output"
            })
    void whatCannotBeBakedIsRefused(String options, int status, String message) {
        Terminal.Result result = terminal().run(("bake scene.yaml " + options).split(" "));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theBarOnlyMovesForwardAndClearsItself() {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        try (ProgressBar bar = new ProgressBar(new PrintStream(shown, true, StandardCharsets.UTF_8), "a")) {
            bar.progress(0.25);
            bar.progress(0.252);
            bar.progress(0.1);
        }
        String line = "a [" + "#".repeat(10) + " ".repeat(30) + "] 25%";
        assertThat(shown.toString(StandardCharsets.UTF_8)).isEqualTo(line + "\r" + " ".repeat(line.length()) + "\r");
    }

    @Test
    void aLogGetsALineOfProgressNowAndThen() {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        AtomicLong clock = new AtomicLong();
        ProgressLines lines =
                new ProgressLines(new PrintStream(shown, true, StandardCharsets.UTF_8), "baking", clock::get);
        for (int second = 0; second <= 32; second += 2) {
            clock.set(second * 1_000_000_000L);
            lines.progress(second / 32.0);
        }
        assertThat(shown.toString(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "lambent: baking: 18% after 6 s",
                        "lambent: baking: 50% after 16 s", "lambent: baking: 81% after 26 s");
    }
}
