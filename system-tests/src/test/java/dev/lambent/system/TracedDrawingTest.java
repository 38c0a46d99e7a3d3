package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tracer draws what rasterisers draw: points, lines, ways to draw, single terms, light colours and the ground. */
class TracedDrawingTest {
    private static final String BOX = """
            camera: {position: [2, 1.5, 4], target: [0, 0, 0], fov: 45}
            background: 0.3
            lights: [{type: point, position: [1, 2, 5], intensity: 20}, {type: ambient, intensity: 0.1}]
            objects: [{shape: box, material: {diffuse: [0.7, 0.4, 0.2], specular: 0.5, shininess: 6, emission: 0.1}}]
            """;

    /** A disc of radius 1, as a flat sphere, at a height of 1. A speck sets the floor's level. The eye is under the disc. */
    private static final String DISC = """
            camera: {position: [0, 0.5, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 2}
            objects:
              - {shape: sphere, scale: [1, 1e-3, 1], translate: [0, 1, 0], material: {model: lambert}}
              - {shape: box, scale: 1e-3, translate: [0.9, 0.003, 0], material: {model: lambert}}
            """;

    @TempDir
    Path folder;

    private Image draw(String scene, String backend, String... settings) throws IOException {
        Stream<String> own = backend.equals("raytrace") ? Stream.of("bounces=0", "paths=1") : Stream.of();
        return Traced.render(
                folder,
                scene,
                Stream.of(Stream.of("size=48x48", "samples=1", "backend=" + backend), own, Stream.of(settings))
                        .flatMap(each -> each)
                        .toArray(String[]::new));
    }

    /** Both sample pixels' centres. A few of those lie so near an edge that they may fall on either side. */
    private void assertLikeRasteriser(String scene, String... settings) throws IOException {
        float[] traced = draw(scene, "raytrace", settings).floats();
        float[] drawn = draw(scene, "software", settings).floats();
        float[] usual = draw(BOX, "software").floats();
        int unlike = 0;
        int changed = 0;
        for (int i = 0; i < traced.length; i++) {
            unlike += Math.abs(traced[i] - drawn[i]) > 0.01 ? 1 : 0;
            changed += Math.abs(usual[i] - drawn[i]) > 0.01 ? 1 : 0;
        }
        assertThat(changed).isGreaterThan(100);
        assertThat(unlike).isLessThan(changed / 20);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "draw=wireframe",
                "draw=hidden-line",
                "draw=points",
                "draw=edges",
                "draw=line-art",
                "term=ambient",
                "term=diffuse",
                "term=specular",
                "light.specular=0,2,1",
                "light.diffuse=0,0.5,2"
            })
    void itMatchesTheRasteriser(String setting) throws IOException {
        assertLikeRasteriser(BOX, setting);
    }

    @Test
    void aModelsOwnPointsAndLinesMatchTheRasteriser() throws IOException {
        Files.writeString(folder.resolve("thin.obj"), "v -1 0 0\nv 1 1 0\nv 0 -1 1\nv 1 -1 0\nl 1 2 3\np 4\n");
        assertLikeRasteriser(BOX.replace("shape: box", "file: thin.obj"), "line-width=3", "point-size=6");
    }

    @Test
    void aPanoramaShowsAPointBehindTheCamera() throws IOException {
        Files.writeString(folder.resolve("dots.obj"), "v 3 0 3\nv 3 1 9\np 1\n");
        Image image =
                draw("""
                camera: {position: [0, 0, 0], target: [0, 0, -1]}
                background: 0
                lights: []
                objects: [{file: dots.obj, material: {model: unlit}}]
                """, "raytrace", "projection=panorama", "size=64x32", "point-size=4", "samples=4", "paths=16");
        // It is 4 pixels wide and high.
        assertThat(Traced.mean(image, 0) * 64 * 32).isCloseTo(16, within(1.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "photon", "radiosity"})
    void unlitLinesLightNothing(String integrator) throws IOException {
        Files.writeString(folder.resolve("rail.obj"), "v -1 0.2 0.5\nv 1 0.2 0.5\nl 1 2\n");
        Image image = Traced.render(
                folder, """
                camera: {position: [0, 3, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 30}
                lights: []
                objects: [{shape: plane, material: {model: lambert}}, {file: rail.obj, material: {model: unlit}}]
                """, "integrator=" + integrator, "paths=16", "photons=2000", "light-map-texels=256");
        assertThat(image.get(8, 13, 0)).isGreaterThan(0.3f);
        for (int x = 0; x < 16; x++) {
            assertThat(image.get(x, 10, 0)).isZero();
        }
    }

    @Test
    void inkIsLeftOutOfDataPasses() throws IOException {
        assertThat(draw(BOX, "raytrace", "draw=edges", "pass=id").floats())
                .isEqualTo(draw(BOX, "raytrace", "pass=id").floats());
    }

    @Test
    void flatShadingShowsFacesAndSaysHowItDiffers() throws IOException {
        Files.writeString(folder.resolve("bent.obj"), "v -9 -9 0\nv 9 -9 0\nv 0 9 0\nvn 0.6 0 0.8\nf 1//1 2//1 3//1\n");
        String scene = """
                camera: {position: [0, 0, 5], target: [0, 0, 0], fov: 10}
                lights: [{type: directional, direction: [0, 0, -1]}]
                objects: [{file: bent.obj, material: {model: lambert, diffuse: 0.5}}]
                """;
        assertThat(Traced.mean(draw(scene, "raytrace", "shading=flat"), 0)).isCloseTo(0.5, within(1e-3));
        assertThat(Traced.mean(draw(scene, "raytrace", "shading=gouraud"), 0)).isCloseTo(0.4, within(1e-3));
        List<String> warnings = new ArrayList<>();
        try (Renderer renderer = Renderer.builder().diagnostics(warnings::add).build()) {
            renderer.render(
                    folder.resolve("scene.yaml"),
                    Settings.of("backend", "raytrace").with("size", "2x2").with("shading", "gouraud"));
        }
        assertThat(warnings).singleElement().asString().contains("lights every point by itself", "gouraud");
    }

    @Test
    void aPanelsSpecularColourShowsInAMirror() throws IOException {
        Image image = Traced.render(folder, """
                camera: {position: [0, 5, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 5}
                lights: [{type: area, position: [0, 6, 0], edges: [[40, 0, 0], [0, 0, 40]], diffuse: 0.5, specular: [0, 0.5, 2]}]
                objects: [{shape: plane, material: {model: pbr, baseColor: 1, metallic: 1, roughness: 0.05}}]
                """, "paths=32");
        assertThat(Traced.mean(image, 0)).isCloseTo(0, within(0.03));
        assertThat(Traced.mean(image, 1)).isCloseTo(0.5, within(0.03));
        assertThat(Traced.mean(image, 2)).isCloseTo(2, within(0.06));
    }

    /** A disc whose radius is its height hides half of an even sky's light, by the cosine. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{type: ambient, shadows: true}]                                                  | 1   | 0.5
            [{type: ambient}]                                                                 | 1   | 0.5
            [{type: ambient, shadows: true}]                                                  | 0.5 | 0.25
            [{type: directional, direction: [0, -1, 0], intensity: 3}, {type: ambient}]       | 1   | 0.75
            [{type: directional, direction: [3, -1, 0]}]                                      | 1   | 0
            [{type: point, position: [0, 2, 0], intensity: 4}, {type: point, position: [0, 0.5, 0], intensity: 0.75}] | 1 | 0.25
            """)
    void theGroundIsAsDarkAsTheLightThatItLoses(String lights, String strength, double darkness) throws IOException {
        String scene = DISC + "lights: " + lights;
        String[] settings = {"ground=true", "ground-strength=" + strength, "paths=64", "size=9x9", ""};
        settings[4] = "background=transparent";
        assertThat(Traced.render(folder, scene, settings).get(4, 4, 3)).isCloseTo((float) darkness, within(0.04f));
        settings[4] = "background=0.8,0.8,0.8";
        Image image = Traced.render(folder, scene, settings);
        assertThat(image.get(4, 4, 0)).isCloseTo(0.8f * (1 - (float) darkness), within(0.04f));
        assertThat(image.get(4, 4, 3)).isEqualTo(1);
    }
}
