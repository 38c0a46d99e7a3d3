package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.conformance.Conformance;
import dev.lambent.conformance.Outcome;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Shading;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Looks that are not physical, on every backend. A ball of radius 2 has the normal's x at 0.05 for each pixel. */
class StylizedTest {
    private record Mode(String name, Function<Shading, Vec3> body) implements ShadingMode {
        @Override
        public Vec3 shade(Shading shading) {
            return body.apply(shading);
        }
    }

    /** Half Lambert: (1 + N·L) / 4 reaches all round a ball, and reflects all of even light. */
    private static final class Wrapped implements ReflectionModel {
        @Override
        public String name() {
            return "wrapped";
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Vec3.all(at.signedNDotL().add(1).max(0).div(4 * Math.PI));
        }

        @Override
        public boolean wraps() {
            return true;
        }
    }

    private static final Mode QUARTERS = new Mode(
            "quarters",
            shading -> shading.perPixel(shading::light)
                    .map(light -> light.mul(4).add(0.5).floor().div(4)));
    private static final Mode MATCAP = new Mode(
            "matcap",
            shading -> shading.perPixel(point -> Vec3.all(point.normal()
                    .dot(Vec3.of(0, 1, 0).cross(point.view()))
                    .mul(0.5)
                    .add(0.5))));
    private static final Renderer RENDERER = Renderer.builder()
            .plugins(Plugins.of(
                    Stream.concat(Plugins.discover().all().stream(), Stream.<Plugin>of(QUARTERS, MATCAP, new Wrapped()))
                            .toList()))
            .build();
    private static final Light FROM_THE_RIGHT = Light.of("directional").with("direction", -1, 0, 0);

    @AfterAll
    static void close() {
        RENDERER.close();
    }

    private static SceneObject ball(Material material) {
        return Sets.placed(Shapes.sphere(), material, 2, 0, 0, 0);
    }

    /** Takes a rasteriser, or one of the ray tracer's integrators. */
    private static Image render(String method, Scene.Builder scene) {
        Settings settings = Studio.BACKENDS.contains(method)
                ? Settings.of("backend", method)
                : Settings.of("backend", "raytrace").with("integrator", method).with("paths", "16");
        settings = method.equals("photon") ? settings.with("photons", "4000") : settings;
        settings = method.equals("radiosity") ? settings.with("light-map-texels", "4096") : settings;
        try {
            return RENDERER.render(
                            scene.build(),
                            settings.with("size", Sets.SIDE + "x" + Sets.SIDE)
                                    .with("samples", "1")
                                    .with("tonemap", "none"))
                    .image();
        } catch (LambentException failure) {
            Studio.skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "path", "whitted", "photon"})
    void bandsAreOfTheSumOfLightsAfterShadows(String method) {
        Image image = render(
                method,
                Sets.dark(
                                Sets.head(),
                                ball(Sets.WHITE.with("shading", "quarters")),
                                Sets.placed(Shapes.box(), Sets.glow(0, 0, 0), 1, 4, 1.5, 1))
                        .add(FROM_THE_RIGHT.with("shadows", true).with("intensity", 0.8))
                        .add(Light.of("ambient").with("intensity", 0.2)));
        for (int x : new int[] {-10, 2, 5, 8, 12, 15}) {
            double light = 0.2 + 0.8 * Math.max(0, 0.05 * x);
            assertThat(Sets.at(image, x, -2, 0)).isCloseTo(Math.round(4 * light) / 4.0, Sets.ONE_LEVEL);
        }
        assertThat(Sets.at(image, 12, 10, 0)).as("in the box's shadow").isCloseTo(0.25, Sets.ONE_LEVEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "path", "whitted", "photon", "radiosity"})
    void aMatcapIgnoresTheLights(String method) {
        Image image = render(
                method,
                Sets.dark(Sets.head(), ball(Sets.WHITE.with("shading", "matcap")))
                        .add(FROM_THE_RIGHT));
        for (int x : new int[] {-12, 0, 16}) {
            assertThat(Sets.at(image, x, 0, 0)).isCloseTo(0.5 + 0.025 * x, Sets.ONE_LEVEL);
        }
    }

    /** A small lamp at a distance of 1,000 gives the same light as the directional one. */
    private static List<Light> lampsToTheRight() {
        return List.of(
                FROM_THE_RIGHT,
                Light.of("point").with("position", 1000, 0, 0).with("intensity", 1e6),
                Light.of("area")
                        .with("position", 1000, 0, 0)
                        .with("edges", 0, 0, 40, 0, 40, 0)
                        .with("intensity", Math.PI * 1e6 / 1600));
    }

    @ParameterizedTest
    @CsvSource({
        "software, phong",
        "software, gouraud",
        "opengl, phong",
        "path, phong",
        "whitted, phong",
        "photon, phong",
        "radiosity, phong"
    })
    void lightWrapsPastTheTerminatorUnlessAnotherObjectHidesIt(String method, String shading) {
        for (Light lamp : lampsToTheRight()) {
            Image image = render(
                    method,
                    Sets.dark(
                                    Sets.head(),
                                    ball(Material.of("wrapped").with("shading", shading)),
                                    Sets.placed(Shapes.box(), Sets.glow(0, 0, 0), 1.5, 7, 2, 1))
                            .add(lamp.with("shadows", true)));
            for (int x : new int[] {-16, -8, -2, -1, 0, 1, 2, 3, 8, 16}) {
                assertThat(Sets.at(image, x, -2, 0))
                        .as("%s at %d", lamp.type(), x)
                        .isCloseTo((1 + 0.05 * x) / 4, Sets.ONE_LEVEL);
            }
            assertThat(Sets.at(image, 8, 12, 0)).as(lamp.type()).isCloseTo(0, Sets.ONE_LEVEL);
            assertThat(Sets.at(image, -8, 12, 0)).as(lamp.type()).isCloseTo(0, Sets.ONE_LEVEL);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "path", "whitted"})
    void theWholeSkyLightsASurfaceThatWraps(String method) {
        Light sky = Light.of("environment").with("file", Image.ofGray(2, 1, new float[] {0.5f, 0.5f}));
        Image image = render(
                method,
                Sets.dark(Sets.head(), Sets.card(Material.of("wrapped"), 9, 0, 0, 0))
                        .add(sky));
        assertThat(Traced.mean(image, 0)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void theChecksCountLightThatWraps() {
        List<Outcome> outcomes = Conformance.of(new Wrapped(), RENDERER.plugins()).checks().stream()
                .filter(check -> !check.name().endsWith("opengl"))
                .map(check -> check.run())
                .toList();
        assertThat(outcomes).noneMatch(outcome -> outcome.status() == Outcome.Status.FAILED);
        assertThat(outcomes)
                .extracting(Outcome::detail)
                .contains("1.00 at 0, 1.00 at 30, 1.00 at 60, 1.00 at 80, 1.00 at 88 degrees from the normal");
    }

    @Test
    void aMirrorShowsTheMode() {
        Material mirror = Material.of("metal").with("color", 1).with("roughness", 0);
        SceneObject behindTheEye = Sets.placed(Shapes.sphere(), Sets.WHITE.with("shading", "matcap"), 2, 0, 0, 20);
        Image image = render("whitted", Sets.dark(Sets.head(), Sets.card(mirror, 3, 0, 0, 0), behindTheEye));
        assertThat(Sets.at(image, 10, 0, 0)).isCloseTo(0.25, within(0.01));
    }

    /** Walls that glow with 0.5 give 0.3 directly, which is rounded to 0.25. The rest of the series is 0.5 × 0.6² / 0.4. */
    @Test
    void bouncedLightIsAddedToTheBands() {
        Material wall = Material.of("lambert")
                .with("diffuse", 0.6)
                .with("emission", 0.5)
                .with("doubleSided", true)
                .with("shading", "quarters");
        Image image = RENDERER.render(
                        Sets.dark(Sets.head(), Sets.placed(Shapes.sphere(), wall, 20, 0, 0, 0))
                                .build(),
                        Settings.of("backend", "raytrace")
                                .with("size", "8x8")
                                .with("tonemap", "none")
                                .with("float-pixels", "true"))
                .image();
        assertThat(Traced.mean(image, 0)).isCloseTo(0.5 + 0.25 + 0.45, within(0.015));
    }
}
