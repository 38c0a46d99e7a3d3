package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.camera.CameraModel;
import dev.lambent.camera.CameraRay;
import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.CameraProbe;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Projection;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CameraPluginsTest {
    private static final Settings SMALL = Settings.of("size", "48x32").with("samples", "1");
    private static final Camera PLACED = Camera.of(new Vector3(1, 2, 6), Vector3.ZERO);
    private static final Scene BALL = Scene.builder()
            .add(SceneObject.of(Shapes.sphere(), Material.DEFAULT))
            .background(Background.TRANSPARENT)
            .build();

    private record Lens(String name, BiFunction<Scalar, Scalar, CameraRay> rays) implements CameraModel {
        @Override
        public CameraRay ray(Arguments camera, Vec2 point, Scalar aspect) {
            return rays.apply(point.x().mul(aspect), point.y());
        }
    }

    private static final Renderer RENDERER = Renderer.builder()
            .plugins(Plugins.discover()
                    .with(List.of(
                            new Lens(
                                    "shift",
                                    (x, y) -> CameraRay.toward(Vec3.of(x.add(0.2), y.sub(0.3), Scalar.of(-3)))),
                            new Lens(
                                    "tilt",
                                    (x, y) -> CameraRay.of(
                                            Vec3.of(0.3, 0, 0),
                                            Vec3.of(
                                                    x.add(y.mul(0.3)),
                                                    y.sub(x.mul(0.2)),
                                                    y.mul(0.4).add(x.mul(0.2)).sub(3)))),
                            new Lens(
                                    "oblique",
                                    (x, y) -> CameraRay.of(
                                            Vec3.of(x, y, Scalar.ZERO).mul(2), Vec3.of(0.1, 0.08, -1))),
                            new Lens(
                                    "barrel",
                                    (x, y) -> CameraRay.toward(Vec3.of(
                                            x,
                                            y,
                                            x.square().add(y.square()).mul(0.01).sub(3)))),
                            new Lens("mirror", (x, y) -> CameraRay.toward(Vec3.of(x.negate(), y, Scalar.of(-3)))))))
            .build();

    @AfterAll
    static void close() {
        RENDERER.close();
    }

    private static Scene seenBy(Camera camera) {
        return BALL.toBuilder().camera(camera).build();
    }

    private static int[] pixels(Scene scene, Settings settings) {
        return RENDERER.render(scene, settings).image().argb();
    }

    @Test
    void theBuiltInsGiveTheBytesOfTheCamerasOwnMethods() {
        int[] wide = pixels(seenBy(PLACED.withFov(33)), SMALL);
        assertThat(pixels(
                        seenBy(PLACED.withProjection(
                                Projection.of("perspective").with("fov", 33))),
                        SMALL))
                .isEqualTo(wide);
        assertThat(pixels(seenBy(PLACED), SMALL.with("camera.fov", "33"))).isEqualTo(wide);
        assertThat(pixels(
                        seenBy(PLACED), SMALL.with("projection", "orthographic").with("camera.height", "3")))
                .isEqualTo(pixels(seenBy(PLACED.withOrthographicHeight(3)), SMALL))
                .isNotEqualTo(wide);
    }

    @ParameterizedTest
    @CsvSource({
        "shift,software",
        "tilt,software",
        "oblique,software",
        "shift,raytrace",
        "tilt,raytrace",
        "oblique,raytrace",
        "barrel,raytrace",
        "mirror,raytrace",
        "fisheye,raytrace",
        "panorama,raytrace"
    })
    void aPixelShowsTheBallIfItsRayMeetsIt(String name, String backend) {
        Projection projection = Projection.of(name);
        double distance = name.equals("fisheye") || name.equals("panorama") ? 1.3 : 5;
        Camera camera = Camera.of(new Vector3(0.2, 0.1, distance), new Vector3(0.2, 0.1, 0));
        Image depth = RENDERER.render(
                        seenBy(camera.withProjection(projection)),
                        SMALL.with("pass", "depth").with("backend", backend))
                .image();
        CameraProbe probe = CameraProbe.of(projection, new Size(48, 32), RENDERER.plugins());
        int hits = 0;
        for (int y = 0; y < 32; y++) {
            for (int x = 0; x < 48; x++) {
                double miss = probe.ray((x + 0.5) / 24 - 1, 1 - (y + 0.5) / 16)
                        .map(ray -> {
                            Vector3 start = camera.position().add(ray.origin());
                            return start.dot(ray.direction()) < 0
                                    ? start.cross(ray.direction()).length()
                                    : 2;
                        })
                        .orElse(2.0);
                if (Math.abs(miss - 1) > 0.005) {
                    assertThat(depth.get(x, y, 0) > 0).as("%d, %d", x, y).isEqualTo(miss < 1);
                    hits += miss < 1 ? 1 : 0;
                }
            }
        }
        assertThat(hits).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"barrel", "mirror", "fisheye", "panorama"})
    void whatNeedsAMatrixIsRefusedByName(String name) {
        Settings settings = SMALL.with("projection", name);
        assertThatThrownBy(() -> RENDERER.render(BALL, settings))
                .hasMessageContaining(name)
                .hasMessageContaining("--backend raytrace");
        for (Settings lens : List.of(Settings.of("aperture", "0.1"), Settings.of("stereo", "anaglyph"))) {
            assertThatThrownBy(() -> RENDERER.render(
                            BALL, settings.with("backend", "raytrace").overriddenBy(lens)))
                    .hasMessageContaining(name)
                    .hasMessageContaining(lens.names().iterator().next());
        }
    }

    @ParameterizedTest
    @CsvSource({"shift,software", "tilt,software", "barrel,raytrace", "fisheye,raytrace", "panorama,raytrace"})
    void automaticFramingShowsAllOfTheSceneAndNotSmall(String name, String backend) {
        Image depth = RENDERER.render(
                        BALL,
                        SMALL.with("projection", name).with("backend", backend).with("pass", "depth"))
                .image();
        int[] covered = IntStream.range(0, 48 * 32)
                .filter(i -> depth.get(i % 48, i / 48, 0) > 0)
                .toArray();
        assertThat(covered.length).isGreaterThan(48 * 32 / 10);
        assertThat(IntStream.of(covered)).allMatch(i -> i % 48 > 0 && i % 48 < 47 && i / 48 > 0 && i / 48 < 31);
    }

    @Test
    void aPanoramaAlongXIsTheEnvironmentThatItSees() {
        float[] rgba = new float[4 * 48 * 32];
        for (int i = 0; i < 48 * 32; i++) {
            int row = i / 48;
            System.arraycopy(new float[] {i % 48 / 48f, row / 32f, 0.5f, 1}, 0, rgba, 4 * i, 4);
        }
        Scene sky = Scene.builder()
                .add(SceneObject.of(Shapes.box(), Material.DEFAULT))
                .add(Light.of("environment").with("file", Image.ofLinear(48, 32, rgba)))
                .background(Background.ENVIRONMENT)
                .camera(Camera.of(new Vector3(0, 1000, 0), new Vector3(1, 1000, 0))
                        .withProjection(Projection.of("panorama")))
                .build();
        Image seen = RENDERER.render(
                        sky,
                        SMALL.with("backend", "raytrace")
                                .with("paths", "4")
                                .with("tonemap", "none")
                                .with(RenderSettings.FLOAT_PIXELS.name(), "true"))
                .image();
        for (int y = 2; y < 30; y++) {
            for (int x = 2; x < 46; x++) {
                assertThat(seen.get(x, y, 0)).isCloseTo(x / 48f, within(0.01f));
                assertThat(seen.get(x, y, 1)).isCloseTo(y / 32f, within(0.015f));
            }
        }
    }

    @Test
    void aFisheyeIsTransparentOutsideItsCircle() {
        Scene scene = BALL.toBuilder()
                .background(Background.parse("#ff0000", Origin.NONE))
                .camera(PLACED)
                .build();
        int[] argb = pixels(
                scene,
                SMALL.with("projection", "fisheye").with("backend", "raytrace").with("paths", "4"));
        assertThat(argb[0] >>> 24).isZero();
        assertThat(argb[2 * 48 + 24]).isEqualTo(0xFFFF0000);
    }

    @Test
    void aSavedSceneKeepsItsCamera(@TempDir Path folder) {
        Projection fisheye = Projection.of("fisheye").with("fov", 200);
        RENDERER.save(seenBy(PLACED.withProjection(fisheye)), folder.resolve("s.yaml"));
        assertThat(RENDERER.load(folder.resolve("s.yaml"))
                        .camera()
                        .orElseThrow()
                        .projection())
                .contains(fisheye);
    }

    @Test
    void aShiftLensIsACalibration() {
        Intrinsics lens = CameraProbe.of(Projection.of("shift"), new Size(48, 32), RENDERER.plugins())
                .asPlain(PLACED)
                .orElseThrow()
                .intrinsics()
                .orElseThrow();
        // The film is 2 high for 32 pixels, and 3 from the pinhole.
        assertThat(new double[] {lens.fx(), lens.fy(), lens.cx(), lens.cy()})
                .containsExactly(new double[] {48, 48, 24 - 0.2 * 16, 16 - 0.3 * 16}, within(1e-4));
    }
}
