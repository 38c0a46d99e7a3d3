package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.image.Image;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the path tracer finds lights: among many, through openings, and past coarse or vast triangles. */
class TracedLightsTest {
    private static final String FROM_ABOVE =
            "camera: {position: [0, 0.5, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 0.01}\n";
    private static final String FLOOR = "  - {shape: plane, material: {model: lambert, diffuse: 1}}\n";

    @TempDir
    Path folder;

    private double red(String scene, String... settings) throws IOException {
        return Traced.mean(Traced.render(folder, scene, settings), 0);
    }

    /** Returns the form factor from a point to a square above it, whose half side over its height is given. */
    private static double formFactor(double half) {
        double a = half / Math.sqrt(1 + half * half);
        return 4 / Math.PI * a * Math.atan(a);
    }

    /** Fills a square of side 2 with 64 copies of a line, which takes x and z. */
    private static String tiled(String line) {
        return IntStream.range(0, 64)
                .mapToObj(i -> line.formatted(i % 8 / 4.0 - 0.875, Math.floorDiv(i, 8) / 4.0 - 0.875) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void manyPointsAddUp() throws IOException {
        double sum = IntStream.range(0, 64)
                .mapToDouble(i -> Math.pow(
                        1 + Math.pow(i % 8 / 4.0 - 0.875, 2) + Math.pow(Math.floorDiv(i, 8) / 4.0 - 0.875, 2), -1.5))
                .sum();
        assertThat(red(
                        FROM_ABOVE + "lights:\n" + tiled("  - {type: point, position: [%s, 1, %s]}") + "objects:\n"
                                + FLOOR,
                        "paths=16"))
                .isCloseTo(sum, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"lambert, diffuse, false", "pbr, 'metallic: 1, roughness: 0, baseColor', true"})
    void manyPanelsLightAndMirrorAsOne(String model, String color, boolean mirror) throws IOException {
        String scene = FROM_ABOVE + "lights:\n"
                + tiled("  - {type: area, position: [%s, 1, %s], edges: [[0.25, 0, 0], [0, 0, 0.25]]}")
                + "objects: [{shape: plane, rotate: [%s, 0, %<s], material: {model: %s, %s: 1}}]\n"
                        .formatted(mirror ? 3 : 0, model, color);
        assertThat(red(scene, "paths=32")).isCloseTo(mirror ? 1 : formFactor(1), withinPercentage(1));
    }

    @Test
    void manyGlowingTilesLightAsOne() throws IOException {
        String scene = FROM_ABOVE
                + "lights: []\nmaterials: {lamp: {model: lambert, diffuse: 0, emission: 1}}\nobjects:\n" + FLOOR
                + tiled(
                        "  - {shape: plane, material: lamp, scale: 0.125, rotate: [180, 0, 0], translate: [%s, 1, %s]}");
        assertThat(red(scene, "paths=32")).isCloseTo(formFactor(1), withinPercentage(1));
    }

    /** Unguided, a share p of n paths would find the hole, so that two pictures would differ by the root of 2 p / n. */
    @Test
    void theSkyIsFoundThroughASmallHole() throws IOException {
        String roof = Stream.of("50.1, 1, 0", "-50.1, 1, 0", "0, 1.0001, 50.1", "0, 1.0001, -50.1")
                .map(place -> "  - {shape: plane, scale: 50, translate: [" + place
                        + "], material: {model: lambert, diffuse: 0}}\n")
                .collect(Collectors.joining());
        String scene = FROM_ABOVE + "lights: [{type: ambient, shadows: true}]\nobjects:\n" + FLOOR + roof;
        Image image = Traced.render(folder, scene, "size=96x96", "paths=32", "bounces=1");
        assertThat(Traced.mean(image, 0)).isCloseTo(formFactor(0.1), withinPercentage(3));
        assertThat(Traced.distance(
                        image, Traced.render(folder, scene, "size=96x96", "paths=32", "bounces=1", "seed=1")))
                .isLessThan(0.5 * Math.sqrt(2 * formFactor(0.1) / 32));
    }

    /** Suns that the walls hide make it a view to guide. Without them, paths alone find the highlight. */
    @ParameterizedTest
    @CsvSource({"1, 0.3, 0.5", "0, 0.2, 0.85"})
    void photonsCarryAsMuchOfAHighlightAsPathsFind(int metallic, double roughness, double noise) throws IOException {
        String scene = """
                camera: {position: [0, 0, 0], target: [0, 1, 0.01], fov: 90}
                lights:
                  - {type: spot, position: [-0.7, 0, 0], direction: [0.7, -1, 0], angle: 20}
                  - {type: directional, intensity: %1$s, direction: [0.3, -1, 0.2]}
                  - {type: directional, intensity: %1$s, direction: [0.3, 1, 0.2]}
                objects:
                  - {shape: box, material: {model: lambert, diffuse: 0.3, doubleSided: true}}
                  - shape: plane
                    translate: [0, -0.99, 0]
                    material: {model: pbr, baseColor: %2$s, metallic: %3$d, roughness: %4$s}
                """;
        String room = scene.formatted(10, 0.1 + 0.7 * metallic, metallic, roughness);
        String open = scene.formatted(0, 0.1 + 0.7 * metallic, metallic, roughness);

        Image guided = Traced.render(folder, room, "size=64x64", "paths=64");
        Image plain = Traced.render(folder, open, "size=64x64", "paths=64");

        assertThat(Traced.mean(guided, 0)).isCloseTo(Traced.mean(plain, 0), withinPercentage(4));
        assertThat(Traced.distance(guided, Traced.render(folder, room, "size=64x64", "paths=64", "seed=1")))
                .isLessThan(noise
                        * Traced.distance(plain, Traced.render(folder, open, "size=64x64", "paths=64", "seed=1")));
    }

    @Test
    void aLampThatAlsoShinesOnTheCeilingIsNoNoisier() throws IOException {
        String scene = """
                camera: {position: [0, 0.5, 0.9], target: [0, -1, 0], fov: 60}
                lights: []
                objects:
                  - {shape: box, material: {model: lambert, diffuse: 0.5, doubleSided: true}}
                  - shape: plane
                    scale: 0.1
                    rotate: [180, 0, 0]
                    translate: [0, 0.97, 0]
                    material: {model: lambert, diffuse: 0.7, emission: 30, doubleSided: %s}
                """;
        assertThat(relativeNoise(scene.formatted(true))).isLessThan(1.3 * relativeNoise(scene.formatted(false)));
    }

    private double relativeNoise(String scene) throws IOException {
        Image image = Traced.render(folder, scene, "paths=16", "size=32x32");
        return Traced.distance(image, Traced.render(folder, scene, "paths=16", "size=32x32", "seed=1"))
                / Traced.mean(image, 0);
    }

    /** A convex object cannot shadow itself. */
    @Test
    void theFacetsOfACoarseBallCastNoSteps() throws IOException {
        String scene = """
                camera: {position: [0, 0, 5], target: [0, 0, 0], fov: 25}
                lights: [{type: directional, direction: [-1, -0.3, -0.2], shadows: %s}]
                objects: [{shape: {type: sphere, segments: 10}, material: {model: lambert, diffuse: 1}}]
                """;
        String[] settings = {"size=48x48", "paths=1", "samples=1", "bounces=0"};
        assertThat(Traced.distance(
                        Traced.render(folder, scene.formatted(true), settings),
                        Traced.render(folder, scene.formatted(false), settings)))
                .isLessThan(0.003);
    }

    @Test
    void aSmallThingShadowsAVastFloor() throws IOException {
        String scene = FROM_ABOVE + """
                lights: [{type: directional, direction: [1, -1, 0], shadows: true}, {type: ambient, intensity: 0.25}]
                objects:
                  - {shape: plane, scale: 1e6, rotate: [0, 30, 0], material: {model: lambert, diffuse: 1}}
                  - {shape: box, scale: 0.004, translate: [-0.01, 0.01, 0], material: {model: lambert}}
                """;
        assertThat(red(scene, "paths=4", "bounces=0")).isCloseTo(0.25, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pbr, metallic: 1, roughness: 0.1, baseColor: 1", "lambert, diffuse: 1"})
    void reliefThatFacesAwayStillVanishesUnderAnEvenSky(String material) throws IOException {
        Studio.RENDERER.save(Image.ofSrgb(1, 1, new int[] {0xff80e2d2}), folder.resolve("tilt.png"));
        String scene = """
                camera: {position: [0, 0.25, 1], target: [0, 0, 0], fov: 1}
                lights: [{type: ambient, shadows: true}]
                objects: [{shape: plane, material: {model: %s, normalMap: tilt.png}}]
                """.formatted(material);
        assertThat(red(scene, "paths=32")).isBetween(0.9, 1.02);
    }
}
