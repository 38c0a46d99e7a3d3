package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void writePictures() throws IOException {
        terminal = new Terminal(folder);
        BufferedImage picture = new BufferedImage(5, 2, BufferedImage.TYPE_INT_RGB);
        ImageIO.write(picture, "png", folder.resolve("a.png").toFile());
        ImageIO.write(
                picture.getSubimage(0, 0, 4, 2),
                "png",
                folder.resolve("small.png").toFile());
        picture.setRGB(3, 1, 0x101010);
        ImageIO.write(picture, "bmp", folder.resolve("b.bmp").toFile());
    }

    private int status(String line) {
        return terminal.run(line.split(" ")).status();
    }

    @Test
    void theStatusIsOnePastTheThreshold() {
        assertThat(status("compare a.png a.png")).isZero();
        assertThat(status("compare a.png b.bmp")).isEqualTo(1);
        assertThat(status("compare a.png b.bmp --threshold 9.9 --tolerance 15")).isEqualTo(1);
        assertThat(status("compare a.png b.bmp --threshold 10")).isZero();
        assertThat(status("compare a.png b.bmp --tolerance 16")).isZero();
        assertThat(status("compare a.png b.bmp --threshold 101")).isEqualTo(2);
        assertThat(status("compare a.png")).isEqualTo(2);
    }

    @Test
    void aFailureStillPrintsTheFiguresAndWritesTheHeatMap() throws IOException {
        terminal.write("lambent.yaml", "pass: depth");
        assertThat(terminal.run("compare", "a.png", "b.bmp", "--json", "-o", "heat.png")
                        .out())
                .contains("\"match\":false", "\"differingPixels\":1,", "\"max\":16.0", "\"mean\":1.6,");
        assertThat(terminal.picture("heat.png").getRGB(3, 1)).isEqualTo(0xffff5050);
        assertThat(terminal.run("compare", "a.png", "a.png", "--json").out()).contains("\"psnr\":null");
    }

    @Test
    void badInputIsNamed() {
        Terminal.Result sizes = terminal.run("compare", "a.png", "small.png", "--threshold", "100", "--json");
        assertThat(sizes.status()).isEqualTo(1);
        assertThat(sizes.err()).contains("5x2 and 4x2");
        assertThat(sizes.out().strip()).isEqualTo("{\"match\":false,\"sizes\":[\"5x2\",\"4x2\"]}");
        assertThat(terminal.run("compare", "a.png", "none.png").err()).contains("none.png: cannot read");
        assertThat(terminal.run("compare", "a.png", "b.bmp", "-o", "a.png").err())
                .contains("overwrite an input");
        assertThat(terminal.run("compare", "a.png", "a.png", "--max-image-pixels", "9")
                        .err())
                .contains("limit of 9");
    }

    @Test
    void oneRenderMatchesItselfInEveryDeepFormat() {
        terminal.write("s.yaml", Terminal.SCENE);
        status("render s.yaml --size 32x24 -o deep.exr --tonemap neutral");
        status("render s.yaml --size 32x24 -o deep.png --bit-depth 16");
        status("render s.yaml --size 32x24 -o other.exr");
        assertThat(status("compare deep.exr deep.png")).isZero();
        assertThat(terminal.run("compare", "deep.exr", "other.exr").err()).contains("differ by more");
    }
}
