package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenPbrScenesTest {
    private static final String HEAD = "camera: {position: [0, 0, 5], target: [0, 0, 0], orthographic: 1.4}\n";

    @TempDir
    Path folder;

    private void write(String name, String inputs) throws IOException {
        Files.writeString(
                folder.resolve(name),
                "<materialx><open_pbr_surface>" + inputs.replaceAll("(\\w+)=([^ ]+)", "<input name='$1' value='$2'/>")
                        + "</open_pbr_surface></materialx>");
    }

    private Image draw(String backend, String scene) throws IOException {
        try {
            return Traced.render(folder, HEAD + scene, "backend=" + backend);
        } catch (LambentException failure) {
            Studio.skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            software | base_metalness=0.5 coat_weight=1 fuzz_weight=1 thin_film_weight=1
            opengl   | base_metalness=0.5 coat_weight=1 fuzz_weight=1 thin_film_weight=1
            raytrace | base_metalness=0.5 coat_weight=1 fuzz_weight=1 thin_film_weight=1
            software | transmission_weight=1 specular_roughness=0
            raytrace | transmission_weight=1 specular_roughness=0
            raytrace | transmission_weight=1 specular_roughness=0 geometry_thin_walled=true
            """)
    void aWhiteSphereVanishesInAFurnace(String backend, String inputs) throws IOException {
        write("white.mtlx", "base_color=1,1,1 " + inputs);
        BufferedImage white = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        white.setRGB(0, 0, 2, 1, new int[] {-1, -1}, 0, 2);
        ImageIO.write(white, "png", folder.resolve("white.png").toFile());
        Image image = draw(
                backend,
                "background: environment\nlights: [{type: environment, file: white.png}]\nobjects: [{shape: sphere, material: white.mtlx}]");
        for (int channel = 0; channel < 3; channel++) {
            assertThat(Traced.mean(image, channel)).isCloseTo(1, within(0.02));
        }
    }

    @Test
    void aSheetReflectsAtBothFacesAndPassesItsColour() throws IOException {
        write(
                "pane.mtlx",
                "transmission_weight=1 specular_roughness=0 geometry_thin_walled=true transmission_color=0.5,0.5,0.5");
        Image image = draw(
                "software",
                "background: [1, 1, 1]\nlights: []\nobjects: [{shape: plane, rotate: [90, 0, 0], material: pane.mtlx}]");
        assertThat(Traced.mean(image, 0)).isCloseTo(0.5 * 0.96 / 1.04, within(0.004));
    }

    @Test
    void aFileServesAsANamedAndAsANestedMaterial() throws IOException {
        write("lamp.mtlx", "emission_luminance=0.8");
        Image image = draw("software", """
                lights: []
                materials: {lamp: lamp.mtlx}
                objects: [{shape: sphere, material: {model: mix, first: lamp, second: lamp.mtlx, second.emission: 0.2}}]""");
        assertThat(Traced.mean(image, 0)).isCloseTo(0.5, within(0.004));
    }
}
