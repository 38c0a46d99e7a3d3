package dev.lambent.formats.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.TestFolder;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjReaderTest {
    private static final String POINTS = "v 0 0 0\nv 1.5 0 0\nv 0 1 0\n";

    /** Two triangles at a right angle, facing +Z and +X, that share vertices 1 and 3. */
    private static final String FOLD = POINTS + "v 0 0 1\n";

    private TestFolder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new TestFolder(path);
    }

    private Mesh mesh(String text) {
        return folder.load("m.obj", text).objects().get(0).mesh();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                POINTS + "f 1 2 3",
                POINTS + "f -3 -2 -1 # last\n",
                "f 1 2 3\n" + POINTS,
                "\ufeffv 0 0 0\r\n\tv\t1.5\t0 0 \r\nV 0 1 0\r\nf 1// 2// 3//\r\n",
                "v 0 0 0\rv 1.5 0 0\rv 0 1 0\rf 1 2 3\r",
                "# C:\\models\\\n" + POINTS + "f 1 \\\r\n 2\\\n3",
                "v 0. .0 +0 1\nv 15E-001 0 0\nv\u00a00, 1.00000000000000000000, 0\nf 1/0/0 2/0/0 +3/0/0\n\u001a"
            })
    void spellingsOfOneTriangle(String text) {
        Mesh mesh = mesh(text);
        assertThat(mesh.positions()).containsExactly(0, 0, 0, 1.5f, 0, 0, 0, 1, 0);
        assertThat(mesh.indices()).containsExactly(0, 1, 2);
        assertThat(mesh.attributes()).containsExactly(Attribute.POSITION);
        assertThat(folder.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v 0,0 0 0~v 1,5 0 0~v 0 1,0 0~f 1 2 3 | :4: taking the comma
            vn -nan(ind) 1.#QNAN nan~f 1//1 2//1 3//1 | :5: computing normals
            f 1/1 2/2 3/3 | :4: ignoring the faces' texture coordinates
            v inf 0 0~f 1 2 4~f 1 2 3 | :5: skipping faces with a vertex
            f 1 2~f 1 2 3 | :4: skipping faces with fewer
            l 1~f 1 2 3 | :4: skipping lines with fewer than two ends
            zz 1~yy~f 1 2 3 | :4: skipping unknown statements
            """)
    void eachGuessWarnsOnce(String text, String warning) {
        Mesh mesh = mesh(POINTS + text.replace('~', '\n') + "\n");
        assertThat(mesh.positions()).containsExactly(0, 0, 0, 1.5f, 0, 0, 0, 1, 0);
        assertThat(mesh.attributes()).containsExactly(Attribute.POSITION);
        assertThat(folder.warnings).singleElement().asString().contains("m.obj" + warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f 1 2 4 | :4: a face uses vertex 4, but the file has 3
            l 1 4 | :4: a line uses vertex 4, but the file has 3
            f 0 1 2 | :4: a face uses vertex 0
            f 1 2 -4 | :4: a face uses vertex -4
            vt 0 0~f 1/1 2/2 3/1 | :5: a face uses texture coordinate 2, but the file has 1
            f 1 2 3.5 | :4: expected a corner like 1, 1/2, 1//3 or 1/2/3, not "3.5"
            f 1 2 99999999999999999999 | :4: expected a whole number below
            v 1 x 2 | :4: expected a number, not "x"
            v 1 2 | :4: the line ends where a number should be
            o empty | : nothing to draw
            """)
    void errorsNameTheLine(String text, String message) {
        assertThatThrownBy(() -> mesh(POINTS + text.replace('~', '\n')))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("m.obj" + message);
    }

    @Test
    void cornersShareAVertexOnlyWhenAllIndicesMatch() {
        Mesh mesh = mesh(FOLD + "vt 0.25 0.75\nvt 1\nvn 0 0 2\nf 1/1/1 2/1/1 3/1/1\nf 1/1/1 3/2/1 4/2/1");
        assertThat(mesh.indices()).containsExactly(0, 1, 2, 0, 3, 4);
        assertThat(mesh.values(Attribute.UV)).startsWith(0.25f, 0.75f).endsWith(1, 0);
        assertThat(mesh.values(Attribute.NORMAL)).startsWith(0, 0, 1);
    }

    @Test
    void smoothingGroupsDecideWhereNormalsAreShared() {
        float half = (float) Math.sqrt(0.5);
        assertThat(mesh(FOLD + "s 1\nf 1 2 3\nf 1 3 4").values(Attribute.NORMAL))
                .startsWith(new float[] {half, 0, half}, within(1e-6f));
        for (String faces : List.of("s 1\nf 1 2 3\ns 2\nf 1 3 4", "s off\nf 1 2 3\nf 1 3 4")) {
            assertThat(mesh(FOLD + faces).values(Attribute.NORMAL))
                    .containsExactly(new float[] {0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0}, within(1e-6f));
        }
    }

    @Test
    void facesWithoutNormalsGetAMeshOfTheirOwn() {
        assertThat(folder.load("m.obj", FOLD + "vn 0 0 1\nf 1//1 2//1 3//1\nf 1 3 4")
                        .objects())
                .extracting(object -> object.mesh().attributes().contains(Attribute.NORMAL))
                .containsExactly(true, false);
    }

    @Test
    void convexFacesFanFromTheFirstCorner() {
        assertThat(mesh("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4").indices())
                .containsExactly(0, 1, 2, 0, 2, 3);
    }

    @Test
    void farCoordinatesKeepTheirMillimetres() {
        SceneObject object = folder.load(
                        "m.obj", "v 512345.678 4181234.567 3\nv 512346 4181234 3\nv 512345 4181235 3\nf 1 2 3")
                .objects()
                .get(0);
        assertThat(object.transform()
                        .point(object.mesh().position(0))
                        .sub(new Vector3(512345.678, 4181234.567, 3))
                        .length())
                .isLessThan(1e-6);
    }

    @Test
    void vertexColoursAreSrgbInEitherRange() {
        for (String colour : List.of("1 0.2 0", "255 51 0")) {
            assertThat(mesh("v 0 0 0\nv 1 0 0 " + colour + "\nv 0 1 0\nf 1 2 3").values(Attribute.COLOR))
                    .containsExactly(new float[] {1, 1, 1, 1, 1, 0.0331f, 0, 1, 1, 1, 1, 1}, within(1e-4f));
        }
    }

    @Test
    void polylinesBecomeSegmentsAndPointsStayPoints() {
        List<SceneObject> objects =
                folder.load("m.obj", POINTS + "s 1\nl 1 2 3\nl -1 1\np 3 2").objects();
        assertThat(objects)
                .extracting(object -> object.mesh().topology())
                .containsExactly(Topology.LINES, Topology.POINTS);
        assertThat(objects.get(0).mesh().indices()).containsExactly(0, 1, 1, 2, 2, 0);
        assertThat(objects.get(1).mesh().positions()).containsExactly(0, 1, 0, 1.5f, 0, 0);
    }
}
