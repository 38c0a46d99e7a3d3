package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dispersion, translucency and the near plane in the path tracer. */
class TracedTransmissionTest {
    private static final String LEAF = """
            camera: {position: [0, 0, 5], orthographic: 1}
            objects:
              - shape: plane
                rotate: [90, 0, 0]
                material: {model: pbr, baseColor: 1, specular: 0, diffuseTransmission: 0.75, diffuseTransmissionColor: [0.5, 1, 0]}
            """;

    @TempDir
    Path folder;

    private static double[] means(Image image) {
        return IntStream.range(0, 3)
                .mapToDouble(channel -> Traced.mean(image, channel))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "whitted"})
    void aLeafScattersItsShareOfALampBehindIt(String integrator) throws IOException {
        String lamp = "lights: [{type: directional, direction: [0, 0.6, 0.8], shadows: true}]\n";
        assertThat(means(Traced.render(folder, LEAF + lamp, "paths=4", "integrator=" + integrator)))
                .containsExactly(new double[] {0.3, 0.6, 0}, within(0.01));
    }

    @Test
    void inAFurnaceALeafGivesWhatItReflectsAndWhatItPasses() throws IOException {
        assertThat(means(Traced.render(folder, LEAF + "lights: [{type: ambient, shadows: true}]\n", "paths=64")))
                .containsExactly(new double[] {0.625, 1, 0.25}, within(0.02));
    }

    @Test
    void aSlabShiftsEachColourByItsOwnIndex() throws IOException {
        Image image = Traced.render(folder, """
                camera: {position: [0, 0, 20], orthographic: 0.1}
                background: black
                lights: []
                objects:
                  - shape: box
                    scale: [9, 9, 1]
                    rotate: [0, 45, 0]
                    material: {model: pbr, baseColor: 1, roughness: 0, transmission: 1, thickness: 1, dispersion: 8}
                  - shape: box
                    scale: [0.1, 9, 0.01]
                    translate: [0, 0, -12]
                    material: {model: unlit, color: 1}
                """, "size=40x2", "paths=256");
        for (int channel = 0; channel < 3; channel++) {
            double light = 0;
            double moment = 0;
            for (int pixel = 0; pixel < 80; pixel++) {
                light += image.get(pixel % 40, pixel / 40, channel);
                moment += image.get(pixel % 40, pixel / 40, channel) * (pixel % 40 - 19.5) * 0.05;
            }
            // Through a thickness t the view moves by t sin(i - r) / cos r.
            double inside = Math.asin(Math.sin(Math.PI / 4) / (1.4 + 0.1 * channel));
            assertThat(moment / light).isCloseTo(2 * Math.sin(Math.PI / 4 - inside) / Math.cos(inside), within(0.015));
            assertThat(light / 8).isCloseTo(0.9, within(0.07));
        }
    }

    @Test
    void nothingShowsBeforeTheNearPlane() throws IOException {
        String scene = """
                camera: {position: [0, 0, 5], fov: 60, near: 2}
                objects:
                  - {shape: plane, scale: 9, rotate: [90, 0, 0], translate: [0, 0, 3.1], material: {model: unlit, color: 1}}
                  - {shape: plane, scale: 9, rotate: [90, 0, 0], material: {model: unlit, color: 0.25}}
                """;
        assertThat(Traced.mean(Traced.render(folder, scene, "paths=4"), 0)).isCloseTo(0.25, within(1e-4));
        assertThat(Traced.mean(Traced.render(folder, scene, "pass=depth"), 0)).isCloseTo(5, within(1e-3));
    }

    @Test
    void aMirrorShowsTheSideOfADoubledWallThatFacesIt() throws IOException {
        String scene = """
                camera: {position: [0, 0, 1]}
                lights: []
                objects:
                  - {shape: plane, scale: 9, rotate: [90, 0, 0], material: {model: pbr, baseColor: 1, metallic: 1, roughness: 0}}
                  - {shape: plane, scale: 9, rotate: [90, 0, 0], translate: [0, 0, 2], material: {model: unlit, color: 0}}
                  - {shape: plane, scale: 9, rotate: [-90, 0, 0], translate: [0, 0, 2], material: {model: unlit, color: 0.5}}
                """;
        assertThat(Traced.mean(Traced.render(folder, scene, "paths=4"), 0)).isCloseTo(0.5, within(0.01));
    }
}
