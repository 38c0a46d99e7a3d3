package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Renderer;
import dev.lambent.io.Inventory;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and groups, from each format's spelling to the settings that choose by them. */
class PartNamesTest {
    private static final String CORNERS = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0.5\n";
    private static final String CAR = """
            objects:
            - {name: Car/Body, shape: box}
            - {name: Car/Wheel left, shape: torus, translate: [9, 0, 0]}
            - {name: Car/Wheel right, shape: torus, translate: [-9, 0, 0]}
            - {shape: plane}
            """;

    private final List<String> warnings = new ArrayList<>();
    private final Renderer renderer =
            Renderer.builder().diagnostics(warnings::add).build();
    private TestFolder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new TestFolder(path);
    }

    @AfterEach
    void close() {
        renderer.close();
    }

    private Scene load(String name, String text) {
        return renderer.load(folder.write(name, text));
    }

    private static List<String> shown(Scene scene) {
        return scene.objects().stream()
                .filter(object -> !object.bounds().isEmpty())
                .map(object -> object.name().toString())
                .toList();
    }

    @Test
    void objObjectsHoldGroupsWhichAreWrittenInnermostFirst() {
        Scene scene = load(
                "m.obj",
                CORNERS
                        + "f 1 2 3\no Front door\ng knob fittings\nf 1 2 3\ng default\nf 1 2 4\ng knob fittings\nf 2 4 3\nl 1 2\n");
        assertThat(shown(scene))
                .containsExactly("", "Front door/fittings/knob", "Front door", "Front door/fittings/knob");
        assertThat(scene.objects())
                .extracting(object -> object.mesh().indices().length)
                .containsExactly(3, 6, 3, 2);
    }

    @Test
    void aSmoothSurfaceHasNoSeamBetweenItsGroups() {
        Scene scene = load("m.obj", CORNERS + "g a\nf 1 2 3\ng b\nf 2 4 3\n");
        Vector3 mean =
                new Vector3(0, 0, 1).add(new Vector3(-0.5, -0.5, 1).normalize()).normalize();
        Mesh second = scene.objects().get(1).mesh();
        float[] normals = second.values(Attribute.NORMAL);
        int shared = 3 * second.indices()[0];
        assertThat(new Vector3(normals[shared], normals[shared + 1], normals[shared + 2])
                        .normalize()
                        .dot(mean))
                .isGreaterThan(0.9999);
    }

    @Test
    void aGroupForEveryFaceIsNotKept() {
        Scene scene = load(
                "m.obj",
                CORNERS
                        + IntStream.range(0, 20_001)
                                .mapToObj(i -> "g f" + i + "\nf 1 2 3\n")
                                .collect(Collectors.joining()));
        assertThat(shown(scene)).containsExactly("");
        assertThat(warnings).singleElement().asString().contains("names are not kept");
    }

    @Test
    void stlSolidsKeepTheirNames() {
        String facet = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
        assertThat(shown(load(
                        "m.stl",
                        "solid inlet pipe\n" + facet + "endsolid\nsolid wall\n" + facet.replace("1 0", "2 0")
                                + "endsolid wall\n")))
                .containsExactly("inlet pipe", "wall");
    }

    @Test
    void gltfGivesItsNodesAndWhatThereIsToChoose() {
        byte[] corners = ByteBuffer.allocate(36)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(12, 1)
                .putFloat(28, 1)
                .array();
        Inventory inventory = renderer.inspect(
                folder.write("m.gltf", """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 3]}],
                 "extensions": {"KHR_materials_variants": {"variants": [{"name": "Red"}, {"name": "Blue"}]}},
                 "nodes": [{"name": "Car", "children": [1, 2]}, {"name": "Door", "mesh": 0}, {"mesh": 0}, {"name": "Side", "camera": 0}],
                 "cameras": [{"type": "perspective", "perspective": {"yfov": 1, "znear": 1}}],
                 "animations": [{"name": "Open", "channels": [], "samplers": []}],
                 "meshes": [{"name": "Panel", "primitives": [{"attributes": {"POSITION": 0}}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 36}],
                 "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,BYTES"}]}
                """.replace("BYTES", Base64.getEncoder().encodeToString(corners))),
                Settings.NONE);
        assertThat(shown(inventory.scene())).containsExactly("Car/Door", "Car/Panel");
        assertThat(inventory.choices())
                .isEqualTo(Map.of(
                        "animation", List.of("Open"), "camera", List.of("Side"), "variant", List.of("Red", "Blue")));
    }

    @Test
    void aSceneNamesWhatItPlacesAfterItsFileUnlessItGivesAName() {
        folder.write("door.obj", CORNERS + "o knob\nf 1 2 3\n");
        folder.write("scan.ply", Samples.TEXT_PLY);
        assertThat(shown(load(
                        "s.yaml", "objects: [{file: door.obj}, {file: door.obj, name: House/Back}, {file: scan.ply}]")))
                .containsExactly("door/knob", "House/Back/knob", "scan");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Car         |        | plane
            Wheel*      |        | Car/Body;plane
                        | Car/B?dy,plane | Car/Body;plane
            *right      | Car    | Car/Body;Car/Wheel left
            """)
    void hideAndOnlyChoosePartsAndLeaveTheOthersTheirIds(String hide, String only, String expected) {
        Settings settings = Settings.of("hide", hide == null ? "" : hide)
                .overriddenBy(Settings.of("only", only == null ? "" : only));
        Scene scene = renderer.complete(load("s.yaml", CAR), settings);
        assertThat(shown(scene)).containsExactly(expected.split(";"));
        assertThat(scene.objects()).hasSize(4);
        assertThat(shown(renderer.complete(scene, settings))).isEqualTo(shown(scene));
    }

    @Test
    void theCameraFramesWhatIsLeft() {
        Scene scene = renderer.complete(load("s.yaml", CAR), Settings.of("only", "Wheel left"));
        assertThat(scene.camera().orElseThrow().target().x()).isBetween(8.0, 10.0);
    }

    @Test
    void aNameThatMatchesNothingIsAnErrorAndAPatternAWarning() {
        Scene scene = load("s.yaml", CAR);
        assertThatThrownBy(() -> renderer.complete(scene, Settings.of("hide", "Bodi")))
                .hasMessageContaining("no part is named \"Bodi\"; did you mean \"Body\"?");
        assertThatThrownBy(() -> renderer.complete(scene, Settings.of("hide", "*")))
                .hasMessageContaining("leave no part");
        assertThat(shown(renderer.complete(scene, Settings.of("hide", "C*Body"))))
                .hasSize(4);
        assertThat(warnings).singleElement().asString().contains("no part is named");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[0, -2, 0, 5], [2, 0, 0, 6], [0, 0, 2, 7]]",
                "[[0, -2, 0, 5], [2, 0, 0, 6], [0, 0, 2, 7], [0, 0, 0, 1]]",
                "[0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 5, 6, 7, 1]"
            })
    void aMatrixPlacesAnObject(String matrix) {
        Matrix4 transform = load("s.yaml", "objects: [{shape: box, matrix: " + matrix + "}]")
                .objects()
                .get(0)
                .transform();
        assertThat(transform.point(new Vector3(1, 2, 3))).isEqualTo(new Vector3(1, 8, 13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1]           | runs down the columns
            [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [5, 6, 7, 1]]   | last row
            [[1, 0, 0, 0], [1, 0, 0, 0], [0, 0, 1, 0]]                 | flattens
            [1, 2, 3]                                                  | rows of four
            [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]], scale: 2       | scale
            """)
    void aBadMatrixIsRefused(String matrix, String cause) {
        assertThatThrownBy(() -> load("s.yaml", "objects: [{shape: box, matrix: " + matrix + "}]"))
                .hasMessageContainingAll("s.yaml:1", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "'', the file is empty",
        "glT, cut short",
        "<!DOCTYPE html>, a web page",
        "version https://git-lfs.example, Git LFS",
        "12, neither GLB nor"
    })
    void whatIsNoGlbIsNamed(String content, String cause) {
        assertThatThrownBy(() -> load("m.glb", content)).hasMessageContainingAll("m.glb: ", cause);
    }
}
