package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Radiosity, and the scenes that are baked from it, against formulas and against path tracing. */
class RadiosityTest {
    private static final Settings RADIOSITY = Settings.of("backend", "raytrace").with("integrator", "radiosity");
    private static final Settings COARSE =
            RADIOSITY.with("light-map-texels", "8000").with("light-map-paths", "32");
    private static final String LINEAR = "render: {size: 64x64, samples: 1, tonemap: none, float-pixels: true}\n";

    private static final String ROOM = LINEAR + """
            camera: {position: [0.013, 0.007, 3.6]}
            lights: []
            materials:
              white: {model: lambert, diffuse: 0.7, doubleSided: true}
            objects:
              - {shape: plane, material: white, translate: [0, -1, 0]}
              - {shape: plane, material: white, translate: [0, 1, 0]}
              - {shape: plane, material: white, rotate: [90, 0, 0], translate: [0, 0, -1]}
              - {shape: plane, material: {model: lambert, diffuse: [0.8, 0.1, 0.1]}, rotate: [0, 0, -90], translate: [-1, 0, 0]}
              - {shape: plane, material: {model: lambert, diffuse: [0.1, 0.6, 0.1]}, rotate: [0, 0, 90], translate: [1, 0, 0]}
              - {shape: sphere, material: white, scale: 0.35, translate: [0.2, -0.65, 0]}
              - {shape: plane, material: {model: lambert, diffuse: 0, emission: 0.9}, scale: 0.6, rotate: [180, 0, 0], translate: [0, 0.9, 0]}
            """;

    @TempDir
    Path folder;

    private Scene load(String text) throws IOException {
        return Studio.RENDERER.load(Files.writeString(folder.resolve("input.yaml"), text));
    }

    private static Image render(Scene scene, Settings settings) {
        return Studio.RENDERER.render(scene, settings).image();
    }

    /** Returns the picture of the baked scene as it is read from its files. */
    private Image baked(Scene scene, Settings settings, String backend) throws IOException {
        Path file = folder.resolve("baked/scene.yaml");
        Studio.RENDERER.save(Studio.RENDERER.bake(scene, settings, Monitor.NONE), file);
        try {
            return Studio.RENDERER.render(file, Settings.of("backend", backend)).image();
        } catch (LambentException failure) {
            Studio.skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    private static DoubleSummaryStatistics values(Image image, int channel, IntPredicate chosen) {
        return IntStream.range(0, image.width() * image.height())
                .filter(chosen)
                .mapToDouble(i -> image.get(i % image.width(), i / image.width(), channel))
                .summaryStatistics();
    }

    private static void assertEverywhere(Image image, double expected, double share) {
        DoubleSummaryStatistics values = values(image, 0, pixel -> true);
        assertThat(values.getMin()).isCloseTo(expected, within(share * expected));
        assertThat(values.getMax()).isCloseTo(expected, within(share * expected));
    }

    private Scene furnace(double albedo) throws IOException {
        return load(LINEAR + """
                camera: {position: [0.1, 0.2, 0.5], fov: 120}
                lights: []
                objects: [{shape: box, material: {model: lambert, diffuse: %s, emission: 0.1, doubleSided: true}}]
                """.formatted(albedo));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.8})
    void aFurnaceShowsEmissionOverOneLessAlbedo(double albedo) throws IOException {
        Image image = render(furnace(albedo), RADIOSITY);
        assertThat(values(image, 0, pixel -> true).getAverage()).isCloseTo(0.1 / (1 - albedo), withinPercentage(1));
        assertEverywhere(image, 0.1 / (1 - albedo), 0.03);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void eachBounceAddsOneTermOfTheSeries(int bounces) throws IOException {
        Image image = render(furnace(0.8), COARSE.with("bounces", Integer.toString(bounces)));
        assertThat(values(image, 0, pixel -> true).getAverage())
                .isCloseTo(0.1 * (1 - Math.pow(0.8, bounces + 2)) / 0.2, withinPercentage(1));
    }

    private static void assertWallsAgree(Scene scene, int walls, Image... images) {
        Image ids = render(scene, Settings.of("pass", "id"));
        int side = ids.width();
        Image traced = render(
                scene,
                Settings.of("backend", "raytrace").with("denoise", "off").with("paths", side > 64 ? "12" : "128"));
        for (int wall = 1; wall <= walls; wall++) {
            int id = wall;
            IntPredicate onWall = i -> Math.round(255 * ids.get(i % side, i / side, 2)) == id;
            for (int channel = 0; channel < 3; channel++) {
                DoubleSummaryStatistics expected = values(traced, channel, onWall);
                assertThat(expected.getCount()).isGreaterThan(50);
                for (Image image : images) {
                    assertThat(values(image, channel, onWall).getAverage())
                            .as("wall %d, channel %d", wall, channel)
                            .isCloseTo(expected.getAverage(), withinPercentage(5));
                }
            }
        }
    }

    @OnBothBackends
    void aRoomAgreesWithPathTracingAndItsColoursBleed(String backend) throws IOException {
        Scene room = load(ROOM);
        Image baked = baked(room, COARSE, backend);
        assertWallsAgree(room, 6, baked, render(room, COARSE));
        assertThat(baked.get(14, 30, 0)).as("white beside red").isGreaterThan(1.15f * baked.get(14, 30, 1));
        assertThat(baked.get(49, 30, 1)).as("white beside green").isGreaterThan(1.15f * baked.get(49, 30, 0));
    }

    @Test
    void theCornellBoxAgreesWithPathTracing() throws IOException {
        Path model = Path.of(
                System.getenv().getOrDefault("CORPUS", "../../shared/corpus"),
                "obj/CornellBox/CornellBox-Original.obj");
        Assumptions.assumeTrue(Files.exists(model) || "true".equals(System.getenv("CI")), "there is no ../shared");
        // Much of the ceiling's mean comes from the thin strip that shows behind the lamp.
        Scene box = load(ROOM.replace("64x64", "320x320")).toBuilder()
                .objects(Studio.RENDERER.load(model).objects())
                .camera(Camera.of(new Vector3(0.013, 1.007, 3.6), new Vector3(0, 1, 0)))
                .build();
        Settings quick = RADIOSITY.with("light-map-paths", "16");
        assertWallsAgree(box, 5, render(box, quick.with("paths", "1")), baked(box, quick, "software"));
    }

    @Test
    void threadsChangeNoByte() throws IOException {
        Scene room = load(ROOM);
        Image one = baked(room, COARSE.with("threads", "1"), "software");
        byte[] map = Files.readAllBytes(folder.resolve("baked/scene-lightmap-1.hdr"));
        assertThat(baked(room, COARSE.with("threads", "3"), "software").floats())
                .isEqualTo(one.floats());
        assertThat(folder.resolve("baked/scene-lightmap-1.hdr")).hasBinaryContent(map);
    }

    @Test
    void aBakedSphereFollowsTheCosineAcrossItsCharts() throws IOException {
        Image image = baked(load(LINEAR + """
                camera: {position: [0, 0, 5], orthographic: 2}
                lights: [{type: directional, direction: [0, 0, -1]}]
                objects: [{shape: sphere, material: {model: lambert, diffuse: 1}}]
                """), COARSE, "software");
        for (int pixel = 0; pixel < 64 * 64; pixel++) {
            double radius = Math.hypot(pixel % 64 - 31.5, Math.floorDiv(pixel, 64) - 31.5) / 32;
            if (radius < 0.9) {
                assertThat((double) image.get(pixel % 64, pixel / 64, 0))
                        .isCloseTo(Math.sqrt(1 - radius * radius), within(0.02));
            }
        }
    }

    /** Under a sun straight above, all that is seen from there has the same light, as the sides of the box are black. */
    @ParameterizedTest
    @ValueSource(strings = {"box, scale: 0.3", "plane, scale: 0.3, translate: [0, 0.002, 0]"})
    void noDarknessLeaksFromUnderThings(String thing) throws IOException {
        Image image = baked(load(LINEAR + """
                camera: {position: [0, 5, 0], up: [0, 0, -1], orthographic: 1.2}
                lights: [{type: directional, direction: [0, -1, 0], shadows: true}]
                objects:
                  - {shape: plane, material: {model: lambert, diffuse: 0.5}}
                  - {shape: %s, rotate: [0, 25, 0], material: {model: lambert, diffuse: 0, emission: 0.5, doubleSided: false}}
                """.formatted(thing)), COARSE, "software");
        assertThat(values(image, 0, pixel -> true).getMin()).isGreaterThan(0.47);
    }

    /** A closed hut stands on a wide, sunlit floor. Its walls are sheets or thin slabs, and pass through each other. */
    @ParameterizedTest
    @ValueSource(strings = {"plane", "box"})
    void noLightLeaksThroughThinWallsAndNoDarknessEither(String shape) throws IOException {
        Scene scene = load(LINEAR + """
                camera: {position: [0.1, 0.5, 0.2], target: [0.6, 0.3, -0.5], fov: 140}
                lights: [{type: ambient, shadows: true, intensity: 1e-3}, {type: directional, direction: [0, -1, 0]}]
                materials: {wall: {model: lambert, diffuse: 0.5, doubleSided: true}, soot: {model: lambert, diffuse: 0, doubleSided: true}}
                objects:
                  - {shape: plane, material: wall, scale: 3, rotate: [0, 17, 0]}
                  - {shape: SHAPE, material: wall, scale: [0.802, 0.004, 0.802], translate: [0, 1, 0]}
                  - {shape: SHAPE, material: soot, scale: [1.1, 0.004, 0.6], rotate: [90, 0, 0], translate: [0, 0.6, 0.8]}
                  - {shape: SHAPE, material: wall, scale: [1.1, 0.004, 0.6], rotate: [90, 0, 0], translate: [0, 0.6, -0.8]}
                  - {shape: SHAPE, material: wall, scale: [0.6, 0.004, 1.1], rotate: [0, 0, 90], translate: [0.8, 0.6, 0]}
                  - {shape: SHAPE, material: wall, scale: [0.6, 0.004, 1.1], rotate: [0, 0, 90], translate: [-0.8, 0.6, 0]}
                """.replace("SHAPE", shape));
        Scene baked = Studio.RENDERER.bake(scene, COARSE.with("light-map-paths", "16"), Monitor.NONE);
        assertThat(values(render(baked, Settings.NONE), 0, pixel -> true).getMax())
                .isLessThan(1e-3);
        // Outside, the sun reaches the floor right up to the black wall.
        Camera atWall = Camera.of(new Vector3(0, 0.3, 0.86), new Vector3(0, 0, 0.86))
                .withUp(new Vector3(0, 0, 1))
                .withOrthographicHeight(0.1);
        assertThat(values(render(baked.toBuilder().camera(atWall).build(), Settings.NONE), 0, pixel -> true)
                        .getMin())
                .isGreaterThan(0.45);
    }

    /** Even a small error in the albedo shows where light bounces often. */
    @Test
    void aPaleRoomOfPbrIsAsBrightAsUnderPathTracing() throws IOException {
        Scene scene = load(LINEAR + """
                camera: {position: [0.1, 0.2, 0.5], fov: 120}
                lights: [{type: point, position: [0, 0, 0.8], intensity: 0.05}]
                objects: [{shape: box, material: {model: pbr, baseColor: 0.9, metallic: 0, roughness: 1, doubleSided: true}}]
                """);
        Settings small = Settings.of("backend", "raytrace").with("size", "16x16");
        double traced = Traced.mean(render(scene, small.with("paths", "64").with("denoise", "off")), 0);
        assertThat(Traced.mean(render(scene, COARSE.overriddenBy(small).with("light-map-texels", "1000")), 0))
                .isCloseTo(traced, withinPercentage(4));
    }

    @Test
    void lightMapsAreDenoisedUnlessThatIsTurnedOff() throws IOException {
        // The floor sees half of an even sky, under the edge of a distant roof.
        Scene scene = load(LINEAR + """
                camera: {position: [0, 1, 0], up: [0, 0, -1], orthographic: 1.6}
                lights: [{type: ambient, shadows: true}]
                objects:
                  - {shape: plane, material: {model: lambert, diffuse: 1}}
                  - {shape: plane, scale: 1e4, translate: [-1e4, 100, 0], material: {model: unlit, color: 0}}
                """);
        Settings few = COARSE.with("light-map-paths", "8").with("light-map-texels", "20000");
        DoubleSummaryStatistics clean = values(baked(scene, few, "software"), 0, pixel -> true);
        DoubleSummaryStatistics noisy = values(baked(scene, few.with("denoise", "off"), "software"), 0, pixel -> true);
        assertThat(clean.getAverage()).isCloseTo(0.5, within(0.015));
        assertThat(clean.getMax() - clean.getMin()).isLessThan((noisy.getMax() - noisy.getMin()) / 3);
    }

    @Test
    void pointsAndLinesAreBakedWithTheLightAroundThem() throws IOException {
        Files.writeString(folder.resolve("thin.obj"), "v -1 0 0\nv 1 0 0\nv 0 0.5 0\nl 1 2\np 3\n");
        Image image = baked(load(LINEAR + """
                camera: {position: [0, 0, 5], orthographic: 2}
                background: 0
                lights: [{type: ambient, shadows: true, intensity: 0.8}]
                objects: [{file: thin.obj, material: {model: lambert, diffuse: 0.5}}]
                """), COARSE.with("line-width", "4").with("point-size", "4"), "software");
        assertThat(image.get(20, 32, 0)).isCloseTo(0.4f, within(0.02f));
        assertThat(image.get(32, 16, 0)).isCloseTo(0.4f, within(0.02f));
        assertThat(image.get(20, 20, 0)).isZero();
    }

    @Test
    void ambientLightUnlitSurfacesAndOverridesAreBakedOnce() throws IOException {
        Scene scene = load(LINEAR + """
                camera: {position: [0, 5, 0], up: [0, 0, -1], orthographic: 2}
                lights: [{type: ambient, intensity: 0.5}]
                objects:
                  - {shape: plane, material: {model: lambert, diffuse: 0.9, ambient: 0.2}, translate: [-1, 0, 0]}
                  - {shape: plane, material: {model: unlit, color: 0.3}, translate: [1, 0, 0]}
                """);
        Settings settings = COARSE.with("light.intensity", "2");
        assertThat(Studio.RENDERER.bake(scene, settings, Monitor.NONE).lights()).contains(List.of());
        for (Image image : List.of(render(scene, settings), baked(scene, settings, "software"))) {
            assertThat(image.get(10, 32, 0)).isCloseTo(0.4f, within(0.003f));
            assertThat(image.get(54, 32, 0)).isCloseTo(0.3f, within(0.003f));
        }
    }

    @Test
    void aSkyStaysBehindTheBakedSceneAndDoesNotLightItAgain() throws IOException {
        Scene scene = load(LINEAR + """
                camera: {position: [0, 0, 5]}
                background: environment
                lights: [{type: environment, intensity: 0.2}]
                objects: [{shape: sphere, material: {model: lambert, diffuse: 0.5}}]
                """);
        Image drawn = render(scene, Settings.NONE);
        Image baked = baked(scene, COARSE, "software");
        assertThat(baked.get(1, 1, 0)).isEqualTo(drawn.get(1, 1, 0));
        assertThat(baked.get(32, 32, 0)).isCloseTo(drawn.get(32, 32, 0), withinPercentage(8));
    }

    @Test
    void aDisplacedMeshFarAwayStaysWhereItWas() throws IOException {
        Scene scene = load(LINEAR + """
                camera: {position: [1000, 5, 0], target: [1000, 0, 0], up: [0, 0, -1], orthographic: 1}
                lights: [{type: directional}]
                objects:
                  - shape: plane
                    translate: [1000, 0, 0]
                    material: {heightMap: {type: gradient}, heightScale: 0.5, relief: displacement, tessellation: 16}
                """);
        Settings depth = Settings.of("pass", "depth");
        assertThat(render(Studio.RENDERER.bake(scene, COARSE, Monitor.NONE), depth)
                        .floats())
                .containsExactly(render(scene, depth).floats(), within(1e-3f));
    }
}
