package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as releases wrote them still open whole. */
class StoredDataTest {
    private static final Path FIRST = Path.of("src/test/resources/stored/1");

    private final Terminal terminal;
    private final Path folder;

    StoredDataTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        terminal = new Terminal(folder);
        for (String name : List.of("scene.yaml", "part.obj", "lambent.yaml")) {
            terminal.write(name, Files.readString(FIRST.resolve(name)));
        }
    }

    @Test
    void aSceneAndAConfiguration() throws IOException {
        Terminal.Result result = terminal.run("render", "scene.yaml");
        assertThat(result.err()).isEmpty();
        BufferedImage picture = terminal.picture("scene.png");
        assertThat(picture.getWidth()).isEqualTo(40);
        assertThat(picture.getSampleModel().getSampleSize(0)).isEqualTo(16);
        assertThat(picture.getRGB(20, 15)).isEqualTo(0xff00ff00);
        assertThat(picture.getRGB(0, 0)).isEqualTo(0xff0000ff);
    }

    @Test
    void aBatchRecord() throws IOException {
        String old = Files.readString(FIRST.resolve("results.jsonl")).strip();
        terminal.write("out/results.jsonl", old + "\n");
        assertThat(terminal.run("batch", "part.obj", "-o", "out").status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("out/results.jsonl")))
                .hasSize(2)
                .contains(old);
        assertThat(folder.resolve("out/index.html")).content().contains("old.obj.png", "part.obj.png");
    }
}
