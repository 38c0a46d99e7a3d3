package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final String HIDDEN =
            "{model: phong, diffuse: [0.2, 0.3, 0.4], specular: [0.5, 0.5, 0.25], shininess: 70}";

    private final Path folder;
    private final Terminal terminal;

    FitCommandTest(@TempDir Path folder) {
        this.folder = folder;
        terminal = new Terminal(folder);
        terminal.write("one.yaml", "objects: [{shape: sphere, material: " + HIDDEN + "}]");
        terminal.write(
                "two.yaml",
                "objects: [{shape: box, material: {model: lambert, diffuse: 0.25}}, {shape: sphere, material: " + HIDDEN
                        + "}]");
    }

    private String fit(String arguments) {
        Terminal.Result result = terminal.run(("fit " + arguments).split(" "));
        assertThat(result.err()).isEmpty();
        return result.out();
    }

    @Test
    void modelsAreRankedAndPrintedAsAScenesMaterials() throws IOException {
        String out = fit("one.yaml --model lambert,phong --model blinn-phong -o fit.png");
        assertThat(out)
                .containsSubsequence(
                        "# error: RMS of", "phong: " + HIDDEN + "  # error 0.0000", "blinn-phong: ", "lambert: ");
        terminal.write("fitted.yaml", out + "objects: [{shape: sphere, material: phong}]");
        terminal.run("render", "one.yaml", "--size", "32x32");
        terminal.run("render", "fitted.yaml", "--size", "32x32");
        assertThat(folder.resolve("fitted.png")).hasSameBinaryContentAs(folder.resolve("one.png"));

        // Three columns of 260 pixels and rows of 282. The point is in the highlight, which lambert lacks.
        BufferedImage sheet = terminal.picture("fit.png");
        assertThat(sheet.getRGB(260 + 96, 96))
                .isEqualTo(sheet.getRGB(96, 96))
                .isNotEqualTo(sheet.getRGB(260 + 96, 564 + 96));
        assertThat(sheet.getRGB(520 + 96, 96)).isNotEqualTo(sheet.getRGB(520 + 96, 564 + 96));
    }

    @Test
    void valuesAreFixedAndBoundedInTheModelsThatHaveThem() {
        assertThat(fit("two.yaml --object 2 --model phong,lambert --set specular=0.125 --bound shininess=:20 --json"))
                .containsIgnoringWhitespaces(
                        "\"model\":\"phong\",\"specular\":0.125,", "\"shininess\":20}", "\"model\":\"lambert\"");
    }

    @Test
    void aTableAndAMeasuredFileAreTargets() throws IOException {
        terminal.write("a.csv", "theta_i,phi_i,theta_o,phi_o,brdf\n10,0,20,180,0.1\n50,0,30,90,0.1\n");
        assertThat(fit("a.csv --model lambert -o a.png"))
                .contains("diffuse: [0.3142, 0.3142, 0.3142]", "over 2 samples");
        assertThat(terminal.picture("a.png").getWidth()).isEqualTo(776);
        ByteBuffer merl = ByteBuffer.allocate(36)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(1)
                .putInt(1)
                .putInt(1);
        Files.write(
                folder.resolve("a.binary"),
                merl.putDouble(150).putDouble(150).putDouble(150).array());
        assertThat(fit("a.binary --model lambert")).contains("diffuse: [0.3142, 0.3613, 0.5215]");
    }

    @Test
    void nestedMaterialsAreFittedByTheirPaths() {
        terminal.write(
                "coated.yaml",
                "objects: [{shape: box, material: {model: coat, roughness: 0.25, base: {model: oren-nayar, sigma: 0.5}}}]");
        String out = fit("coated.yaml --model coat --set base=oren-nayar --set tint=1");
        assertThat(out).contains("base: \"oren-nayar\"", "roughness: 0.25,", "error 0.0000");
        assertThat(Double.parseDouble(out.replaceFirst("(?s).*base\\.sigma: ([\\d.]+).*", "$1")))
                .isCloseTo(0.5, within(5e-4));
        terminal.write("fitted.yaml", out + "objects: [{shape: box, material: coat}]");
        assertThat(terminal.run("info", "fitted.yaml").status()).isZero();
    }

    @Test
    void theThreadsChangeNothing() {
        assertThat(fit("one.yaml --model cook-torrance --json --threads 1"))
                .isEqualTo(fit("one.yaml --model cook-torrance --json --threads 3"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two.yaml --model phong|1|several materials; choose one with --object, from 1 to 2",
                "two.yaml --model phong --object 3|1|there is no object 3",
                "one.yaml --model phonk|1|did you mean \"phong\"?",
                "one.yaml --model lambert --set shininess=3|1|has a parameter \"shininess\"",
                "one.yaml --model lambert --set size=3x3|2|which size is not",
                "one.yaml --model phong --bound shininess=3|2|takes KEY=LOW:HIGH",
                "one.yaml --model phong --bound shinyness=3:4|1|did you mean \"shininess\"?",
                "one.yaml --model phong --bound shininess=4:3|1|no room",
                "absent.bsdf --model phong|1|absent.bsdf: cannot read"
            })
    void mistakesAreNamed(String arguments, int status, String message) {
        Terminal.Result result = terminal.run(("fit " + arguments).split(" "));
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(status);
    }
}
