package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.light.LightSource;
import dev.lambent.light.Receiver;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.LightProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.surface.Environment;
import dev.lambent.surface.ReflectionModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentLightTest {
    private static final Light FURNACE = Light.of("environment").with("file", Skies.panorama(8, direction -> 1));
    private static final Material WHITE = Material.of("lambert").with("diffuse", 1);
    private static final Material MIRROR = Material.of("metal").with("color", 1).with("roughness", 0);
    private static final Vector3 SLOPE = new Vector3(0.2, 0.5, -0.7);

    private static double seen(LightProbe probe, Vector3 normal, Vector3 view) {
        return probe.radiance(Vector3.ZERO, normal, view).red();
    }

    private static double gradient(Vector3 direction) {
        return 1 + direction.dot(SLOPE);
    }

    /** An environment of 1 that needs no tables, to test a model's own shortcut. */
    private static final class Uniform implements LightSource, Environment {
        @Override
        public String name() {
            return "uniform";
        }

        @Override
        public Vec3 illuminate(Arguments light, Receiver receiver) {
            return receiver.reflectEnvironment(this).orElseThrow();
        }

        @Override
        public Vec3 diffuse(Vec3 normal) {
            return Vec3.ONE;
        }

        @Override
        public Vec3 specular(Vec3 direction, Scalar roughness) {
            return Vec3.ONE;
        }
    }

    private static LightProbe shortcut(Material material) {
        Plugin model = PLUGINS.get(
                ReflectionModel.KIND, material.type(), material.values().origin());
        return LightProbe.of(Light.of("uniform"), material, Plugins.of(List.of(model, new Uniform())));
    }

    @Test
    void whiteLambertVanishesInAFurnace() {
        for (LightProbe probe : List.of(LightProbe.of(FURNACE, WHITE, PLUGINS), ReflectOnly.probe(FURNACE, WHITE))) {
            for (Vector3 normal : Skies.sphere(100)) {
                assertThat(seen(probe, normal, NORMAL)).isCloseTo(1, within(0.01));
                assertThat(seen(probe, normal.mul(-1), NORMAL.mul(-1))).isCloseTo(1, within(0.01));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.3, 0.6})
    void integratingAWhiteMetalCreatesNoLight(double roughness) {
        LightProbe probe = ReflectOnly.probe(FURNACE, MIRROR.with("roughness", roughness));
        for (Vector3 normal : Skies.sphere(100)) {
            assertThat(seen(probe, normal, NORMAL)).isBetween(0.75, 1.01);
        }
    }

    @Property(tries = 15, seed = "3")
    void whitePbrReflectsExactlyAllLight(
            @ForAll @DoubleRange(max = 1) double metallic,
            @ForAll @DoubleRange(max = 1) double roughness,
            @ForAll @DoubleRange(max = 90) double angle) {
        Material white = Material.of("pbr")
                .with("baseColor", 1)
                .with("metallic", metallic)
                .with("roughness", roughness);
        assertThat(seen(shortcut(white), NORMAL, at(angle, 0))).isCloseTo(1, within(0.002));
    }

    static Stream<Material> shortcuts() {
        return Stream.of(
                Material.of("matte"),
                Material.of("oren-nayar").with("sigma", 40),
                Material.of("phong").with("diffuse", 0).with("shininess", 1),
                Material.of("phong").with("diffuse", 0).with("shininess", 30),
                Material.of("blinn-phong").with("diffuse", 0).with("shininess", 4),
                Material.of("blinn-phong").with("diffuse", 0).with("shininess", 60),
                Material.of("plastic").with("color", 0).with("roughness", 0.5));
    }

    @ParameterizedTest
    @MethodSource("shortcuts")
    void aShortcutReflectsAsMuchAsItsModel(Material material) {
        LightProbe probe = shortcut(material);
        ModelProbe model = ModelProbe.of(material, PLUGINS);
        Image sky = Skies.panorama(96, direction -> 1);
        assertThat(Skies.meanError(
                        Skies.sphere(8),
                        normal -> seen(probe, normal, NORMAL),
                        normal -> Skies.integrate(sky, model, normal, NORMAL)))
                .isLessThan(0.05);
    }

    static Stream<Material> bareModels() {
        return Stream.of(
                Material.of("minnaert"),
                Material.of("cook-torrance").with("roughness", 0.1),
                MIRROR.with("roughness", 0.25));
    }

    @ParameterizedTest
    @MethodSource("bareModels")
    void reflectAloneIsIntegratedUnderASmallSun(Material material) {
        Vector3 sun = at(50, 70);
        Image sky = Skies.panorama(256, direction -> direction.dot(sun) > Angles.cos(1.5) ? 2000 : gradient(direction));
        LightProbe probe = ReflectOnly.probe(Light.of("environment").with("file", sky), material);
        ModelProbe model = ReflectOnly.model(material);
        List<Vector3> normals = new ArrayList<>(Skies.sphere(12));
        // Through the sun's highlight, which is at 25 degrees.
        List.of(25, 27, 30, 35).forEach(angle -> normals.add(at(angle, 70)));
        assertThat(Skies.meanError(
                        normals,
                        normal -> seen(probe, normal, NORMAL),
                        normal -> Skies.integrate(sky, model, normal, NORMAL)))
                .isLessThan(0.03);
    }

    @Test
    void aMirrorShowsTheImageTurnedAboutY() {
        Light light = Light.of("environment").with("file", Skies.panorama(128, EnvironmentLightTest::gradient));
        LightProbe probe = LightProbe.of(light.with("rotation", 90), MIRROR, PLUGINS);
        for (Vector3 d : Skies.sphere(30)) {
            // A quarter turn about +Y takes +Z to +X.
            assertThat(seen(probe, d, d)).isCloseTo(gradient(new Vector3(-d.z(), d.y(), d.x())), within(0.005));
        }
    }

    @Test
    void aCubeMapLightsAsItsFormulaSays() {
        List<BiFunction<Double, Double, Vector3>> faces = List.of(
                (s, t) -> new Vector3(0.5, 0.5 - t, 0.5 - s), (s, t) -> new Vector3(-0.5, 0.5 - t, s - 0.5),
                (s, t) -> new Vector3(s - 0.5, 0.5, t - 0.5), (s, t) -> new Vector3(s - 0.5, -0.5, 0.5 - t),
                (s, t) -> new Vector3(s - 0.5, 0.5 - t, 0.5), (s, t) -> new Vector3(0.5 - s, 0.5 - t, -0.5));
        List<Image> cube = faces.stream()
                .map(face -> Skies.image(32, 32, face, EnvironmentLightTest::gradient))
                .toList();
        for (List<Image> images : List.of(cube, List.of(Skies.panorama(128, EnvironmentLightTest::gradient)))) {
            Light light = Light.of("environment").with("file", new Value.Images(images));
            LightProbe matte = LightProbe.of(light, WHITE, PLUGINS);
            LightProbe behind = LightProbe.of(
                    Light.of("backdrop").withValues(light.values()),
                    WHITE,
                    Plugins.of(List.of(new Lambert(), new Backdrop())));
            for (Vector3 half : Skies.sphere(30)) {
                for (Vector3 d : List.of(half, half.mul(-1))) {
                    // The cosine lobe keeps two thirds of a linear gradient.
                    assertThat(seen(matte, d, d)).isCloseTo(1 + d.dot(SLOPE) * 2 / 3, within(0.01));
                    assertThat(seen(behind, d, d)).isCloseTo(gradient(d), within(0.015));
                }
            }
        }
    }

    /** Shows the environment's background along the normal. */
    private static final class Backdrop implements LightSource {
        private final LightSource environment = new EnvironmentLight();

        @Override
        public String name() {
            return "backdrop";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return environment.parameters();
        }

        @Override
        public Vec3 illuminate(Arguments light, Receiver receiver) {
            return environment.background(light, receiver.point().normal()).orElseThrow();
        }
    }

    @Test
    void theStudioIsGreyAndNowhereBlack() {
        LightProbe probe = LightProbe.of(Light.of("environment"), MIRROR, PLUGINS);
        for (Vector3 normal : Skies.sphere(100)) {
            Color color = probe.radiance(Vector3.ZERO, normal, NORMAL);
            assertThat(color.red()).isGreaterThan(0.1).isEqualTo(color.blue());
        }
    }

    @Test
    void aWrongSetOfImagesIsRefused() {
        Image wide = Skies.panorama(8, direction -> 1);
        assertThatThrownBy(() ->
                        LightProbe.of(FURNACE.with("file", new Value.Images(List.of(wide, wide))), WHITE, PLUGINS))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("six cube faces, not 2 images");
        assertThatThrownBy(() -> LightProbe.of(
                        FURNACE.with("file", new Value.Images(Collections.nCopies(6, wide))), WHITE, PLUGINS))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("cube face 1 must be square, not 8x4");
    }
}
