package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.Renderer;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the ray tracer learns of a model's albedo, and of its mirror and matte parts. */
class ReflectanceTest {
    /** Has only {@code reflect}. Each of its sharp lobes integrates to its parameter, whatever the view. */
    private static final class Lobes implements ReflectionModel {
        private static final Parameter<Vec3> MATTE = Parameter.color("matte", 0, "Albedo of the matte part");
        private static final Parameter<Scalar> MIRROR = Parameter.number("mirror", 0, "Of the mirror lobe");
        private static final Parameter<Scalar> RETRO = Parameter.number("retro", 0, "Of the lobe toward the eye");
        private static final Parameter<Boolean> PLACED =
                Parameter.flag("placed", false, "Shapes lobes by the position, which no fit can follow");
        private static final int EXPONENT = 5000;

        @Override
        public String name() {
            return "lobes";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(MATTE, MIRROR, RETRO, PLACED);
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            Scalar exponent =
                    surface.get(PLACED) ? surface.point().position().x().add(EXPONENT) : Scalar.of(EXPONENT);
            Scalar lobes = surface.get(MIRROR)
                    .mul(at.rDotV().min(1).pow(exponent))
                    .add(surface.get(RETRO).mul(at.lDotV().saturate().pow(EXPONENT)));
            return surface.get(MATTE).mul(at.nDotL().div(Math.PI)).add(lobes.mul((EXPONENT + 1) / (2 * Math.PI)));
        }
    }

    private static final Renderer RENDERER = Renderer.builder()
            .plugins(Plugins.of(Stream.concat(Plugins.discover().all().stream(), Stream.of(new Lobes()))
                    .toList()))
            .build();

    @TempDir
    Path folder;

    @AfterAll
    static void close() {
        RENDERER.close();
    }

    private Image render(String scene, String integrator, int bounces) throws IOException {
        Settings settings = Settings.of("backend", "raytrace")
                .with("size", "16x16")
                .with("tonemap", "none")
                .with("float-pixels", "true")
                .with("integrator", integrator)
                .with("bounces", Integer.toString(bounces));
        settings = integrator.equals("photon") ? settings.with("photons", "40000") : settings;
        settings = integrator.equals("radiosity") ? settings.with("light-map-texels", "4096") : settings;
        return RENDERER.render(Files.writeString(folder.resolve("scene.yaml"), "version: 1\n" + scene), settings)
                .image();
    }

    /** With two bounces, walls of albedo a that glow with 1 show 1 + a + a² + a³. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path      | lambert, diffuse: 2                                    | 1   | 1
            path      | phong, diffuse: 0.8, specular: 0.5, shininess: 1       | 1   | 1
            path      | phong, diffuse: 0.4, specular: 0.2, shininess: 0       | 0.8 | 1
            path      | blinn-phong, diffuse: 0.9, specular: 0.8, shininess: 8 | 1   | 3
            path      | plastic, color: 1, roughness: 0.2                      | 1   | 1.5
            path      | lobes, matte: 0.9, mirror: 0.6                         | 1   | 2
            path      | lobes, matte: 0.5, mirror: 0.3                         | 0.8 | 1
            path      | lobes, matte: 1.5, mirror: 0.001, placed: true         | 1   | 1
            photon    | lambert, diffuse: 2                                    | 1   | 2
            photon    | lobes, matte: 1.5                                      | 1   | 3
            radiosity | lambert, diffuse: 2                                    | 1   | 2
            """)
    void aClosedRoomGainsNoLight(String integrator, String model, double albedo, double percent) throws IOException {
        String room = """
                camera: {position: [0.1, 0, 0], target: [1, 0.3, 0.2], fov: 90}
                lights: []
                materials: {wall: {model: %s, emission: 1, doubleSided: true}}
                objects: [{shape: box, material: wall}]
                """.formatted(model);
        assertThat(Traced.mean(render(room, integrator, 2), 0))
                .isCloseTo((1 + albedo) * (1 + albedo * albedo), withinPercentage(percent));
    }

    private static String floor(String model) {
        return """
                camera: {position: [0, 9, 9], target: [0, 0, 0], fov: 1}
                lights: [{type: directional, direction: [0, -1, 0]}]
                materials: {floor: {model: %s}, sign: {model: unlit, color: 1}}
                objects:
                  - {shape: plane, material: floor}
                """.formatted(model);
    }

    @Test
    void theHueIsKeptAndDirectLightingAloneIsNotScaled() throws IOException {
        String scene = floor("lambert, diffuse: [2, 0.5, 0]");
        assertThat(Traced.mean(render(scene, "path", 1), 1)).isCloseTo(0.25, within(1e-5));
        assertThat(Traced.mean(render(scene, "path", 0), 1)).isCloseTo(0.5, within(1e-5));
        assertThat(Traced.mean(render(scene, "whitted", 1), 1)).isCloseTo(0.5, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lambert, diffuse: 1",
                "blinn-phong",
                "lobes, matte: 0.5, mirror: 0.5",
                "lobes, matte: 0.5, mirror: 0.5, placed: true"
            })
    void aModelThatConservesEnergyKeepsEveryBit(String model) throws IOException {
        assertThat(render(floor(model), "path", 1).floats())
                .isEqualTo(render(floor(model), "path", 0).floats());
    }

    /** The floor mirrors a sign that is too small to light it. A lobe toward the eye shows nothing of that. */
    @ParameterizedTest
    @CsvSource({"whitted, mirror, 0.7", "photon, mirror, 0.7", "radiosity, mirror, 0.7", "whitted, retro, 0.3"})
    void aModelWithOnlyReflectHasMirrorAndMatteParts(String integrator, String lobe, double expected)
            throws IOException {
        String scene = floor("lobes, matte: 0.3, " + lobe + ": 0.4")
                + "  - {shape: plane, material: sign, scale: 2, rotate: [135, 0, 0], translate: [0, 15, -15]}\n";
        assertThat(Traced.mean(render(scene, integrator, 4), 0)).isCloseTo(expected, within(0.02));
    }
}
