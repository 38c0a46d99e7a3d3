package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementTest {
    private static final String SCENE = """
            version: 1
            render: {size: [480, 360], samples: %s, tonemap: %s, shading: %s, filter: %s, background: "%s"}
            camera: {position: [1, 2, 5], target: [0, 0.5, 0], fov: 45}
            lights:
              - {type: ambient, intensity: 0.1}
              - {type: directional, direction: [-1, -2, -1], intensity: 0.5}
              - {type: point, position: [2, 3, 2], intensity: 4}
              - {type: point, position: [-2, 2, 1], intensity: 3}
              - {type: spot, position: [0, 5, 0], direction: [0, -1, 0], angle: 60, exponent: 8, intensity: 9}
            materials:
              clay: {model: phong, diffuse: [0.7, 0.4, 0.2], specular: [0.3, 0.3, 0.3], shininess: 30}
              paint: {model: blinn-phong, diffuse: [0.1, 0.3, 0.8], doubleSided: true}
              floor: {model: lambert, diffuse: [1, 1, 1], diffuseMap: {file: waves.png}}
            objects:
              - {shape: plane, material: floor, scale: [5, 1, 5]}
              - {shape: torus, material: clay, rotate: [50, 20, 0], translate: [-0.7, 0.9, 0], scale: [-1, 1, 1]}
              - {shape: box, material: paint, rotate: [0, 30, 0], translate: [0.5, 1.1, 1]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "1, none, phong, nearest, #203040",
        "1, aces, flat, bilinear, transparent",
        "4, neutral, phong, trilinear, #203040",
        "4, neutral, gouraud, trilinear, transparent"
    })
    void theBackendsDrawOnePicture(String samples, String tonemap, String shading, String filter, String background)
            throws IOException {
        writeTexture();
        String scene = SCENE.formatted(samples, tonemap, shading, filter, background);
        int[] software = Studio.render(folder, scene, "software").argb();
        int[] opengl = Studio.render(folder, scene, "opengl").argb();
        assertThat(Arrays.stream(software).distinct().count()).as("colours").isGreaterThan(1000);
        // Each backend picks its own point in a partly covered pixel, so pixels on edges can differ by any amount.
        long differing = IntStream.range(0, software.length)
                .filter(i -> difference(software[i], opengl[i]) > 3)
                .count();
        assertThat(differing).as("pixels more than 3 levels apart").isLessThan(software.length / 100);
    }

    private void writeTexture() throws IOException {
        BufferedImage waves = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < 256; y++) {
            for (int x = 0; x < 256; x++) {
                waves.setRGB(x, y, (x << 16) | (y << 8) | (int) (128 + 100 * Math.sin((x + y) * Math.PI / 16)));
            }
        }
        ImageIO.write(waves, "png", folder.resolve("waves.png").toFile());
    }

    static int difference(int a, int b) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)))
                .max()
                .orElseThrow();
    }
}
