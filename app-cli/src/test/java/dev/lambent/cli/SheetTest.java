package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.output.Output;
import dev.lambent.surface.ShadingMode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
    private static final int CAPTION = 26;
    private static final int GAP = 4;

    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
        terminal.write("s.yaml", Terminal.SCENE);
        terminal.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    }

    private BufferedImage sheet(String arguments) throws IOException {
        Terminal.Result result = terminal.run(("sheet " + arguments).split(" ", -1));
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        return terminal.picture("sheet.png");
    }

    private static int[] pixels(BufferedImage picture, int x, int y, int width, int height) {
        return picture.getRGB(x, y, width, height, null, 0, width);
    }

    @Test
    void eachCellIsWhatRenderDraws() throws IOException {
        BufferedImage sheet =
                sheet("m.obj --size 80x60 --vary diffuse=[1,0,0],#00ff00,0.5 --vary draw=solid,wireframe");
        List<String> colors = List.of("1,0,0", "#00ff00", "0.5");
        int left = sheet.getWidth() - 3 * (80 + GAP) + GAP;
        Set<Integer> heads = new HashSet<>();
        for (int i = 0; i < 6; i++) {
            terminal.run(
                    "render",
                    "m.obj",
                    "--size",
                    "80x60",
                    "--set",
                    "material.diffuse=" + colors.get(i % 3),
                    "--draw",
                    i < 3 ? "solid" : "wireframe");
            int x = left + i % 3 * (80 + GAP);
            int y = CAPTION + i / 3 * (60 + GAP);
            assertThat(pixels(sheet, x, y, 80, 60)).isEqualTo(pixels(terminal.picture("m.png"), 0, 0, 80, 60));
            heads.add(Arrays.hashCode(pixels(sheet, x, 0, 80, CAPTION)));
            heads.add(Arrays.hashCode(pixels(sheet, 0, y, left, 60)));
        }
        assertThat(heads).hasSize(3 + 2);
    }

    @Test
    void aCellThatFailsLeavesTheRest() throws IOException {
        Terminal.Result result = terminal.run("sheet", "m.obj", "--size", "40x30", "--vary", "model=chalk,unlit");
        terminal.run("render", "m.obj", "--size", "40x30", "--model", "unlit");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("model: chalk: ", "1 of 2 cells failed");
        assertThat(pixels(terminal.picture("sheet.png"), 40 + GAP, 0, 40, 30))
                .isEqualTo(pixels(terminal.picture("m.png"), 0, 0, 40, 30));
    }

    @Test
    void aNameAloneTakesEveryPluginOrWord() throws IOException {
        long modes =
                terminal.plugins.stream().filter(ShadingMode.class::isInstance).count();
        BufferedImage sheet = sheet("s.yaml --size 20x10 --vary doubleSided --vary shading");
        assertThat((long) sheet.getHeight()).isEqualTo(CAPTION + modes * (10 + GAP) - GAP);
        assertThat(sheet("s.yaml --size 20x10 --vary doubleSided").getWidth()).isEqualTo(2 * 20 + GAP);
        assertThat(sheet("s.yaml --size 20x10 --vary pass --columns 1").getHeight())
                .isEqualTo((1
                                + (int) terminal.plugins.stream()
                                        .filter(Output.class::isInstance)
                                        .count())
                        * (10 + CAPTION));
    }

    @Test
    void cellsShrinkAndKeepTheirShape() throws IOException {
        BufferedImage sheet = sheet("s.yaml --vary samples=1,4");
        assertThat(sheet.getWidth()).isEqualTo(2 * 512 + GAP);
        assertThat(sheet.getHeight()).isEqualTo(384 + CAPTION);
    }

    @Test
    void aStereoPairGetsRoomForBothEyes() throws IOException {
        assertThat(sheet("s.yaml --size 20x10 --vary stereo=off,side-by-side").getWidth())
                .isEqualTo(2 * 40 + GAP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --size 9x9 | 2 | give --vary once
            --vary draw --vary draw | 2 | different names
            --vary shadng | 1 | did you mean "shading"
            --vary samples | 2 | needs values
            --vary samples=1,,2 | 2 | needs values
            --vary samples=1,many | 2 | --vary samples: samples must be
            --vary size=1x1 | 2 | the same size
            --vary draw --vary term --columns 2 | 2 | --columns needs a single
            --vary model=chalk | 1 | chalk
            --vary light.size=1 | 1 | no light of this scene has
            --vary draw --size 20000x20000 | 1 | a smaller --size
            """)
    void badRequestsSayWhy(String arguments, int status, String message) {
        Terminal.Result result = terminal.run(("sheet s.yaml " + arguments).split(" ", -1));
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(status);
    }
}
