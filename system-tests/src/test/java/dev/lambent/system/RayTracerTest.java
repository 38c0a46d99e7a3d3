package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ray tracer as a backend: beside the rasteriser, and under its settings. */
class RayTracerTest {
    private static final String SCENE = """
            camera: {position: [0, 2, 5], target: [0, 0.6, 0], fov: 35}
            background: [0.1, 0.2, 0.3]
            fog: {color: 0.5, start: 3, end: 20}
            lights:
              - {type: ambient, intensity: 0.1}
              - {type: point, position: [2, 3, 2], intensity: 9}
              - {type: area, position: [-1, 4, 1], edges: [[2, 0, 0], [0, 0, 1]], intensity: 6}
            materials:
              ball: {%s}
              floor: {model: lambert, diffuseMap: {type: gradient}}
            objects:
              - {shape: sphere, material: ball, scale: [1, 0.7, -0.8], rotate: [0, 20, 30], translate: [0, 0.9, 0]}
              - {shape: plane, material: floor, scale: 3}
            """;
    private static final String PLAIN = SCENE.formatted("model: pbr, roughness: 0.4");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model: blinn-phong, emission: 0.1",
                "model: oren-nayar, opacity: 0.5, doubleSided: true",
                "model: cook-torrance, heightMap: {type: noise, scale: 3}, relief: bump",
                "model: pbr, metallic: 1, roughness: 0.4, anisotropy: 0.8, clearcoat: 1, clearcoatRoughness: 0.3",
                "model: unlit, color: [0.2, 0.9, 0.4]"
            })
    void directLightIsTheRasterisers(String material) throws IOException {
        String scene = SCENE.formatted(material);
        Image drawn = Traced.render(folder, scene, "samples=1", "size=24x18", "backend=software");
        Image traced = Traced.render(folder, scene, "samples=1", "size=24x18", "bounces=0", "paths=1024");
        assertThat(Traced.distance(drawn, traced)).isLessThan(0.01 * Traced.mean(drawn, 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pass=depth",
                "pass=normal",
                "pass=id",
                "pass=albedo",
                "projection=orthographic",
                "stereo=side-by-side"
            })
    void viewsAndDataAreTheRasterisers(String setting) throws IOException {
        Image drawn = Traced.render(folder, PLAIN, "samples=1", setting, "backend=software");
        Image traced = Traced.render(folder, PLAIN, "samples=1", setting, "bounces=0", "paths=128");
        float[] expected = drawn.floats();
        float[] found = traced.floats();
        assertThat(found).hasSameSizeAs(expected);
        double allowed = setting.startsWith("pass") ? 2e-3 : 0.02;
        // A pixel's centre may lie on an edge.
        assertThat(IntStream.range(0, found.length)
                        .filter(i -> Math.abs(found[i] - expected[i]) > allowed)
                        .count())
                .isLessThanOrEqualTo(found.length / 200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "whitted", "photon"})
    void threadsChangeNoBitButTheSeedDoes(String integrator) throws IOException {
        String scene = SCENE.formatted("model: pbr, roughness: 0, transmission: 1, thickness: 1");
        BiFunction<Integer, Integer, float[]> picture = (threads, seed) -> assertDoesNotThrow(() -> Traced.render(
                        folder,
                        scene,
                        "integrator=" + integrator,
                        "size=50x40",
                        "paths=9",
                        "photons=9000",
                        "threads=" + threads,
                        "seed=" + seed)
                .floats());
        float[] alone = picture.apply(1, 0);
        assertThat(picture.apply(3, 0)).isEqualTo(alone);
        assertThat(picture.apply(3, 1)).isNotEqualTo(alone);
    }

    @Test
    void aLensBlursAsTheRasterisersDoes() throws IOException {
        Image drawn = Traced.render(folder, PLAIN, "aperture=0.8", "focus=3", "lens-samples=64", "backend=software");
        Image traced = Traced.render(folder, PLAIN, "aperture=0.8", "focus=3", "bounces=0", "paths=256");
        Image sharp = Traced.render(folder, PLAIN, "bounces=0", "paths=256");
        assertThat(Traced.distance(drawn, traced)).isLessThan(Traced.distance(drawn, sharp) / 4);
    }

    @Test
    void aTransparentBackgroundLeavesStraightAlpha() throws IOException {
        Image image = Traced.render(folder, """
                camera: {position: [0, 5, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 5}
                background: transparent
                lights: [{type: ambient}]
                materials: {veil: {model: lambert, diffuse: 0.6, opacity: 0.25}}
                objects: [{shape: plane, material: veil}]
                """);
        assertThat(Traced.mean(image, 0)).isCloseTo(0.6, within(1e-4));
        assertThat(Traced.mean(image, 3)).isCloseTo(0.25, within(1e-4));
    }

    @Test
    void aMisspeltIntegratorIsRefused() {
        assertThatThrownBy(() -> Traced.render(folder, PLAIN, "integrator=paht"))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("did you mean \"path\"");
    }

    @ParameterizedTest
    @CsvSource({"samples, 4, 128", "samples, 20, 20", "paths, 3, 3", "time-limit, 1e-9, 1"})
    void settingsChooseTheNumberOfPaths(String name, String value, String paths) throws IOException {
        Path file = Files.writeString(folder.resolve("scene.yaml"), "version: 1\n" + PLAIN);
        Settings settings =
                Settings.of("backend", "raytrace").with("size", "4x4").with(name, value);
        assertThat(Studio.RENDERER.render(file, settings).details()).containsEntry("paths", paths);
    }

    @Test
    void progressOnlyGrowsAndCanCancel() throws IOException {
        Scene scene = Studio.RENDERER.load(Files.writeString(folder.resolve("scene.yaml"), "version: 1\n" + PLAIN));
        Settings settings = Settings.of("backend", "raytrace")
                .with("size", "40x40")
                .with("integrator", "photon")
                .with("photons", "5000");
        List<Double> reported = new ArrayList<>();
        Studio.RENDERER.render(scene, settings, reported::add);
        assertThat(reported)
                .isSortedAccordingTo(Comparator.comparingLong(fraction -> Math.round(1e9 * fraction)))
                .hasSizeGreaterThan(8);
        assertThat(reported.get(reported.size() - 1)).isCloseTo(1, within(1e-9));

        Monitor halfway = new Monitor() {
            private volatile boolean cancelled;

            @Override
            public void progress(double fraction) {
                cancelled |= fraction > 0.5;
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        assertThatThrownBy(() -> Studio.RENDERER.render(scene, settings, halfway))
                .isInstanceOf(CancellationException.class);
    }

    /** A model that has only the formula of another. */
    private record FormulaOf(ReflectionModel model) implements ReflectionModel {
        @Override
        public String name() {
            return "formula";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return model.parameters();
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return model.reflect(surface, at);
        }

        @Override
        public Vec3 multipleScattering(Surface surface) {
            return model.multipleScattering(surface);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.3", "0.15", "0.4, roughnessMap: ramp.png"})
    void aModelWithOnlyReflectConvergesToTheSamePictureAlmostAsFast(String roughness) throws IOException {
        Plugins builtIn = Studio.RENDERER.plugins();
        Studio.RENDERER.save(Image.ofSrgb(2, 1, new int[] {0xff808080, -1}), folder.resolve("ramp.png"));
        List<Plugin> plugins = new ArrayList<>(builtIn.all());
        plugins.add(new FormulaOf(builtIn.find(ReflectionModel.KIND, "pbr").orElseThrow()));
        Path file = Files.writeString(folder.resolve("scene.yaml"), """
                version: 1
                render: {backend: raytrace, size: [16, 16], samples: 1, tonemap: none}
                camera: {position: [0, 0, 4], target: [0, 0, 0], fov: 20}
                lights: [{type: environment}]
                materials: {ball: {model: pbr, metallic: 1, roughness: %s}}
                objects: [{shape: sphere, material: ball}]
                """.formatted(roughness));
        try (Renderer renderer = Renderer.builder().plugins(Plugins.of(plugins)).build()) {
            BiFunction<String, Integer, Image> picture = (model, paths) -> renderer.render(
                            file,
                            Settings.of("model", model)
                                    .with("paths", paths.toString())
                                    .with("float-pixels", "true"))
                    .image();
            Image truth = picture.apply("pbr", 1024);
            assertThat(Traced.distance(picture.apply("formula", 2048), truth)).isLessThan(0.02 * Traced.mean(truth, 0));
            assertThat(Traced.distance(picture.apply("formula", 16), truth))
                    .isLessThan(1.3 * Traced.distance(picture.apply("pbr", 16), truth));
        }
    }
}
