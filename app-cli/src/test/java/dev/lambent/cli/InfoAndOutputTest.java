package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.plugin.Plugins;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfoAndOutputTest {
    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void writeFiles() throws IOException {
        terminal = new Terminal(folder);
        terminal.write("scene.yaml", Terminal.SCENE);
        terminal.write("a.obj", """
                mtllib a.mtl
                v 0 0 0
                v 2 0 0
                v 2 3 0
                v 0 3 -0.5
                vt 0 0
                usemtl one
                f 1/1 2/1 3/1
                usemtl two
                f 1/1 3/1 4/1
                """);
        terminal.write("a.mtl", "newmtl one\nmap_Kd here.png\nnewmtl two\nmap_Kd go\"ne\u001b[2J.png\n");
        ImageIO.write(
                new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("here.png").toFile());
    }

    @Test
    void infoCountsAndNamesTextures() {
        Terminal.Result result = terminal.run("info", "a.obj");
        assertThat(result.status()).isZero();
        assertThat(result.out())
                .contains("objects: 2", "triangles: 2", "bounds: (0, 0, -0.5) to (2, 3, 0)", "materials: 2")
                .contains("with diffuseMap", "here.png: 3x2", "missing: 1", "  go\"ne?[2J.png");
    }

    @Test
    void infoKeepsNamesAsTextInJson() {
        assertThat(terminal.run("info", "a.obj", "--json").out())
                .hasLineCount(1)
                .contains("\"triangles\":2", "\"max\":[2.0,3.0,0.0]", "\"width\":3,\"height\":2")
                .contains("\"missing\":[\"go\\\"ne\\u001B[2J.png\"]");
    }

    @Test
    void infoTellsABrokenTextureFromAMissingOne() {
        terminal.write("here.png", "no picture");
        assertThat(terminal.run("info", "a.obj").out()).contains("here.png: unreadable", "missing: 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "exr"})
    void standardOutputGetsTheBytesOfTheFile(String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProcessContext shell =
                new ProcessContext(new PrintStream(out, false, StandardCharsets.UTF_8), System.err, Map.of(), folder);
        String line = "render scene.yaml --size 16x12 -o -" + (format.equals("png") ? "" : " --format " + format);
        assertThat(new Application(shell, Plugins::discover).run(line.split(" ", -1)))
                .isZero();
        terminal.run("render", "scene.yaml", "--size", "16x12", "-o", "file." + format);
        assertThat(folder.resolve("file." + format)).hasBinaryContent(out.toByteArray());
    }

    @Test
    void aFormatThatCannotApplyIsRefused() {
        assertThat(terminal.run("render", "scene.yaml", "-o", "a.png", "--format", "jpg")
                        .status())
                .isEqualTo(2);
        Terminal.Result unknown = terminal.run("render", "scene.yaml", "-o", "-", "--format", "pgn");
        assertThat(unknown.err()).contains("--format", "png");
        assertThat(unknown.out()).isEmpty();
    }

    @Test
    void infoListsPartsInTheirGroupsAndTheFlagsTakeThoseNames() {
        terminal.write("car.yaml", "objects: [{name: Car/Body, shape: box}, {name: Car/Roof, shape: box}]");
        assertThat(terminal.run("info", "car.yaml").out().lines())
                .containsSequence("parts: 3", "  Car: 24 triangles", "    Body: 12 triangles");
        assertThat(terminal.run("info", "car.yaml", "--json").out())
                .contains("{\"name\":\"Roof\",\"objects\":1,\"triangles\":12,\"parts\":[]}", "\"animations\":[]");
        assertThat(terminal.run("render", "car.yaml", "--hide", "Body", "--hide", "Roof")
                        .err())
                .contains("leave no part");
    }
}
