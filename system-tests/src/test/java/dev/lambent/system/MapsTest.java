package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A card 4 units wide faces the camera, so u is 0.5 in the middle and grows by 0.025 a pixel. */
class MapsTest {
    private static final List<String> FILTERS = List.of("nearest", "bilinear", "trilinear", "anisotropic", "ewa");
    private static final TextureMap STEP =
            TextureMap.of(Image.ofGray(2, 1, new float[] {0.2f, 0.8f})).with("filter", "nearest");
    private static final Light AHEAD = Light.of("directional").with("direction", 0, 0, -1);

    private static TextureMap plain(double red, double green, double blue, double alpha) {
        return TextureMap.of(
                Image.ofLinear(1, 1, new float[] {(float) red, (float) green, (float) blue, (float) alpha}));
    }

    private static Image shown(String backend, double base, TextureMap... layers) {
        return render(
                backend,
                dark(
                        head(),
                        card(glow(base, base, base).with("emissionMap", new Value.Maps(List.of(layers))), 2, 0, 0, 0)));
    }

    private static void expect(Image image, int right, int up, double value) {
        assertThat(at(image, right, up, 0)).as("at %d, %d", right, up).isCloseTo(value, ONE_LEVEL);
    }

    @OnBothBackends
    void everyFilterWrapsAsAsked(String backend) {
        float[] halves = new float[16 * 16];
        for (int i = 0; i < halves.length; i++) {
            halves[i] = i % 16 < 8 ? 0.2f : 0.8f;
        }
        TextureMap map = TextureMap.of(Image.ofGray(16, 16, halves))
                .with("scale", 2, 1, 1)
                .with("border", 0.5);
        // At u = 1.25 and 1.75.
        Map<String, List<Double>> beyond = Map.of(
                "repeat",
                List.of(0.2, 0.8),
                "clamp",
                List.of(0.8, 0.8),
                "mirror",
                List.of(0.8, 0.2),
                "border",
                List.of(0.5, 0.5));
        FILTERS.forEach(filter -> beyond.forEach((wrap, values) -> {
            Image image = shown(backend, 1, map.with("filter", filter).with("wrap", wrap));
            expect(image, -15, 0, 0.2);
            expect(image, 5, 0, values.get(0));
            expect(image, 15, 0, values.get(1));
        }));
    }

    @OnBothBackends
    void magnificationHasItsOwnFilter(String backend) {
        TextureMap map = STEP.with("filter", "trilinear");
        expect(shown(backend, 1, map), 5, 0, 0.65);
        expect(shown(backend, 1, map.with("magFilter", "nearest")), 5, 0, 0.8);
        expect(shown(backend, 1, map.with("magFilter", "nearest").with("scale", 77)), 5, 0, 0.5);
    }

    @OnBothBackends
    void texelsKeepMoreThanEightBitsAndValuesAboveOne(String backend) {
        expect(shown(backend, 0.01, plain(40, 0, 0, 1)), 0, 0, 0.4);
        expect(shown(backend, 1000, plain(30.0 / 65535, 0, 0, 1)), 0, 0, 30000.0 / 65535);
    }

    @OnBothBackends
    void aChannelIsChosen(String backend) {
        Map.of("r", 0.1, "g", 0.3, "b", 0.5, "a", 0.7, "luminance", 0.2126 * 0.1 + 0.7152 * 0.3 + 0.0722 * 0.5)
                .forEach((channel, value) ->
                        expect(shown(backend, 1, plain(0.1, 0.3, 0.5, 0.7).with("channel", channel)), 0, 0, value));
    }

    @OnBothBackends
    void coordinatesAreScaledThenTurnedThenMoved(String backend) {
        Image image = shown(
                backend,
                1,
                TextureMap.of("gradient")
                        .with("scale", 0.5, 0.25, 1)
                        .with("rotation", 30)
                        .with("offset", 0.2, 0, 0));
        expect(image, 10, -10, 0.75 * 0.5 * Math.cos(Math.PI / 6) - 0.25 * 0.25 * 0.5 + 0.2);
    }

    @OnBothBackends
    void layersCombineInOrderByTheirModes(String backend) {
        TextureMap top = plain(0.4, 0, 0, 0.25);
        Map.of("modulate", 0.16, "add", 0.8, "replace", 0.4)
                .forEach((mode, value) -> expect(shown(backend, 0.5, STEP, top.with("mode", mode)), 10, 0, value));
        expect(shown(backend, 1, STEP, top.with("mode", "decal")), 10, 0, 0.7);
        expect(shown(backend, 1, top.with("amount", 0.5).with("amountMap", STEP)), 10, 0, 1 - 0.6 * 0.5 * 0.8);
    }

    /** Knows nothing of maps. */
    private static final class Glaze implements ReflectionModel {
        private static final Parameter<Scalar> COAT = Parameter.number("coat", 1, "Brightness");

        @Override
        public String name() {
            return "glaze";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(COAT);
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Vec3.all(surface.get(COAT).square().div(Math.PI));
        }
    }

    @Test
    void aThirdPartysParameterTakesAMap() {
        Plugins plugins = Plugins.of(Stream.concat(Plugins.discover().all().stream(), Stream.of(new Glaze()))
                .toList());
        try (Renderer renderer = Renderer.builder().plugins(plugins).build()) {
            Scene scene = dark(head(), card(Material.of("glaze").with("coatMap", STEP), 2, 0, 0, 0))
                    .add(AHEAD)
                    .build();
            Image image = renderer.render(
                            scene,
                            Settings.of("size", SIDE + "x" + SIDE)
                                    .with("tonemap", "none")
                                    .with("backend", "software"))
                    .image();
            expect(image, -10, 0, 0.04);
            expect(image, 10, 0, 0.64);
        }
    }

    @OnBothBackends
    void occlusionDimsOnlyAmbientLight(String backend) {
        Image image = render(
                backend,
                dark(head(), card(WHITE.with("occlusionMap", STEP), 2, 0, 0, 0))
                        .add(AHEAD.with("intensity", 0.3))
                        .add(Light.of("ambient").with("intensity", 0.5)));
        expect(image, -10, 0, 0.3 + 0.5 * 0.2);
    }

    @OnBothBackends
    void aLightMapIsReadAtTheSecondCoordinates(String backend) {
        Mesh mesh = Mesh.builder(new float[] {-3, -3, 0, 3, -3, 0, 0, 3, 0})
                .attribute(Attribute.UV, new float[] {0.25f, 0, 0.25f, 0, 0.25f, 0})
                .attribute(Attribute.UV2, new float[] {0.75f, 0, 0.75f, 0, 0.75f, 0})
                .build();
        expect(
                render(
                        backend,
                        dark(
                                head(),
                                SceneObject.of(
                                        mesh, WHITE.with("diffuseMap", STEP).with("lightMap", STEP)))),
                0,
                0,
                0.2 * 0.8);
    }

    @OnBothBackends
    void lightFromBehindFadesWithThickness(String backend) {
        Material wax = WHITE.with("subsurface", 1).with("thicknessMap", STEP).with("scatterDistance", 0.5);
        Image image = render(backend, dark(head(), card(wax, 2, 0, 0, 0)).add(AHEAD.with("direction", 0, 0, 1)));
        expect(image, -10, 0, Math.exp(-0.4));
        expect(image, 10, 0, Math.exp(-1.6));
    }

    @OnBothBackends
    void aVolumeIsLinearBetweenItsSlices(String backend) {
        Value slices = new Value.Images(
                List.of(Image.ofGray(1, 1, new float[] {0.2f}), Image.ofGray(1, 1, new float[] {0.8f})));
        TextureMap volume = TextureMap.of("volume").with("file", slices).with("mapping", "uv");
        Map.of(0.25, 0.2, 0.375, 0.35, 0.75, 0.8, 1.0, 0.5)
                .forEach((w, value) -> expect(shown(backend, 1, volume.with("offset", 0, 0, w)), 0, 0, value));
    }

    @OnBothBackends
    void distantPatternsFadeToTheMeanOfNearOnes(String backend) {
        for (String type : List.of("checker", "noise", "wood", "marble", "brick")) {
            TextureMap map =
                    TextureMap.of(type).with("mapping", "uv").with("color1", 0).with("color2", 1);
            Function<Double, Image> at = scale -> render(
                    backend,
                    dark(head(), card(glow(1, 1, 1).with("emissionMap", map.with("scale", scale)), 3.25, 0, 0, 0)),
                    "size=256x256");
            double mean = sum(at.apply(3.0), 0) / (256 * 256);
            Image far = at.apply(5000.0);
            for (int x = 0; x < 256; x += 17) {
                assertThat((double) far.get(x, 255 - x, 0)).as(type).isCloseTo(mean, within(0.03));
            }
        }
    }

    @OnBothBackends
    void aSceneIsATexture(String backend, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("inner.yaml"), """
                render: {size: [8, 8]}
                camera: {position: [0, 0, 5], fov: 10}
                objects: [{shape: box, material: {model: unlit, color: [0.3, 0, 0]}}]
                """);
        Scene outer = Studio.RENDERER.load(screen(folder, "inner.yaml"));
        expect(render(backend, dark(head()).objects(outer.objects())), 0, 0, 0.3);
    }

    @Test
    void aSceneCannotShowItself(@TempDir Path folder) throws IOException {
        Path file = screen(folder, "outer.yaml");
        assertThatThrownBy(() -> Studio.RENDERER.load(file))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("outer.yaml")
                .hasMessageContaining("itself");
    }

    private static Path screen(Path folder, String picture) throws IOException {
        return Files.writeString(
                folder.resolve("outer.yaml"),
                "objects: [{shape: box, material: {model: unlit, color: 1, colorMap: " + picture + "}}]");
    }
}
