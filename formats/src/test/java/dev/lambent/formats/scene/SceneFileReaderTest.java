package dev.lambent.formats.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Topology;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneFileReaderTest {
    private static final String BOX = "objects: [{shape: box}]\n";
    private TestFolder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new TestFolder(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.yaml"})
    void readsEveryBlock(String name) {
        Scene scene = folder.load(name, """
                {"version": 1, "render": {"size": [80.0, 60], "samples": 1},
                 "camera": {"position": [0, 2, 5], "target": [0, 1, 0], "up": [1, 0, 0], "fov": 30},
                 "background": [0.25, 0.5, 1e-1], "fog": {"start": 4},
                 "lights": [{"type": "area", "edges": [[2, 0, 0], [0, 0, 1]],
                   "color": "#ff0000", "shadows": true}],
                 "materials": {"clay": {"shininess": 40}, "spare": {"model": "lambert"}},
                 "objects": [{"shape": "box", "material": "clay"}, {"shape": "torus", "material": {"model": "phong"}}]}
                """);
        assertThat(scene.settings().get(RenderSettings.SIZE)).isEqualTo(new Size(80, 60));
        Camera camera = scene.camera().orElseThrow();
        assertThat(List.of(camera.position(), camera.target(), camera.up()))
                .containsExactly(new Vector3(0, 2, 5), Vector3.UP, new Vector3(1, 0, 0));
        assertThat(camera.fov()).isEqualTo(30);
        assertThat(scene.background().color()).isEqualTo(new Color(0.25, 0.5, 0.1));
        assertThat(scene.fog()).contains(Fog.of("linear").with("start", 4));
        Light light = scene.lights().orElseThrow().get(0);
        assertThat(light)
                .isEqualTo(Light.of("area")
                        .with("edges", 2, 0, 0, 0, 0, 1)
                        .with("color", "#ff0000")
                        .with("shadows", true));
        assertThat(light.values().origin("color").toString()).endsWith(name + ":5");
        Material clay = Material.of("blinn-phong").with("shininess", 40);
        assertThat(scene.objects()).extracting(SceneObject::material).containsExactly(clay, Material.of("phong"));
        assertThat(folder.checked).containsExactly(clay, Material.of("lambert"), Material.of("phong"));
    }

    @Test
    void absentLightsDifferFromNone() {
        assertThat(folder.load("s.yaml", BOX).lights()).isEmpty();
        assertThat(folder.load("s.yaml", BOX + "lights: []").lights()).contains(List.of());
    }

    @Test
    void scalesThenRotatesThenTranslates() {
        folder.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        SceneObject object = folder.load(
                        "s.yaml",
                        "objects: [{translate: [0, 0, 1], rotate: [0, 90, 0], scale: [3, 1, 1], file: m.obj}]")
                .objects()
                .get(0);
        assertThat(object.transform()
                        .point(object.mesh().position(1))
                        .sub(new Vector3(0, 0, -2))
                        .length())
                .isLessThan(1e-12);
    }

    @Test
    void aMapIsAPathOrAMappingOrAList() {
        folder.writePixel("a.png", 0xff102030);
        Values values = folder.load("s.yaml", """
                objects:
                  - shape: plane
                    material: {aMap: a.png, bMap: [{file: [a.png, a.png]}, {type: checker, scale: 2}]}
                """).objects().get(0).material().values();
        assertThat(images(layers(values, "aMap").get(0)).get(0).argb()).containsExactly(0xff102030);
        assertThat(layers(values, "bMap").get(0).type()).isEqualTo("image");
        assertThat(images(layers(values, "bMap").get(0))).hasSize(2);
        assertThat(layers(values, "bMap").get(1))
                .isEqualTo(TextureMap.of("checker").with("scale", 2));
    }

    private static List<TextureMap> layers(Values values, String key) {
        return ((Value.Maps) values.get(key).orElseThrow()).layers();
    }

    private static List<Image> images(TextureMap map) {
        return ((Value.Images) map.values().get("file").orElseThrow()).images();
    }

    @Test
    void anchorsAndMergesShareValues() {
        folder.load("s.yaml", BOX + "materials: {a: &base {diffuse: 0.5, shininess: 2}, b: {shininess: 9, <<: *base}}");
        assertThat(folder.checked.get(1))
                .isEqualTo(Material.of("blinn-phong").with("diffuse", 0.5).with("shininess", 9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s.yaml | version: 1~camra: {} | :2: a scene has no key "camra"; did you mean "camera"?
            s.yaml | novelty: 1~version: 2 | :2: this file is version 2 and needs a newer Lambent
            s.yaml | fog: {}~fog: {} | :2: the key "fog" is given twice
            s.json | {"fog": {},~"fog": {}} | :2: the key "fog" is given twice
            s.yaml | camera:~  position: [1, 2] | :2: position must be three numbers like [0, 1, 2], not a list of 2
            s.yaml | camera:~  position: [1, 2, 3]~  fov: wide | :3: fov must be a number, not "wide"
            s.yaml | camera:~  position: [1, 2, 3]~  fov: 180 | :3: a camera's fov must be between
            s.yaml | background: #ffffff | :1: background must be a word, a number or a list, not empty (a value that starts with # needs quotes)
            s.yaml | lights:~- {intensity: 1} | :2: a light needs the key "type"
            s.yaml | objects:~- shape: spere | :2: unknown shape "spere"; did you mean "sphere"?
            s.yaml | objects:~- {shape: box, scale: 0} | :2: scale must not be 0
            s.yaml | objects:~- {shape: box, file: a.obj} | :2: an object takes "shape" or "file", not both
            s.yaml | objects:~- file: gone.obj | :2: cannot find "gone.obj"
            s.yaml | materials: {a: {diffuseMap: gone.png}} | :1: cannot find "gone.png"
            s.yaml | materials: {clay: {}}~objects: [{shape: box, material: caly}] | :2: materials has no "caly"; did you mean "clay"?
            s.yaml | render: {max-image-pixels: 9} | :1: a scene cannot set max-image-pixels
            s.yaml | a:\u00a01~b: 2 | :2: not valid YAML: mapping values are not allowed here; the file has no-break spaces
            s.yaml | objects: [] | :1: objects is empty
            s.yaml | a: 1~b: [1}~ | :2: not valid YAML
            s.yaml | a: &x [*x] | :1: no finished anchor is named "x"
            s.yaml | a: 1~---~b: 1 | :3: a second YAML document
            s.json | {"a": 1~"b": 2} | :2: not valid JSON
            s.json | {"a": [1 | :1: not valid JSON
            s.json | `` | : a scene must be a mapping
            """)
    void errorsNameFileLineAndCause(String name, String text, String message) {
        assertThatThrownBy(() -> folder.load(name, text.replace('~', '\n')))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining(name + message)
                .hasMessageNotContaining("Source");
    }

    @Test
    void refusesDeepNestingAndAliasBombs() {
        for (String name : List.of("s.json", "s.yaml")) {
            assertThatThrownBy(() -> folder.load(name, "[".repeat(100_000))).hasMessageContaining("more than 256 deep");
        }
        StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int i = 1; i < 40; i++) {
            bomb.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThatThrownBy(() -> folder.load("s.yaml", bomb.toString())).hasMessageContaining("aliases expand");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32LE", "windows-1252"})
    void readsAnyEncoding(String charset) {
        Path file = folder.write("s.yaml", (BOX + "fog: {type: trüb}").getBytes(Charset.forName(charset)));
        assertThat(folder.readModel(file).fog()).contains(Fog.of("trüb"));
    }

    @Test
    void configurationHasFlatKeysAndPathsFromItsFolder() throws IOException {
        Path file = folder.write("lambent.yaml", "version: 1\nsimd: on\nsky: sky.hdr");
        Settings settings = new SettingsFileReader().read(file);
        assertThat(settings.names()).containsExactly("simd", "sky");
        assertThat(settings.text("simd")).contains("on");
        assertThat(settings.origin("sky")).hasToString(file + ":3");
        assertThat(settings.path("sky")).contains(file.resolveSibling("sky.hdr"));
        assertThat(new SettingsFileReader()
                        .read(folder.write("lambent.yaml", "# nothing yet"))
                        .names())
                .isEmpty();
    }

    @Test
    void readsLensesBackMaterialsAndMeshes() {
        Scene scene = folder.load("s.yaml", """
                camera: {position: [0, 0, 5], orthographic: 3}
                background: environment
                objects:
                  - backMaterial: {model: lambert}
                    mesh:
                      topology: lines
                      positions: [[0, 0, 0], [1, 2, 3], [4, 5, 6]]
                      indices: [[0, 1], [2, 1]]
                      colors: ["#ff0000", 0.5, [0, 1, 0, 0.25]]
                      uvs: [[0, 1], [2, 3], [4, 5]]
                """);
        assertThat(scene.camera().orElseThrow().orthographicHeight()).hasValue(3);
        assertThat(scene.background()).isSameAs(Background.ENVIRONMENT);
        assertThat(scene.objects().get(0).backMaterial()).contains(Material.of("lambert"));
        Mesh mesh = scene.objects().get(0).mesh();
        assertThat(mesh.topology()).isEqualTo(Topology.LINES);
        assertThat(mesh.indices()).containsExactly(0, 1, 2, 1);
        assertThat(mesh.values(Attribute.UV)).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(mesh.values(Attribute.COLOR)).containsExactly(1, 0, 0, 1, 0.5f, 0.5f, 0.5f, 1, 0, 1, 0, 0.25f);
        assertThat(folder.load(
                                "s.yaml",
                                BOX + "camera: {position: [0, 0, 5], intrinsics: {fx: 1, fy: 2, cx: 3, cy: 4}}")
                        .camera()
                        .orElseThrow()
                        .intrinsics())
                .contains(new Intrinsics(1, 2, 3, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            positions: [] | 0 positions do not make whole triangles
            positions: [[0, 0]] | each item of positions must be a list of 3 numbers
            positions: [[0, 0, 1e39]] | each item of positions must be within 3e38 of 0
            positions: [[0, 0, 0]], indices: [0, 0, 1] | each item of indices must be a whole number from 0 to 0
            positions: [[0, 0, 0]], indices: [0, 0] | 2 indices do not make whole triangles
            positions: [[0, 0, 0]], colors: [1, 1] | colors must be a list of 1, one for each position
            positions: [[0, 0, 0]], colors: [rde] | each item of colors must be "#rrggbb"
            positions: [[0, 0, 0]], topology: quads | topology must be triangles, lines or points
            """)
    void aBadMeshIsALocatedError(String keys, String message) {
        assertThatThrownBy(() -> folder.load("s.yaml", "objects:\n  - mesh: {" + keys + "}"))
                .hasMessageContaining("s.yaml:2: " + message);
    }

    @Test
    void aCameraHasOneLens() {
        assertThatThrownBy(() -> folder.load("s.yaml", BOX + "camera: {position: [0, 0, 5], fov: 30, orthographic: 2}"))
                .hasMessageContaining("s.yaml:2: camera takes \"fov\" or \"orthographic\", not both");
    }
}
