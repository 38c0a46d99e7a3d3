package dev.lambent.system;

import static dev.lambent.system.Sets.SIDE;
import static dev.lambent.system.Sets.at;
import static dev.lambent.system.Sets.card;
import static dev.lambent.system.Sets.dark;
import static dev.lambent.system.Sets.placed;
import static dev.lambent.system.Sets.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Value;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ambient occlusion, shadows of environments and of a wide sun, and the ground's contact shadow. */
class OcclusionTest {
    private static final Light AMBIENT = Light.of("ambient").with("shadows", true);
    private static final Material BLACK = Material.of("lambert").with("diffuse", 0);

    /** So dark that bounced light is negligible; lights are made stronger to match. */
    private static final Material PROBE = Material.of("lambert").with("diffuse", 0.01);

    /** Looks straight down; a pixel is 0.1 units times the scale. */
    private static Camera above(double height, double scale) {
        return Camera.of(new Vector3(0, height * scale, 0), Vector3.ZERO).withOrthographicHeight(0.1 * SIDE * scale);
    }

    /** The form factor from a floor to a sphere of radius 1, whose centre is at some height, a distance to the side. */
    private static double underSphere(double height, double aside) {
        return height / Math.pow(height * height + aside * aside, 1.5);
    }

    private static Scene.Builder sphereOverFloor(Material floor, Material sphere, double halfWidth, double scale) {
        return dark(
                above(9, scale),
                placed(Shapes.plane(), floor, halfWidth * scale, 0, 0, 0),
                placed(Shapes.sphere(), sphere, scale, 0, 1.2 * scale, 0));
    }

    @ParameterizedTest
    @CsvSource({"software, 4, 1", "opengl, 4, 1", "software, 4, 0.001", "software, 500, 1", "raytrace, 4, 1"})
    void aFloorLosesTheFormFactorOfASphere(String backend, double halfWidth, double scale) {
        Image image = render(
                backend,
                sphereOverFloor(PROBE, BLACK, halfWidth, scale).add(AMBIENT.with("intensity", 100)),
                backend.equals("raytrace") ? new String[] {"paths=256"} : new String[0]);
        for (int right = 12; right <= 30; right += 3) {
            assertThat(at(image, right, 0, 0))
                    .as("at %d", right)
                    .isCloseTo(1 - underSphere(1.2, 0.1 * right), within(0.04));
        }
    }

    @OnBothBackends
    void aWallHidesTheHalfOfAnEnvironmentThatLiesBehindIt(String backend) {
        // The panorama's right half is where z is positive.
        float[] rgba = new float[4 * 64 * 32];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 == 3 || i / 4 % 64 >= 32 ? 1 : 0;
        }
        Light sky = Light.of("environment").with("intensity", 100).with("shadows", true);
        sky = sky.withValues(sky.values()
                .with(
                        "file",
                        new Value.Images(List.of(Image.ofLinear(64, 32, rgba))),
                        sky.values().origin()));
        Image image = render(
                backend,
                dark(above(9, 1), placed(Shapes.plane(), PROBE, 8, 0, 0, 0), card(BLACK, 8, 0, -6, 0))
                        .add(sky));
        // A long wall that rises to an angle a hides (1 - cos a) / 2, here from the half that is lit.
        assertThat(at(image, 0, 20, 0)).isCloseTo(0.5 - (1 - Math.cos(Math.PI / 4)) / 2, within(0.04));
        assertThat(at(image, 0, -20, 0)).isCloseTo(0.5, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"phong", "gouraud", "flat"})
    void everyShadingModeIsOccluded(String shading) {
        Image image = render(
                "software",
                sphereOverFloor(PROBE, BLACK, 4, 1).add(AMBIENT.with("intensity", 100)),
                "shading=" + shading);
        assertThat(at(image, 13, 0, 0)).isCloseTo(1 - underSphere(1.2, 1.3), within(0.04));
    }

    @Test
    void aTranslucentFloorIsOccludedAndATranslucentSphereHidesItsShare() {
        Light light = AMBIENT.with("intensity", 100);
        Image floor = render(
                "software",
                sphereOverFloor(PROBE.with("opacity", 0.6), BLACK, 4, 1).add(light));
        assertThat(at(floor, 13, 0, 0)).isCloseTo(0.6 * (1 - underSphere(1.2, 1.3)), within(0.03));
        Image faint = render(
                "software",
                sphereOverFloor(PROBE, BLACK.with("opacity", 0.4), 4, 1).add(light));
        assertThat(at(faint, 13, 0, 0)).isCloseTo(1 - (1 - 0.6 * 0.6) * underSphere(1.2, 1.3), within(0.04));
    }

    private static Material glass(double red, double green, double blue) {
        return Material.of("pbr")
                .with("baseColor", red, green, blue)
                .with("roughness", 0)
                .with("transmission", 1);
    }

    @ParameterizedTest
    @CsvSource({"software, 4, 1", "opengl, 4, 1", "software, 4, 0.001", "software, 500, 1"})
    void aGlassBubbleTintsTheLightThatCrossesItTwice(String backend, double halfWidth, double scale) {
        double[] color = {1, 0.7, 0.2};
        Image image = render(
                backend,
                sphereOverFloor(PROBE, glass(color[0], color[1], color[2]), halfWidth, scale)
                        .add(AMBIENT.with("intensity", 100)));

        for (int right = 12; right <= 24; right += 6) {
            for (int channel = 0; channel < 3; channel++) {
                double lost = (1 - color[channel] * color[channel]) * underSphere(1.2, 0.1 * right);
                assertThat(at(image, right, 0, channel)).as("at %d", right).isCloseTo(1 - lost, within(0.04));
            }
        }
    }

    @Test
    void panesMultiplyASoftSunAndSolidGlassAbsorbsByItsThickness() {
        Light sun = Light.of("directional")
                .with("direction", 1, -1, 0)
                .with("spread", 1)
                .with("shadows", true);
        Material solid = glass(1, 1, 1)
                .with("thickness", 2)
                .with("attenuationColor", 0.25, 1, 1)
                .with("attenuationDistance", 2);
        Image image = render(
                "software",
                dark(
                                above(9, 1),
                                placed(Shapes.plane(), Sets.WHITE, 3, 0, 0, 0),
                                placed(Shapes.plane(), glass(1, 0.5, 1), 0.8, -2, 3, -1.5),
                                placed(Shapes.plane(), glass(1, 0.5, 0.3), 0.8, -1, 2, -1.5),
                                placed(Shapes.box(), solid, 0.5, -1, 2, 1.5))
                        .add(sun));

        double open = Math.sqrt(0.5);
        assertThat(at(image, 10, 15, 0)).isCloseTo(open, within(0.02));
        assertThat(at(image, 10, 15, 1)).isCloseTo(open * 0.25, within(0.02));
        assertThat(at(image, 10, 15, 2)).isCloseTo(open * 0.3, within(0.02));
        // The box is scaled to a thickness of 1, which is half the attenuation distance.
        assertThat(at(image, 14, -15, 0)).isCloseTo(open * 0.5, within(0.04));
    }

    @ParameterizedTest
    @CsvSource({"software, 0", "opengl, 0", "raytrace, 0", "software, 2", "raytrace, 2"})
    void theGroundUnderTintedGlassTakesItsColour(String backend, double thickness) {
        // A bubble tints light twice, and a solid ball once.
        double blue = thickness > 0 ? 0.2 : 0.2 * 0.2;
        Scene.Builder scene = dark(
                        above(9, 1),
                        placed(Shapes.sphere(), glass(1, 1, 0.2).with("thickness", thickness), 1, 0, 1, 0),
                        placed(Shapes.sphere(), BLACK, 0.01, 3, 0.5, 3),
                        placed(Shapes.sphere(), BLACK, 0.01, -3, 0.5, -3))
                .background(Background.of(Color.WHITE));

        Image image = render(backend, scene, "ground=true");

        // The tracer also loses what the glass reflects.
        assertThat(at(image, 13, 0, 0)).isCloseTo(1, within(0.07));
        assertThat(at(image, 13, 0, 2)).isCloseTo(1 - (1 - blue) * underSphere(1, 1.3), within(0.05));
    }

    @OnBothBackends
    void aConvexObjectHasNeitherShadowNorHalo(String backend) {
        for (Mesh mesh : List.of(Shapes.sphere(), Shapes.box())) {
            Camera camera = Camera.of(new Vector3(3, 2, 4), Vector3.ZERO);
            Scene.Builder scene =
                    dark(camera, placed(mesh, Material.of("lambert").with("diffuse", 0.2), 1, 0, 0, 0));
            Image open = render(backend, scene.lights(List.of(Light.of("ambient"))), "size=400x300", "samples=4");
            Image occluded = render(backend, scene.lights(List.of(AMBIENT)), "size=400x300", "samples=4");
            for (int i = 0; i < 400 * 300; i++) {
                assertThat(Math.abs(occluded.get(i % 400, i / 400, 0) - open.get(i % 400, i / 400, 0)))
                        .isLessThan(0.008f);
            }
        }
    }

    @Test
    void noSkyLeaksIntoAClosedRoom() {
        Camera camera = Camera.of(new Vector3(-0.5, 0.3, -0.4), new Vector3(1, -1, 1));
        Material walls = Sets.WHITE.with("doubleSided", true);
        Image image = render(
                "software",
                dark(camera, placed(Shapes.box(), walls, 1, 0, 0, 0)).add(AMBIENT));
        assertThat(Sets.sum(image, 0)).isZero();
    }

    @Test
    void aMirrorDoesNotShowTheSkyThroughAFloor() {
        Material mirror =
                Material.of("pbr").with("metallic", 1).with("roughness", 0).with("baseColor", 0.01);
        Camera camera = Camera.of(new Vector3(0, 6, 6), new Vector3(0, 1, 0)).withOrthographicHeight(1);
        Scene.Builder scene = dark(camera, placed(Shapes.plane(), BLACK, 40, 0, 0, 0), card(mirror, 1, 0, 1, 0));
        Light sky = Light.of("environment").with("intensity", 100);
        Image occluded = render("software", scene.lights(List.of(sky.with("shadows", true))));
        Image plain = render("software", scene.lights(List.of(sky)));
        assertThat(at(occluded, 0, 0, 0)).isLessThan(0.15 * at(plain, 0, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aWideSunsPenumbraFollowsTheShareOfItsDiscThatIsSeen(String backend) {
        Light sun =
                Light.of("directional").with("spread", 10).with("shadows", true).with("intensity", 100);
        Camera camera = above(9, 0.5);
        // The roof shows only from below.
        SceneObject roof = placed(Shapes.plane(), BLACK, 3, 0, 0, 0)
                .transformed(Matrix4.rotation(new Vector3(180, 0, 0)).then(Matrix4.translation(new Vector3(-3, 4, 0))));
        Image image = render(
                backend,
                dark(camera, placed(Shapes.plane(), PROBE, 3, 0, 0, 0), roof).add(sun),
                backend.equals("raytrace") ? new String[] {"paths=64"} : new String[0]);
        for (int right = -20; right <= 20; right += 4) {
            double t = Math.max(-1, Math.min(1, 0.05 * right / (4 * Math.tan(Math.toRadians(10)))));
            double segment = 0.5 + (t * Math.sqrt(1 - t * t) + Math.asin(t)) / Math.PI;
            assertThat(at(image, right, 0, 0)).as("at %d", right).isCloseTo(segment, within(0.09));
        }
    }

    @Test
    void aCutOutHidesLightOnlyWhereItIsSolid() {
        // It faces down, and its alpha falls from 1 to 0 along x.
        Mesh roof = Mesh.builder(new float[] {-3, 1, -3, 3, 1, -3, 3, 1, 3, -3, 1, 3})
                .attribute(Attribute.COLOR, new float[] {1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1})
                .indices(0, 1, 2, 0, 2, 3)
                .build();
        SceneObject cutOut = SceneObject.of(roof, BLACK.with("opacity", 1).with("cutoff", 0.75));
        Light sun = Light.of("directional").with("spread", 1).with("shadows", true);
        Image image = render(
                "software",
                dark(above(9, 1), placed(Shapes.plane(), Sets.WHITE, 3, 0, 0, 0), cutOut)
                        .add(sun));
        assertThat(at(image, -18, 0, 0)).isZero();
        assertThat(at(image, -12, 0, 0)).isOne();
    }

    @Test
    void tooManySoftLightsAreRefused() {
        Light sun = Light.of("directional").with("spread", 5).with("shadows", true);
        Scene.Builder scene = sphereOnGround().lights(Collections.nCopies(33, sun));
        assertThatThrownBy(() -> render("software", scene)).hasMessageContaining("at most 32 distant lights");
    }

    /** Two spheres at the ends of a diagonal leave room for a footprint around the one in the middle. */
    private static Scene.Builder sphereOnGround() {
        return dark(
                        above(9, 1),
                        placed(Shapes.sphere(), BLACK, 1, 0, 1, 0),
                        placed(Shapes.sphere(), BLACK, 0.01, 3, 0.5, 3),
                        placed(Shapes.sphere(), BLACK, 0.01, -3, 0.5, -3))
                .background(Background.TRANSPARENT);
    }

    @OnBothBackends
    void theGroundLosesTheFormFactorOfASphereTimesTheStrength(String backend) {
        Image full = render(backend, sphereOnGround(), "ground=true");
        Image half = render(backend, sphereOnGround(), "ground=true", "ground-strength=0.5");
        for (int right = 11; right <= 26; right += 3) {
            assertThat(at(full, right, 0, 3)).as("at %d", right).isCloseTo(underSphere(1, 0.1 * right), within(0.035));
            assertThat(at(half, right, 0, 3)).isCloseTo(at(full, right, 0, 3) / 2, Sets.ONE_LEVEL);
        }
    }

    @Test
    void theGroundsShadowFallsAwayFromASoftSunAndSoftnessWidensIt() {
        Light sun = Light.of("directional")
                .with("direction", 1, -1, 0)
                .with("spread", 1)
                .with("shadows", true);
        Image sharp = render("software", sphereOnGround().add(sun), "ground=true", "ground-softness=0");
        Image soft = render("software", sphereOnGround().add(sun), "ground=true", "ground-softness=3");
        // The shadow is an ellipse that ends at 1 + sqrt(2).
        assertThat(at(sharp, 22, 0, 3)).isOne();
        assertThat(at(sharp, 26, 0, 3)).isZero();
        assertThat(at(sharp, -15, 0, 3)).isZero();
        assertThat(at(soft, 26, 0, 3)).isBetween(0.1, 0.5);
    }

    @OnBothBackends
    void onWhiteTheBordersArePureWhite(String backend) {
        Scene.Builder scene = Scene.builder().objects(List.of(placed(Shapes.box(), Sets.WHITE, 1, 0, 0, 0)));
        Image image = render(backend, scene, "ground=true", "background=#ffffff", "tonemap=neutral");
        for (int i = 0; i < SIDE; i++) {
            for (int edge : new int[] {0, SIDE - 1}) {
                assertThat(image.get(i, edge, 0)).isOne();
                assertThat(image.get(edge, i, 0)).isOne();
            }
        }
    }

    @Test
    void theStudioGivesTheSameBytesOnAnyNumberOfThreads() {
        Function<String, int[]> draw = threads -> render(
                        "software",
                        Scene.builder().objects(List.of(placed(Shapes.torus(), Sets.WHITE, 1, 0, 0, 0))),
                        "ground=true",
                        "threads=" + threads)
                .argb();
        int[] one = draw.apply("1");
        // Other frames make the renderer drop what it has kept.
        for (int frame = 0; frame < 4; frame++) {
            render("software", sphereOnGround());
        }
        assertThat(draw.apply("4")).isEqualTo(one);
    }
}
