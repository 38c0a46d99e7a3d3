package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Materials within materials. Each scene is a card that fills the picture, seen and lit from the front. */
class NestedMaterialsTest {
    private static final Offset<Double> CLOSE = within(0.004);
    private static final String HEAD = """
            camera: {position: [0, 5, 0], target: [0, 0, 0], up: [0, 0, -1], orthographic: 1.9}
            background: [0, 0, 1]
            lights: [{type: directional, direction: [0, -1, 0]}]
            """;
    private static final String RED = "{model: lambert, diffuse: [0.8, 0, 0]}";
    private static final String GREEN = "{model: lambert, diffuse: [0, 0.4, 0]}";

    @TempDir
    Path folder;

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    @interface OnEveryBackend {}

    private static String scene(String material) {
        return HEAD + "objects: [{shape: plane, material: " + material + "}]\n";
    }

    private static String mix(String first, String second, String rest) {
        return "{model: mix, first: " + first + ", second: " + second + ", " + rest + "}";
    }

    private Image draw(String backend, String scene, String... settings) throws IOException {
        try {
            return Traced.render(
                    folder,
                    scene,
                    Stream.concat(Stream.of("backend=" + backend), Stream.of(settings))
                            .toArray(String[]::new));
        } catch (LambentException failure) {
            Studio.skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    private static double[] mean(Image image) {
        return new double[] {Traced.mean(image, 0), Traced.mean(image, 1), Traced.mean(image, 2)};
    }

    private void halves(String name, float[] left, float[] right) throws IOException {
        BufferedImage image = new BufferedImage(16, 1, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < 16; x++) {
            float[] rgb = x < 8 ? left : right;
            image.setRGB(x, 0, new java.awt.Color(rgb[0], rgb[1], rgb[2]).getRGB());
        }
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    @OnEveryBackend
    void keysOfOneNameStayApartAtEveryDepth(String backend) throws IOException {
        String inner = mix(GREEN, "{model: lambert, diffuse: 0, emission: [0, 0, 2]}", "amount: 0.5");
        assertThat(mean(draw(backend, scene(mix(RED, inner, "amount: 0.25")))))
                .containsExactly(new double[] {0.6, 0.05, 0.25}, CLOSE);
    }

    @OnEveryBackend
    void aMapChoosesBetweenMaterialsThatHaveMapsOfTheirOwn(String backend) throws IOException {
        halves("mask.png", new float[3], new float[] {1, 1, 1});
        halves("paint.png", new float[] {0, 1, 0}, new float[] {0, 0, 1});
        Image image = draw(backend, scene(mix(RED, "{model: lambert, diffuseMap: paint.png}", "amountMap: mask.png")));
        assertThat(new double[] {image.get(3, 8, 0), image.get(3, 8, 1), image.get(12, 8, 0), image.get(12, 8, 2)})
                .containsExactly(new double[] {0.8, 0, 0, 1}, CLOSE);
    }

    @OnEveryBackend
    void aNormalMapTiltsOnlyItsOwnMaterial(String backend) throws IOException {
        float[] tilted = {0.8f, 0.5f, 0.9f};
        halves("tilt.png", tilted, tilted);
        String bumpy = "{model: lambert, diffuse: [0, 1, 0], normalMap: tilt.png}";
        assertThat(mean(draw(backend, scene(mix(RED, bumpy, "amount: 0.5")), "bounces=0")))
                .containsExactly(new double[] {0.4, 0.5 * 0.8, 0}, CLOSE);
    }

    @OnEveryBackend
    void opacityAndTransmissionLetTheBackgroundThrough(String backend) throws IOException {
        String faint = "{model: lambert, diffuse: [0, 1, 0], opacity: 0.2}";
        assertThat(mean(draw(backend, scene(mix(RED, faint, "amount: 0.5")))))
                .containsExactly(new double[] {0.4, 0.1, 0.4}, within(0.015));
        String glass = "{model: pbr, baseColor: 1, roughness: 0, transmission: 1, specular: 0}";
        assertThat(mean(draw(backend, scene(mix(RED, glass, "amount: 0.25")))))
                .containsExactly(new double[] {0.6, 0, 0.25}, within(0.015));
    }

    @OnEveryBackend
    void aCoatDimsAndTintsWhatItsBaseEmits(String backend) throws IOException {
        String coated = "{model: coat, ior: 2, tint: [1, 0.5, 0], base: {model: unlit, color: 0.9}}";
        String dark = scene(coated).replaceFirst("lights: .*", "lights: []");
        assertThat(mean(draw(backend, dark.replace("[0, 0, 1]", "[0, 0, 0]"))))
                .containsExactly(new double[] {0.8, 0.4, 0}, CLOSE);
    }

    @Test
    void vertexLightingKeepsTheDetailOfANestedColourMap() throws IOException {
        halves("paint.png", new float[] {0, 1, 0}, new float[] {0, 0, 1});
        String painted = mix(
                "{model: unlit, color: 0}", "{model: lambert, diffuseMap: paint.png}", "amount: 0.5, shading: gouraud");
        Image image = draw("software", scene(painted));
        assertThat(new double[] {image.get(3, 8, 1), image.get(3, 8, 2), image.get(12, 8, 2)})
                .containsExactly(new double[] {0.5, 0, 0.5}, CLOSE);
    }

    @Test
    void vertexColoursMultiplyEachMaterial() throws IOException {
        String mesh =
                "{positions: [[-9, 0, 9], [9, 0, 9], [0, 0, -9]], colors: [[0.5, 0.25, 1], [0.5, 0.25, 1], [0.5, 0.25, 1]]}";
        String scene = HEAD + "objects: [{mesh: " + mesh + ", material: " + mix(RED, GREEN, "amount: 0.5") + "}]";
        assertThat(mean(draw("software", scene))).containsExactly(new double[] {0.2, 0.05, 0}, CLOSE);
    }

    @Test
    void namesPathsAndSettingsReachNestedMaterials() throws IOException {
        String scene =
                "materials:\n  both: {model: mix, first.diffuse: [0.4, 0, 0], first: red, second: green}\n  red: " + RED
                        + "\n  green: " + GREEN + "\n" + scene("both");
        assertThat(mean(draw("software", scene))).containsExactly(new double[] {0.2, 0.2, 0}, CLOSE);
        assertThat(mean(draw("software", scene, "material.second.diffuse=0,0,1", "material.amount=0.75")))
                .containsExactly(new double[] {0.1, 0, 0.75}, CLOSE);
        // Another model keeps the colour, and takes its own parameters.
        assertThat(mean(draw(
                        "software",
                        scene,
                        "material.second=phong",
                        "material.second.specular=0,0,0.5",
                        "material.second.shininess=0")))
                .containsExactly(new double[] {0.2, 0.2, 0.25}, CLOSE);
        assertThat(mean(draw("software", scene, "model=matte"))).containsExactly(new double[] {0.4, 0, 0}, CLOSE);
        assertThatThrownBy(() -> draw("software", scene, "material.second.difuse=1"))
                .hasMessageContaining("did you mean \"second.diffuse\"");
    }

    @Test
    void theModelSettingPutsEachMaterialUnderACoat() throws IOException {
        assertThat(mean(draw("software", scene(RED), "model=coat", "material.ior=1", "material.tint=0.5")))
                .containsExactly(new double[] {0.4, 0, 0}, CLOSE);
    }

    @Test
    void aSavedAndABakedSceneKeepNestedMaterials() throws IOException {
        halves("paint.png", new float[] {0, 1, 0}, new float[] {1, 1, 0});
        String text = scene("{model: coat, ior: 1, tint: 0.5, base: "
                + mix(RED, "{model: matte, colorMap: paint.png}", "amount: 0.5") + "}");
        Image direct = draw("software", text);
        Scene scene = Studio.RENDERER.load(folder.resolve("scene.yaml"));
        Settings settings = Settings.of("size", "16x16").with("tonemap", "none").with("float-pixels", "true");
        for (Scene kept : List.of(
                scene,
                Studio.RENDERER.bake(
                        scene, Settings.of("backend", "raytrace").with("light-map-paths", "8"), Monitor.NONE))) {
            Path file = Files.createTempDirectory(folder, "saved").resolve("scene.yaml");
            Studio.RENDERER.save(kept, file);
            assertThat(Files.readString(file)).doesNotContain("base.");
            assertThat(Traced.distance(Studio.RENDERER.render(file, settings).image(), direct))
                    .isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {model: lambert, difuse: 1}                             | lambert has no parameter "difuse"; did you mean "diffuse"
            {model: pbr, roughness: 2}                              | roughness must be a number from 0 to 1
            {model: lambret}                                        | unknown reflection model "lambret"
            missing                                                 | materials has no "missing"
            [1, 2]                                                  | base must be a name from materials
            {model: lambert, doubleSided: true}                     | cannot have its own doubleSided; set it on the outermost
            {model: lambert, occlusionMap: {type: checker}}         | cannot have its own occlusionMap
            {heightMap: {type: noise}, relief: parallax}            | heightMap must do no more than tilt the normal
            {heightMap: {type: noise}, relief: displacement}        | heightMap must do no more than tilt the normal
            {model: coat, base: {subsurface: 1}}                    | subsurface must do no more than tilt the normal
            {lightMap: {type: noise}}                               | lightMap must do no more than tilt the normal
            """)
    void whatCannotWorkIsRefusedByNameAndLine(String base, String message) {
        String scene = HEAD + "objects:\n  - shape: plane\n    material:\n      model: coat\n      base: " + base;
        assertThatThrownBy(() -> draw("software", scene))
                .hasMessageContaining("scene.yaml:9: ")
                .hasMessageContaining(message);
    }

    @Test
    void nestingHasALimitThatNamesCannotMultiplyPast() throws IOException {
        Material deep = Material.of("lambert").with("diffuse", 0.5);
        for (int i = 0; i < Material.MOST_NESTED; i++) {
            deep = Material.of("coat").with("ior", 1).with("tint", 0.99).with("base", deep);
        }
        Vector3 up = new Vector3(0, 0, 1);
        assertThat(Math.PI * ModelProbe.of(deep).reflect(up, up, up).red()).isCloseTo(0.5 * Math.pow(0.99, 32), CLOSE);
        Material deeper = Material.of("coat").with("base", deep);
        assertThatThrownBy(() -> ModelProbe.of(deeper)).hasMessageContaining("at most 32");

        StringBuilder doubling = new StringBuilder("materials:\n  m0: {model: lambert}\n");
        StringBuilder backwards = new StringBuilder("materials:\n");
        for (int i = 1; i < 3000; i++) {
            doubling.append("  m%d: {model: mix, first: m%d, second: m%2$d}\n".formatted(i, i - 1));
            backwards.append("  m%d: {model: coat, base: m%d}\n".formatted(i, i + 1));
        }
        for (StringBuilder materials : List.of(doubling, backwards)) {
            assertThatThrownBy(() -> draw("software", materials + scene("m1"))).hasMessageContaining("at most 32");
        }
        assertThatThrownBy(() -> draw(
                        "software", "materials: {a: {model: coat, base: b}, b: {model: coat, base: a}}\n" + scene("a")))
                .hasMessageContaining("holds itself: a > b > a");
    }
}
