package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.image.Image;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Glass under the path tracer, against Fresnel's and Snell's laws. */
class TracedGlassTest {
    private static final String FROM_ABOVE =
            "camera: {position: [0, 0.5, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 1}\n";

    @TempDir
    Path folder;

    private double red(String scene, String... settings) throws IOException {
        return Traced.mean(Traced.render(folder, scene, settings), 0);
    }

    private static String glass(double index, String more) {
        return "{model: pbr, baseColor: 1, roughness: 0, transmission: 1, thickness: 1, ior: " + index + more + "}";
    }

    private static double passed(double from, double to) {
        return 1 - Math.pow((from - to) / (from + to), 2);
    }

    /** A slab that ends at y = -2 lies on one that begins there, or reaches into it. No air comes between them. */
    @ParameterizedTest
    @CsvSource({"1.5, 0, false", "1.33, 0, false", "1.33, 0, true", "1.33, 0.1, false", "1.33, 0.1, true"})
    void aLiquidMeetsItsFlaskWithoutAGap(double index, double overlap, boolean swapped) throws IOException {
        String upper = "  - {shape: box, translate: [0, -1, 0], material: " + glass(1.5, "") + "}\n";
        String lower = "  - {shape: box, translate: [0, " + (overlap - 3) + ", 0], material: "
                + glass(index, ", attenuationColor: [0.5, 1, 1], attenuationDistance: 2") + "}\n";
        String scene = FROM_ABOVE + "background: [1, 1, 1]\nlights: []\nobjects:\n"
                + (swapped ? lower + upper : upper + lower);
        assertThat(red(scene, "paths=32"))
                .isCloseTo(passed(1, 1.5) * passed(1.5, index) * 0.5 * passed(index, 1), withinPercentage(1));
    }

    @Test
    void aBallOfTheSameIndexVanishesInABlock() throws IOException {
        String block = """
                camera: {position: [0.4, 3, 0], target: [0.4, 0, 0], up: [0, 0, -1], fov: 0.01}
                background: [0, 0, 0]
                lights: []
                objects:
                  - {shape: plane, scale: 0.02, translate: [0.4, -3, 0], material: {model: unlit, color: 1}}
                  - {shape: box, material: %s}
                  - {shape: sphere, scale: 0.5, material: %<s}
                """.formatted(glass(1.33, ""));
        assertThat(red(block, "paths=32")).isCloseTo(Math.pow(passed(1, 1.33), 2), withinPercentage(1));
    }

    /** The floor is so small that nothing of note comes back from the glass. */
    private double behindPane(String lamp, String shape, double roughness, double thickness, int paths)
            throws IOException {
        return red(FROM_ABOVE + """
                lights: [{type: %s}]
                objects:
                  - {shape: plane, scale: 0.01, material: {model: lambert, diffuse: 1}}
                  - shape: %s
                    scale: [100, 0.01, 100]
                    translate: [0, 1, 0]
                    material: {model: pbr, baseColor: 1, transmission: 1, roughness: %s, thickness: %s, doubleSided: true}
                """.formatted(lamp, shape, roughness, thickness), "paths=" + paths);
    }

    @ParameterizedTest
    @ValueSource(strings = {"directional, direction: [0, -1, 0]", "point, position: [0, 1000, 0], intensity: 1e6"})
    void aLampLightsTheFloorBehindAPane(String lamp) throws IOException {
        assertThat(behindPane(lamp, "box", 0, 1, 4)).isCloseTo(Math.pow(passed(1, 1.5), 2), withinPercentage(1));
    }

    /** Paths find a panel by chance, without the formula for a point. This one's form factor is 0.0484. */
    @ParameterizedTest
    @CsvSource({"plane, 0", "box, 1"})
    void theSunShinesThroughFrostedGlassAsASmallPanelDoes(String shape, double thickness) throws IOException {
        String panel =
                "area, position: [0, 1000, 0], edges: [[400, 0, 0], [0, 0, 400]], intensity: 20.68, shadows: true";
        assertThat(behindPane("directional, direction: [0, -1, 0]", shape, 0.6, thickness, 256))
                .isCloseTo(behindPane(panel, shape, 0.6, thickness, 256), withinPercentage(6));
    }

    /** A ball of radius 1 takes pi of the sunlight, and Fresnel's equations let about 0.84 of that through to the floor. */
    @Test
    void aBallGathersTheLightThatItTakesFromItsShadow() throws IOException {
        String scene = """
                camera: {type: orthographic, position: [0, 0.1, 0], target: [0, 0, 0], up: [0, 0, -1], height: 8}
                lights: [{type: directional, direction: [0, -1, 0]}]
                objects:
                  - {shape: plane, scale: 4, material: {model: lambert, diffuse: 0.01}}
                  - {shape: sphere, translate: [0, 2.2, 0], material: %s}
                """.formatted(glass(1.5, ""));
        double lost = 64 * (1 - red(scene, "size=64x64", "paths=32") / 0.01);
        assertThat(lost / Math.PI).isCloseTo(0.15, within(0.07));
    }

    @Test
    void anIndexOfZeroReflectsEverything() throws IOException {
        String scene = FROM_ABOVE + "lights: [{type: ambient, shadows: true}]\nbackground: [0, 0, 0]\n"
                + "objects: [{shape: box, translate: [0, -1, 0], material: " + glass(0, "") + "}]\n";
        assertThat(red(scene, "paths=16")).isCloseTo(1, withinPercentage(2));
    }

    @Test
    void redGlassStaysRedOverATransparentBackground() throws IOException {
        String scene = FROM_ABOVE + """
                background: transparent
                lights: []
                objects: [{shape: plane, material: {model: pbr, baseColor: [1, 0.25, 0.25], roughness: 0, transmission: 1}}]
                """;
        Image image = Traced.render(folder, scene, "paths=64");
        double alpha = Traced.mean(image, 3);
        assertThat(Traced.mean(image, 0) * alpha + 1 - alpha).isCloseTo(0.96, within(0.01));
        assertThat(Traced.mean(image, 1) * alpha + 1 - alpha).isCloseTo(0.24, within(0.01));
    }
}
