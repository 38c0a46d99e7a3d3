package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Material;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measured materials and luminaires on every backend. */
class MeasuredDataTest {
    /** A narrow view straight down on the origin, from where the light at (1, 1, 0) is 45° off. */
    private static final String FLOOR = """
            render: {size: [8, 8], tonemap: none, float-pixels: true}
            camera: {position: [0, 4, 0], up: [0, 0, 1], fov: 0.1}
            """;

    @TempDir
    Path folder;

    private void writeLuminaire() throws IOException {
        // At 45° from the axis it has 1 candela in the plane of 0°, and 3 in that of 180°.
        Files.writeString(folder.resolve("lamp.ies"), "TILT=NONE\n1 -1 1 2 2 1 2 0 0 0 1 1 1\n0 90\n0 180\n2 0\n2 4\n");
    }

    @ParameterizedTest
    @CsvSource({
        "software, point",
        "opengl, point",
        "raytrace, point",
        "software, spot",
        "opengl, spot",
        "raytrace, spot"
    })
    void aLuminaireLightsAMerlFloor(String backend, String type) throws IOException {
        writeLuminaire();
        // The BRDF in red is a tenth of the fractional index of the difference angle, which is 22.5°.
        ByteBuffer merl = ByteBuffer.allocate(12 + 24 * 8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(1)
                .putInt(8)
                .putInt(1);
        IntStream.range(0, 24).forEach(bin -> merl.putDouble(150 * (bin % 8)));
        Files.write(folder.resolve("ramp.binary"), merl.array());
        Image image =
                Studio.render(folder, FLOOR + """
                lights: [{type: %s, position: [1, 1, 0], ies: lamp.ies}]
                objects: [{shape: plane, material: {model: measured, file: ramp.binary}}]
                """.formatted(type.equals("spot") ? "spot, angle: 80" : type), backend);
        assertThat(Traced.mean(image, 0)).isCloseTo(0.15 * 3 * Math.sqrt(0.5) / 2, withinPercentage(0.5));
    }

    @Test
    void photonsCarryALuminairesLight() throws IOException {
        writeLuminaire();
        // The light shines only down, so the ceiling has only what the floor reflects.
        String room = """
                camera: {position: [-1, 1, 0], target: [-1, 2, 0], up: [0, 0, 1], fov: 60}
                lights: [{type: point, position: [0, 1, 0], ies: lamp.ies}]
                objects:
                  - {shape: plane, scale: 2, material: {model: lambert}}
                  - {shape: plane, scale: 2, rotate: [180, 0, 0], translate: [0, 2, 0], material: {model: lambert}}
                """;
        double paths = Traced.mean(Traced.render(folder, room), 0);
        assertThat(paths).isGreaterThan(0.02);
        assertThat(Traced.mean(Traced.render(folder, room, "integrator=photon", "photons=20000"), 0))
                .isCloseTo(paths, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aRealFileIsDrawnAsItIsProbed(String backend) throws IOException {
        Path file = Path.of(
                System.getenv().getOrDefault("CORPUS", "../../shared/corpus"), "measured/cc_ibiza_sunset_rgb.bsdf");
        Assumptions.assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "there is no ../shared");
        Files.copy(file, folder.resolve("film.bsdf"));
        Image image = Studio.render(folder, FLOOR.replace("[0, 4, 0]", "[2, 4, 0]") + """
                lights: [{type: directional, direction: [1, -1, 0.3]}]
                objects: [{shape: plane, material: {model: measured, file: film.bsdf}}]
                """, backend);
        Color probed = ModelProbe.of(Material.of("measured").with("file", DataFile.read(file)))
                .reflect(Vector3.UP, new Vector3(-1, 1, -0.3), new Vector3(2, 4, 0));
        assertThat(Traced.mean(image, 0)).isCloseTo(Math.PI * probed.red(), withinPercentage(0.5));
    }
}
