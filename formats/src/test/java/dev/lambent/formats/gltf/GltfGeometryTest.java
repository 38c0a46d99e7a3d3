package dev.lambent.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfGeometryTest {
    private final GltfFile file;

    GltfGeometryTest(@TempDir Path path) {
        file = new GltfFile(path);
    }

    @ParameterizedTest
    @CsvSource({
        "0, POINTS, 0 1 2 3 4",
        "1, LINES, 0 1 2 3",
        "2, LINES, 0 1 1 2 2 3 3 4 4 0",
        "3, LINES, 0 1 1 2 2 3 3 4",
        "4, TRIANGLES, 0 1 2",
        "5, TRIANGLES, 0 1 2 1 3 2 2 3 4",
        "6, TRIANGLES, 1 2 0 2 3 0 3 4 0"
    })
    void modesJoinVerticesAsSpecified(int mode, Topology topology, String corners) {
        Mesh mesh = file.mesh(file.floats(3, 0, 0, 0, 1, 1, 0, 2, 0, 0, 3, 1, 0, 4, 0, 0), "", ",'mode':" + mode)
                .object()
                .mesh();
        assertThat(mesh.topology()).isEqualTo(topology);
        assertThat(Arrays.stream(mesh.indices())
                        .mapToObj(i -> "" + (int) mesh.position(i).x()))
                .containsExactly(corners.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"5120, -128, -1", "5120, 127, 1", "5121, 51, 0.2", "5122, -32767, -1", "5123, 13107, 0.2"})
    void normalizedIntegersAreFractions(int type, int stored, double expected) {
        file.mesh(file.accessor(type, 3, ",'normalized':true", stored, 0, 0), "", ",'mode':0");
        GltfFile.assertCorners(file.object(), expected, 0, 0);
    }

    @Test
    void interleavedAndSparseAccessors() {
        int view = file.view(GltfFile.pack(5123, 9, 0, 0, 0, 9, 40000, 0, 0, 9, 0, 1, 0), ",'byteStride':8");
        String sparse = "{'count':1,'indices':{'componentType':5121,'bufferView':" + file.view(new byte[] {2}, "")
                + "},'values':{'bufferView':" + file.view(GltfFile.pack(5123, 5, 6, 7), "") + "}}";
        file.mesh(
                file.add(
                        "accessors",
                        "{'bufferView':" + view
                                + ",'byteOffset':2,'componentType':5123,'type':'VEC3','count':3,'sparse':" + sparse
                                + "}"),
                "",
                "");
        GltfFile.assertCorners(file.object(), 0, 0, 0, 40000, 0, 0, 5, 6, 7);
        GltfFile.assertCorners(
                file.load(file.embedded().replace("\"bufferView\":0,\"byteOffset\":2,", ""))
                        .objects()
                        .get(0),
                0,
                0,
                0,
                0,
                0,
                0,
                5,
                6,
                7);
    }

    @Test
    void missingNormalsAreFlatAndTangentsThenIgnored() {
        Mesh mesh = file.mesh(
                        file.floats(3, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1),
                        ",'TANGENT':" + file.floats(4, new double[16]),
                        ",'indices':" + file.accessor(5121, 1, "", 0, 1, 2, 0, 2, 3))
                .object()
                .mesh();
        assertThat(mesh.values(Attribute.NORMAL))
                .containsExactly(new float[] {0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0}, within(0f));
        assertThat(mesh.attributes()).doesNotContain(Attribute.TANGENT);
    }

    @Test
    void coloursGainAlphaAndUnusedVerticesAreDropped() {
        Mesh mesh = file.triangle(
                        ",'COLOR_0':" + file.accessor(5121, 3, "", 0, 0, 0, 0, 0, 0, 255, 51, 0),
                        ",'mode':0,'indices':" + file.accessor(5125, 1, "", 2))
                .object()
                .mesh();
        assertThat(mesh.values(Attribute.COLOR)).containsExactly(1, 0.2f, 0, 1);
        assertThat(file.folder.warnings).singleElement().asString().contains("assuming that they are normalized");
    }

    @Test
    void whatIsNotFiniteIsLeftOut() {
        double[] normals = new double[18];
        Arrays.fill(normals, Double.NaN);
        SceneObject object = file.mesh(
                        file.floats(3, 0, 0, 0, 1, 0, 0, 0, Double.NaN, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1),
                        ",'NORMAL':" + file.floats(3, normals),
                        "")
                .object();
        GltfFile.assertCorners(object, 0, 0, 1, 1, 0, 1, 0, 1, 1);
        assertThat(object.mesh().attributes()).containsExactly(Attribute.POSITION);
        assertThat(file.folder.warnings).hasSize(2);
    }

    @Test
    void nodesScaleThenTurnThenMoveAndShareTheirMesh() {
        List<SceneObject> objects =
                file.triangle("", "").set("nodes", """
                [{'children':[1,2],'matrix':[1,0,0,0, 0,1,0,0, 0,0,1,0, 6378137.25,0,0,1]},
                 {'mesh':0,'scale':[2,3,1],'rotation':[0,0,0.70710678,0.70710678],'translation':[0,0,5]},
                 {'mesh':0,'scale':[-1,1,1]}]""").load().objects();
        GltfFile.assertCorners(objects.get(0), 6378137.25, 0, 5, 6378137.25, 2, 5, 6378134.25, 0, 5);
        assertThat(objects.get(1).transform().mirrors()).isTrue();
        assertThat(objects.get(1).mesh()).isSameAs(objects.get(0).mesh());
        assertThat(objects.get(1).material()).isSameAs(objects.get(0).material());
    }

    @Test
    void instancesApplyBeforeTheirNodeAndVanishAtScaleZero() {
        file.triangle("", "")
                .set(
                        "nodes",
                        "[{'mesh':0,'scale':[2,2,2],'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':"
                                + file.floats(3, 0, 0, 0, 0, 0, 4) + ",'SCALE':" + file.floats(3, 0, 0, 0, 3, 1, 1)
                                + "}}}}]");
        assertThat(file.load().objects()).hasSize(1);
        GltfFile.assertCorners(file.object(), 0, 0, 8, 6, 0, 8, 0, 2, 8);
        file.setting("max-instances", "1").assertRefused("nodes[0]", "max-instances");
    }

    @Test
    void settingsChooseSceneAndCamera() {
        file.triangle("", "")
                .set(
                        "nodes",
                        "[{'mesh':0},{'mesh':0,'translation':[0,0,1]},{'name':'Side','camera':0,'translation':[5,0,0],'rotation':[0,1,0,1]},{'camera':1,'translation':[0,0,9]}]")
                .set(
                        "cameras",
                        "[{'type':'perspective','perspective':{'yfov':1}},{'name':'Plan','type':'orthographic','orthographic':{'ymag':3}}]")
                .set("scenes", "[{'name':'Far','nodes':[1,2,3]},{'nodes':[0]}]")
                .set("scene", "1");
        assertThat(file.load().bounds().min().z()).isZero();
        assertThat(file.setting("scene", "Far").load().bounds().min().z()).isEqualTo(1);
        assertThat(file.load().camera()).isEmpty();
        Camera side = file.setting("camera", "Side").load().camera().orElseThrow();
        assertThat(side.target()).isEqualTo(new Vector3(0.5, 0, 0));
        assertThat(side.fov()).isCloseTo(180 / Math.PI, within(1e-9));
        assertThat(file.setting("camera", "1").load().camera().orElseThrow().orthographicHeight())
                .hasValue(6);
        file.setting("camera", "Pan").assertRefused("no camera \"Pan\"", "0, 1 \"Plan\"");
        file.setting("camera", "Plan").setting("scene", "1").assertRefused("no node of the scene holds cameras[1]");
    }

    @Test
    void lightsAreConvertedToLambentsUnits() {
        file.triangle("", "")
                .set("nodes", "[{'mesh':0,'translation':[1,2,3],'extensions':{'KHR_lights_punctual':{'light':0}}}]")
                .set(
                        "extensions",
                        "{'KHR_lights_punctual':{'lights':[{'type':'spot','intensity':6,'range':7,'spot':{}}]}}");
        assertThat(file.load().lights().orElseThrow())
                .containsExactly(Light.of("spot")
                        .with("color", 1, 1, 1)
                        .with("intensity", 6 / Math.PI)
                        .with("position", 1, 2, 3)
                        .with("direction", -0.0, -0.0, -1)
                        .with("metered", true)
                        .with("range", 7)
                        .with("angle", 45)
                        .with("innerAngle", 0));
    }
}
