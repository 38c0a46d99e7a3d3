package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Animation;
import dev.lambent.Motion;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The linear frame and the outputs on the ray tracer. */
class TracedFrameTest {
    private static final String ABOVE = "camera: {position: [0, 5, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 40}\n";

    @TempDir
    Path folder;

    private static void expect(Image image, int x, int y, double tolerance, double... rgb) {
        for (int channel = 0; channel < 3; channel++) {
            assertThat((double) image.get(x, y, channel)).isCloseTo(rgb[channel], within(tolerance));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"neutral", "aces"})
    void fullFogIsTheBackground(String mapper) throws IOException {
        Image image = Traced.render(folder, ABOVE + """
                background: [0.6, 0.7, 0.9]
                fog: {color: [0.6, 0.7, 0.9], start: 0, end: 1}
                lights: [{type: ambient, intensity: 5}]
                objects: [{shape: sphere}]
                """, "tonemap=" + mapper, "exposure=1", "paths=8");
        for (int x = 0; x < 16; x++) {
            expect(image, x, 8, 1e-4, 0.6, 0.7, 0.9);
        }
    }

    @Test
    void exposureScalesLightAndLeavesPlainColours() throws IOException {
        Image image = Traced.render(folder, ABOVE + """
                background: [0.1, 0.2, 0.3]
                lights: [{type: ambient}]
                materials: {lit: {model: lambert, diffuse: 0.1}, plain: {model: unlit, color: [0.9, 0.5, 0.2]}}
                objects:
                  - {shape: plane, material: lit, scale: 0.7, translate: [-1, 0, 0]}
                  - {shape: plane, material: plain, scale: 0.7, translate: [1, 0, 0]}
                """, "exposure=2", "paths=8");
        expect(image, 3, 8, 1e-5, 0.4, 0.4, 0.4);
        expect(image, 12, 8, 1e-5, 0.9, 0.5, 0.2);
        expect(image, 0, 0, 1e-5, 0.1, 0.2, 0.3);
    }

    @Test
    void transparencyIsBlendedBeforeTheToneMapper() throws IOException {
        String start = ABOVE + "lights: [{type: ambient}]\n";
        Image layers = Traced.render(folder, start + """
                materials:
                  bright: {model: lambert, diffuse: 0, emission: 4}
                  veil: {model: lambert, diffuse: 0, opacity: 0.75}
                objects: [{shape: plane, material: bright, scale: 9}, {shape: plane, material: veil, scale: 9, translate: [0, 1, 0]}]
                """, "tonemap=aces", "bounces=0", "paths=64");
        Image blended = Traced.render(folder, start + """
                materials: {mean: {model: lambert, diffuse: 0, emission: 1}}
                objects: [{shape: plane, material: mean, scale: 9}]
                """, "tonemap=aces", "backend=software");
        assertThat(Traced.distance(layers, blended)).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"integrator=path", "integrator=photon", "integrator=radiosity", "pass=normal"})
    void aFrameInWhichAllIsHiddenIsTheBackground(String setting) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(68).order(ByteOrder.LITTLE_ENDIAN);
        // A triangle, two times, and its scale at each.
        data.asFloatBuffer().put(new float[] {-1, -1, 0, 1, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 1});
        Files.write(folder.resolve("data.bin"), data.array());
        Path model = Files.writeString(folder.resolve("grows.gltf"), """
                {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                 "buffers": [{"uri": "data.bin", "byteLength": 68}], "bufferViews": [{"buffer": 0, "byteLength": 68}],
                 "accessors": [
                   {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3", "min": [-1, -1, 0], "max": [1, 1, 0]},
                   {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 2, "type": "SCALAR", "min": [0], "max": [1]},
                   {"bufferView": 0, "byteOffset": 44, "componentType": 5126, "count": 2, "type": "VEC3"}],
                 "animations": [{"samplers": [{"input": 1, "output": 2}],
                                 "channels": [{"sampler": 0, "target": {"node": 0, "path": "scale"}}]}]}
                """);
        Settings settings = Settings.of("backend", "raytrace")
                .with("size", "8x8")
                .with("paths", "2")
                .with("background", "transparent")
                .with("light-map-texels", "256")
                .with("photons", "2000")
                .with(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        Animation animation = Studio.RENDERER.animate(model, Motion.clip().withFps(2), settings);
        assertThat(Traced.mean(animation.render(0).image(), 3)).isZero();
        assertThat(Traced.mean(animation.render(1).image(), 3)).isPositive();
    }

    @Test
    void theEdgeOfABrightThingIsSmooth() throws IOException {
        Image image = Traced.render(folder, ABOVE + """
                background: 0
                lights: [{type: ambient}]
                materials: {lamp: {model: lambert, emission: 1000}}
                objects: [{shape: plane, material: lamp, scale: 9, translate: [9, 0, 0]}]
                """, "size=15x15", "tonemap=neutral", "paths=16");
        expect(image, 7, 7, 0.01, 0.5, 0.5, 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exposure=-1", "effect=bloom", "effect=outline", "pass=depth", "pass=id", "pass=albedo"})
    void theFrameIsTheRasterisers(String setting) throws IOException {
        String scene = ABOVE + """
                background: [0.1, 0.2, 0.3]
                fog: {color: [0.5, 0.4, 0.3], start: 3, end: 9}
                lights: [{type: directional, direction: [1, -2, 0], intensity: 4}]
                materials:
                  floor: {model: lambert, diffuseMap: {type: gradient}}
                  thin: {model: lambert, diffuse: [1, 0, 0], opacity: 0.25}
                  thick: {model: unlit, color: [0, 1, 0], opacity: 0.75}
                objects:
                  - {shape: plane, material: floor, scale: 1.3}
                  - {shape: plane, material: thin, scale: 0.45, translate: [-0.9, 1, 0]}
                  - {shape: plane, material: thick, scale: 0.45, translate: [0.9, 1, 0]}
                """;
        Image drawn = Traced.render(folder, scene, "samples=1", "tonemap=neutral", setting, "backend=software");
        Image traced = Traced.render(folder, scene, "samples=1", "tonemap=neutral", setting, "bounces=0", "paths=256");
        assertThat(Traced.distance(drawn, traced)).isLessThan(2e-3);
    }
}
