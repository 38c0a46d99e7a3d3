package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Bounds;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PLY and STL, as people save them. */
class ScannedModelsTest {
    private static final float[] SQUARE = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
    private static final String VERTICES =
            "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
    private static final String POINTS = "end_header\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

    private TestFolder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new TestFolder(path);
    }

    private SceneObject object(String name, byte[] bytes) {
        return folder.readModel(folder.write(name, bytes)).objects().get(0);
    }

    private Mesh mesh(String name, String text) {
        return folder.load(name, text).objects().get(0).mesh();
    }

    private static void assertSquare(Mesh mesh) {
        assertThat(mesh.positions()).containsExactly(SQUARE);
        assertThat(mesh.indices()).containsExactly(0, 1, 2, 0, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.ply", "m.stl"})
    void textSurvivesEncodingsLineEndsCaseAndSpellings(String name) {
        String text =
                name.equals("m.ply") ? Samples.TEXT_PLY : Samples.TEXT_STL.replace("solid a", "solid second vertex");
        for (String variant : List.of(
                text,
                text.strip(),
                "\ufeff" + text,
                text.toUpperCase(Locale.ROOT),
                text.replace("\n", "\r"),
                text.replace("\n", " \r\n\r\n").replace(' ', '\t'),
                text.replace("1.0 0", "+1E+000 \\\n.0"))) {
            assertSquare(mesh(name, variant));
            assertSquare(
                    object(name, variant.getBytes(StandardCharsets.UTF_16LE)).mesh());
        }
        assertThat(folder.warnings).isEmpty();
        assertSquare(mesh(name, text.replace("1.0 0", "1,0 0,0")));
        assertThat(folder.warnings).singleElement().asString().contains("decimal point");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void binaryPlyHasEitherByteOrderAndAnyLineEnd(String lineEnd) {
        assertSquare(object("m.ply", Samples.binaryPly(ByteOrder.BIG_ENDIAN, lineEnd))
                .mesh());
        assertSquare(object("m.ply", Samples.binaryPly(ByteOrder.LITTLE_ENDIAN, lineEnd))
                .mesh());
        assertThat(folder.warnings).isEmpty();
    }

    @Test
    void binaryStlMayStartWithSolidOrLackItsCount() {
        assertSquare(
                object("m.stl", Samples.binaryStl("solid facet vertex", 2, 0)).mesh());
        assertThat(folder.warnings).isEmpty();
        assertSquare(object("m.stl", Samples.binaryStl("solid", 0, 0)).mesh());
        assertThat(folder.warnings).singleElement().asString().contains("reading the 2");
    }

    @Test
    void stlHasTwoColourConventions() {
        assertThat(object("m.stl", Samples.binaryStl("", 2, 0x801f)).mesh().values(Attribute.COLOR))
                .startsWith(0, 0, 1, 1);
        assertThat(object("m.stl", Samples.binaryStl("COLOR=\0\u00ff\0\0", 2, 0x001f))
                        .mesh()
                        .values(Attribute.COLOR))
                .startsWith(1, 0, 0, 1);
        assertThat(object("m.stl", Samples.binaryStl("COLOR=\0\u00ff\0\0", 2, 0x8000))
                        .mesh()
                        .values(Attribute.COLOR))
                .startsWith(0, 1, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.ply", "m.stl"})
    void surveysKeepTheirPrecision(String name) {
        String text = (name.equals("m.ply") ? Samples.TEXT_PLY : Samples.TEXT_STL)
                .replaceAll("(?m)^(vertex )?-?([01])(\\.0)? ([01] 0)$", "$1 50000000$2.25 $4");
        Bounds bounds = folder.load(name, text).bounds();
        assertThat(List.of(bounds.min().x(), bounds.max().x())).containsExactly(500_000_000.25, 500_000_001.25);
    }

    @Test
    void plyHasStripsEdgesAndClouds() {
        assertThat(mesh(
                                "m.ply",
                                VERTICES + "element tristrips 1\nproperty list int int vertex_indices\n" + POINTS
                                        + "5 1 2 0 3 -1")
                        .indices())
                .containsExactly(0, 1, 2, 2, 1, 3);
        Mesh edges = mesh(
                "m.ply", VERTICES + "element edge 1\nproperty int vertex1\nproperty int vertex2\n" + POINTS + "2 3");
        assertThat(edges.topology()).isEqualTo(Topology.LINES);
        assertThat(edges.positions()).containsExactly(1, 1, 0, 0, 1, 0);
        Mesh cloud = mesh("m.ply", VERTICES + POINTS);
        assertThat(cloud.topology()).isEqualTo(Topology.POINTS);
        assertThat(cloud.positions()).containsExactly(SQUARE);
    }

    @ParameterizedTest
    @CsvSource({
        "uchar, red, green, blue, 255",
        "float32, r, g, b, 1",
        "ushort, diffuse_red, diffuse_green, diffuse_blue, 65535"
    })
    void plyColoursHaveManyNames(String type, String red, String green, String blue, int white) {
        String columns = Stream.of(red, green, blue)
                .map(name -> "property " + type + " " + name + "\n")
                .collect(Collectors.joining());
        Mesh mesh = mesh(
                "m.ply",
                VERTICES + "element face 1\nproperty list uchar int vertex_index\n" + columns + POINTS + "3 0 1 2 "
                        + white + " 0 " + white * 0.4);
        assertThat(Arrays.copyOf(mesh.values(Attribute.COLOR), 4))
                .containsExactly(new float[] {1, 0, (float) Math.pow(0.455 / 1.055, 2.4), 1}, within(1e-6f));
    }

    @Test
    void plyTexturesComeWithCoordinatesAtCorners() {
        String text = VERTICES
                + "comment TextureFile My Paint.png\nelement face 1\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord\n"
                + POINTS + "3 0 1 2 6 0 0 2 0 2 3";
        assertThat(mesh("m.ply", text).values(Attribute.UV)).containsExactly(0, 0, 2, 0, 2, 3);
        assertThat(folder.warnings).singleElement().asString().contains("cannot find the texture");
        folder.writePixel("My Paint.png", 0xff336699);
        assertThat(folder.load("m.ply", text)
                        .objects()
                        .get(0)
                        .material()
                        .values()
                        .names())
                .contains("diffuseMap");
    }

    @Test
    void plyNormalsThatAreNotNumbersAreComputed() {
        String text = Samples.TEXT_PLY.replace(
                "float z\n", "float z\nproperty float nx\nproperty float ny\nproperty float nz\n");
        assertThat(mesh("m.ply", text.replace(" 0\n", " 0 0 0 2\n").replace("1.0 0 0 0 2\n", "1.0\n"))
                        .values(Attribute.NORMAL))
                .startsWith(0, 0, 1);
        assertThat(mesh("m.ply", text.replace(" 0\n", " 0 nan 0 2\n")).attributes())
                .doesNotContain(Attribute.NORMAL);
        assertThat(folder.warnings).singleElement().asString().contains("normals");
    }

    @Test
    void faultsAreLocated() {
        assertThatThrownBy(() -> mesh("m.ply", Samples.TEXT_PLY.replace("2 3", "2 4")))
                .hasMessageContaining("m.ply:14: \"face\" 1 uses vertex 4");
        assertThatThrownBy(() -> mesh("m.ply", Samples.TEXT_PLY.replace("face 1", "face 2")))
                .hasMessageContaining("ends in \"face\" 2 of 2");
        assertThatThrownBy(() -> mesh("m.stl", "solid\nfacet\nvertex 0 0 0\nvertex 1 x"))
                .hasMessageContaining("m.stl:4: expected a number");
        assertThatThrownBy(() -> mesh("m.stl", "solid\nendsolid\n")).hasMessageContaining("nothing to draw");
    }
}
