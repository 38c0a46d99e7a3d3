package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.SceneObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ray tracer against cases that have a closed form. */
class LightTransportTest {
    /** Looks straight down at the origin, so narrowly that all pixels show one point. */
    private static final String FROM_ABOVE =
            "camera: {position: [0, 9, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 0.01}\n";

    @TempDir
    Path folder;

    private double red(String scene, String... settings) throws IOException {
        return Traced.mean(Traced.render(folder, scene, settings), 0);
    }

    private static String furnace(String shape, double albedo) {
        return """
                camera: {position: [0.1, 0, 0], target: [1, 0.3, 0.2], fov: 90}
                lights: []
                materials: {wall: {model: lambert, diffuse: %s, emission: 0.1, doubleSided: true}}
                objects: [{shape: %s, material: wall}]
                """.formatted(albedo, shape);
    }

    @ParameterizedTest
    @CsvSource({"path, sphere, 0.5, 1", "path, box, 0.9, 1", "photon, sphere, 0.5, 3", "photon, box, 0.8, 3"})
    void aFurnaceSumsTheWholeSeries(String integrator, String shape, double albedo, double percent) throws IOException {
        assertThat(red(furnace(shape, albedo), "integrator=" + integrator, "size=32x32", "photons=100000"))
                .isCloseTo(0.1 / (1 - albedo), withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource({"path, 0, 1.5", "path, 2, 1.875", "photon, 1, 1.75", "photon, 2, 1.875", "whitted, 5, 1.5"})
    void bouncesCutTheSeriesShort(String integrator, int bounces, double sum) throws IOException {
        assertThat(red(furnace("box", 0.5), "integrator=" + integrator, "bounces=" + bounces, "photons=40000"))
                .isCloseTo(0.1 * sum, withinPercentage(1));
    }

    /** The form factor from a point to a square of side 2 at a height of 1 is (4 / pi) a atan a, with a = sqrt(1/2). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "lights: [{type: area, position: [0, 1, 0], edges: [[2, 0, 0], [0, 0, 2]], shadows: true}]\nobjects:",
                "lights: []\nobjects:\n  - {shape: plane, material: lamp, rotate: [180, 0, 0], translate: [0, 1, 0]}"
            })
    void aPanelGivesItsFormFactor(String lamp) throws IOException {
        String scene = FROM_ABOVE
                + "materials: {floor: {model: lambert, diffuse: 1}, lamp: {model: lambert, diffuse: 0, emission: 1}}\n"
                + lamp + "\n  - {shape: plane, material: floor}\n";
        double a = Math.sqrt(0.5);
        assertThat(red(scene)).isCloseTo(4 / Math.PI * a * Math.atan(a), withinPercentage(0.5));
    }

    /** Light bounces between the two faces of a slab, so that it passes (1 - F)² t / (1 - F² t²). */
    @ParameterizedTest
    @ValueSource(strings = {"path", "whitted", "photon"})
    void aSlabAbsorbsByBeerAndLambert(String integrator) throws IOException {
        String scene = FROM_ABOVE + """
                background: [1, 1, 1]
                lights: []
                materials:
                  glass: {model: pbr, baseColor: 1, roughness: 0, transmission: 1, thickness: 1, attenuationColor: [0.5, 1, 1]}
                objects: [{shape: box, material: glass}]
                """;
        Image image = Traced.render(folder, scene, "integrator=" + integrator);
        assertThat(Traced.mean(image, 0)).isCloseTo(0.96 * 0.96 * 0.25, withinPercentage(1));
        assertThat(Traced.mean(image, 1)).isCloseTo(0.96 * 0.96, withinPercentage(1));
    }

    /** A slab of thickness 2 at 45 degrees moves a ray sideways by 2 sin(i - r) / cos r, which is 0.658 for glass. */
    @ParameterizedTest
    @CsvSource({"0.658, 0.9", "0, 0", "-0.658, 0"})
    void aSlabShiftsARayBySnellsLaw(double x, double seen) throws IOException {
        String scene = FROM_ABOVE + """
                background: [0, 0, 0]
                lights: []
                materials:
                  glass: {model: pbr, baseColor: 1, roughness: 0, transmission: 1, thickness: 1}
                  mark: {model: unlit, color: 1}
                objects:
                  - {shape: box, material: glass, scale: [4, 1, 4], rotate: [0, 0, 45]}
                  - {shape: plane, material: mark, scale: 0.02, translate: [%s, -6, 0]}
                """.formatted(x);
        assertThat(red(scene, "integrator=whitted")).isCloseTo(seen, within(0.02));
    }

    /** A mirror wall doubles a lamp. Only photons can find the image of a point. */
    @ParameterizedTest
    @ValueSource(strings = {"path", "photon"})
    void aMirrorCastsTheCausticOfAPointLight(String integrator) throws IOException {
        String scene = FROM_ABOVE + """
                lights: [{type: point, position: [0, 1, 0]}]
                materials:
                  floor: {model: lambert, diffuse: 0.01}
                  mirror: {model: pbr, baseColor: 1, metallic: 1, roughness: 0}
                objects:
                  - {shape: plane, material: floor}
                  - {shape: plane, material: mirror, rotate: [0, 0, 90], translate: [0.5, 1, 0]}
                """;
        // The image is at (1, 1, 0): a cosine of sqrt(1/2) over a squared distance of 2. One estimate has 96 photons.
        assertThat(red(scene.replace("fov: 0.01", "fov: 1"), "integrator=" + integrator, "size=32x32"))
                .isCloseTo(0.01 * (1 + Math.sqrt(0.5) / 2), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"'', 0, 1", "'', 1, 0.75", "', shadows: true', 0, 0.75", "', shadows: false', 1, 1"})
    void aVeilDimsTheLightsThatCastShadows(String shadows, int bounces, double expected) throws IOException {
        String scene = FROM_ABOVE + """
                lights: [{type: directional, direction: [1, -1, 0], intensity: 1.41421356%s}]
                materials: {floor: {model: lambert, diffuse: 1}, veil: {model: lambert, diffuse: 0, opacity: 0.25}}
                objects:
                  - {shape: plane, material: floor}
                  - {shape: plane, material: veil, scale: 0.3, translate: [-1, 1, 0]}
                """.formatted(shadows);
        assertThat(red(scene, "bounces=" + bounces)).isCloseTo(expected, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void whiteMetalVanishesUnderAnEvenSky(double roughness) throws IOException {
        Studio.RENDERER.save(Image.ofSrgb(2, 1, new int[] {-1, -1}), folder.resolve("white.png"));
        String scene = FROM_ABOVE + """
                lights: [{type: environment, file: white.png, intensity: 0.5}]
                materials: {metal: {model: pbr, baseColor: 1, metallic: 1, roughness: %s}}
                objects: [{shape: plane, material: metal, rotate: [50, 0, 0]}]
                """.formatted(roughness);
        assertThat(red(scene)).isCloseTo(0.5, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aClearcoatDimsEmissionByItsFresnelTerm(String backend) {
        Material coated = Material.of("pbr").with("emission", 0.8).with("clearcoat", 0.75);
        SceneObject slanted = Sets.card(coated, 3, 0, 0, 0).transformed(Matrix4.rotation(new Vector3(0, 75, 0)));
        double fresnel = 0.04 + 0.96 * Math.pow(1 - Math.cos(Math.toRadians(75)), 5);
        assertThat(Sets.at(Sets.render(backend, Sets.dark(Sets.head(), slanted)), 0, 0, 0))
                .isCloseTo(0.8 * (1 - 0.75 * fresnel), Sets.ONE_LEVEL);
    }

    /** Half of this lamp's light is trapped against the ceiling. Blurred photons must neither free it nor lose it. */
    @Test
    void photonsAgreeWithPathsUnderALampThatShinesBothWays() throws IOException {
        String scene = """
                camera: {position: [0, 0.5, 0.9], target: [0, -1, 0], fov: 80}
                lights: []
                materials:
                  wall: {model: lambert, diffuse: 0.7, doubleSided: true}
                  lamp: {model: lambert, diffuse: 0.7, emission: 10, doubleSided: true}
                objects:
                  - {shape: box, material: wall}
                  - {shape: plane, material: lamp, scale: 0.2, translate: [0, 0.99, 0]}
                """;
        assertThat(red(scene, "integrator=photon", "paths=1024", "photons=200000"))
                .isCloseTo(red(scene, "paths=1024"), withinPercentage(3));
    }
}
