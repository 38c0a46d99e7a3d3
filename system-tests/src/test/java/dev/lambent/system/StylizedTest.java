package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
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
import dev.lambent.surface.Shading;
import dev.lambent.surface.ShadingMode;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Looks that are not physical, on every backend. A ball of radius 2 has the normal's x at 0.05 for each pixel. */
class StylizedTest {
    private record Mode(String name, Function<Shading, Vec3> body) implements ShadingMode {
        @Override
        public Vec3 shade(Shading shading) {
            return body.apply(shading);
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
            .plugins(Plugins.of(Stream.concat(Plugins.discover().all().stream(), Stream.<Plugin>of(QUARTERS, MATCAP))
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
