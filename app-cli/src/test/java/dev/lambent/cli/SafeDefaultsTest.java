package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafeDefaultsTest {
    private static final String QUAD =
            "mtllib a.mtl\nusemtl m\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nf 1/1 2/1 3/1 4/1\n";

    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void aRedPrivatePicture() throws IOException {
        terminal = new Terminal(folder);
        terminal.write("upload/a.obj", QUAD);
        Files.createDirectory(folder.resolve("private"));
        BufferedImage red = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        red.setRGB(0, 0, 0xff0000);
        ImageIO.write(red, "png", folder.resolve("private/photo.png").toFile());
    }

    private void textureIs(String reference) {
        terminal.write("upload/a.mtl", "newmtl m\nKd 1 1 1\nmap_Kd " + reference + "\n");
    }

    private boolean showsRed(String picture) throws IOException {
        int pixel = terminal.picture(picture).getRGB(8, 8);
        return (pixel >> 16 & 0xff) > 2 * (pixel & 0xff);
    }

    private Terminal.Result run(String line) {
        return terminal.run((line + " --size=16x16").split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"relative", "absolute", "link"})
    void aModelStaysInItsFolder(String way) throws IOException {
        Path photo = folder.resolve("private/photo.png");
        if (way.equals("link")) {
            Files.createSymbolicLink(folder.resolve("upload/link.png"), photo);
        }
        textureIs(Map.of("relative", "../private/photo.png", "absolute", photo.toString(), "link", "link.png")
                .get(way));
        assertThat(run("render upload/a.obj").err()).contains("--asset-root");
        assertThat(showsRed("a.png")).isFalse();
        assertThat(terminal.run("info", "upload/a.obj").err()).contains("--asset-root");
        run("batch upload -o out");
        assertThat(showsRed("out/a.obj.png")).isFalse();

        assertThat(run("render upload/a.obj --asset-root .").err()).isEmpty();
        assertThat(showsRed("a.png")).isTrue();
    }

    @Test
    void aNamedSceneReachesAnywhereButWhatItPlacesDoesNot() throws IOException {
        textureIs("../private/photo.png");
        String painted =
                "objects: [{shape: box, material: {model: lambert, diffuse: [1, 1, 1], diffuseMap: {file: ../private/photo.png}}}]";
        terminal.write("scenes/own.yaml", painted);
        assertThat(run("render scenes/own.yaml").err()).isEmpty();
        assertThat(showsRed("own.png")).isTrue();

        terminal.write("top.yaml", "objects: [{file: upload/a.obj}]");
        assertThat(run("render top.yaml").err()).contains("--asset-root");
        assertThat(showsRed("top.png")).isFalse();

        terminal.write("upload/inner.yaml", painted);
        terminal.write("top.yaml", "objects: [{file: upload/inner.yaml}]");
        assertThat(run("render top.yaml").err()).contains("error", "inner.yaml", "--asset-root");
    }

    @Test
    void aSceneThatABatchFindsStaysInTheBatchsFolder() throws IOException {
        textureIs("../private/photo.png");
        terminal.write("upload/deep/near.yaml", "objects: [{file: ../a.obj}]");
        terminal.write(
                "upload/deep/far.yaml",
                "objects: [{shape: box, material: {diffuseMap: {file: ../../private/photo.png}}}]");
        terminal.write("upload/sky.yaml", "render: {environment: ../private/photo.png}\nobjects: [{shape: box}]");
        terminal.write("private/secret.obj", QUAD);
        Files.createSymbolicLink(folder.resolve("upload/door"), folder.resolve("private"));
        Terminal.Result found = run("batch upload -o out");
        assertThat(found.out()).contains("2 drawn", "3 failed");
        assertThat(found.err().lines().filter(line -> line.contains("--asset-root")))
                .hasSize(3);
        assertThat(run("batch upload/sky.yaml -o named").status()).isZero();
        assertThat(run("batch upload -o wide --asset-root .").out()).contains("5 drawn");
    }

    @ParameterizedTest
    @CsvSource({
        "render upload/a.obj, a.png",
        "render upload/a.obj --turntable 2, a.png",
        "sheet upload/a.obj --vary shading, sheet.png"
    })
    void aDefaultNameReplacesOnlyOurOwnPicture(String line, String name) throws IOException {
        textureIs("none.png");
        Path picture = Files.copy(folder.resolve("private/photo.png"), folder.resolve(name));
        assertThat(run(line).err()).contains(name, "did not write", "-o");
        assertThat(picture).hasSameBinaryContentAs(folder.resolve("private/photo.png"));

        Files.delete(picture);
        assertThat(run(line).status()).isZero();
        assertThat(run(line).status()).isZero();

        ImageIO.write(terminal.picture(name), "png", picture.toFile());
        assertThat(run(line).status()).as("once another program has saved it").isEqualTo(1);
        assertThat(run(line + " -o " + name).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"id, jpg", "id, gif", "normal, jpeg"})
    void exactDataRefusesLossyFormats(String pass, String ending) {
        assertThat(run("render upload/a.obj --pass " + pass + " -o x." + ending).err())
                .contains("exact data", "png");
        assertThat(folder.resolve("x." + ending)).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"color, true", "albedo, true", "normal, false", "id, false"})
    void onlyColoursAreMarkedAsSrgb(String pass, boolean marked) throws IOException {
        run("render upload/a.obj --pass " + pass);
        assertThat(Files.readString(folder.resolve("a.png"), StandardCharsets.ISO_8859_1)
                        .contains("sRGB"))
                .isEqualTo(marked);
    }
}
