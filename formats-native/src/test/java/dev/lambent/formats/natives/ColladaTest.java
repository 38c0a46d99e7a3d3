package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColladaTest {
    private static final String FILE = """
            <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
            <asset><unit meter="1"/><up_axis>Y_UP</up_axis></asset>
            <library_images><image id="i"><init_from>t.png</init_from></image></library_images>
            <library_effects><effect id="e"><profile_COMMON>
            <newparam sid="f"><surface type="2D"><init_from>i</init_from></surface></newparam>
            <newparam sid="s"><sampler2D><source>f</source></sampler2D></newparam>
            <technique sid="t">%s</technique></profile_COMMON></effect></library_effects>
            <library_materials><material id="m"><instance_effect url="#e"/></material></library_materials>
            <library_geometries>%s</library_geometries>
            %s
            <library_visual_scenes><visual_scene id="w">%s</visual_scene></library_visual_scenes>
            <scene><instance_visual_scene url="#w"/></scene></COLLADA>
            """;

    private static final String USE = "<instance_geometry url='#g'><bind_material><technique_common>"
            + "<instance_material symbol='slot' target='#m'/></technique_common></bind_material></instance_geometry>";

    @TempDir
    Path folder;

    private final Samples samples = new Samples();

    private static String source(String id, String type, int stride, String values, String... names) {
        String list = type.startsWith("float") ? "float" : type.equals("name") ? "Name" : type;
        int count = values.split(" ").length;
        return "<source id='%s'><%s_array id='%<s-%1$s' count='%d'>%s</%2$s_array><technique_common><accessor source='#%2$s-%1$s' count='%d' stride='%d'>"
                        .formatted(id, list, count, values, count / stride, stride)
                + Arrays.stream(names)
                        .map(name -> "<param name='" + name + "' type='" + type + "'/>")
                        .collect(Collectors.joining())
                + "</accessor></technique_common></source>";
    }

    /** Returns a square whose only texture coordinates are set 1, and differ at the corners that its triangles share. */
    private static String square(String id, int z) {
        return "<geometry id='" + id + "'><mesh>"
                + source(id + "p", "float", 3, "0 0 0 1 0 0 1 1 " + z + " 0 1 0", "X", "Y", "Z")
                + source(id + "u", "float", 2, "0 0 1 1", "S", "T")
                + "<vertices id='%sv'><input semantic='POSITION' source='#%<sp'/></vertices><triangles count='2' material='slot'>"
                        .formatted(id)
                + "<input semantic='VERTEX' source='#%sv' offset='0'/><input semantic='TEXCOORD' source='#%<su' offset='1' set='1'/>"
                        .formatted(id)
                + "<p>0 0 1 0 2 0 0 1 2 1 3 1</p></triangles></mesh></geometry>";
    }

    private Scene load(String shader, String libraries, String nodes) throws IOException {
        return samples.load(Files.writeString(
                folder.resolve("a.dae"), FILE.formatted(shader, square("g", 0) + square("h", 4), libraries, nodes)));
    }

    private Material material(String shader) throws IOException {
        return load(shader, "", "<node>" + USE + "</node>").objects().get(0).material();
    }

    @ParameterizedTest
    @CsvSource({
        "A_ONE, 1 1 1 0.5, 0.5, 0.25",
        "A_ZERO, 1 1 1 0.5, 0.5, 0.75",
        "RGB_ZERO, 0.5 0.5 0.5 1, 0.25, 0.875",
        "RGB_ONE, 0.5 0.5 0.5 1, 0.5, 0.25",
        "RGB_ZERO, 0 0 0 1, 1, 1",
        "A_ONE, 1 1 1 1, 0, 1"
    })
    void opacityFollowsItsMode(String mode, String color, double transparency, double opacity) throws IOException {
        Material material = material(
                "<lambert><transparent opaque='%s'><color>%s</color></transparent><transparency><float>%s</float></transparency></lambert>"
                        .formatted(mode, color, transparency));
        assertThat(material.values().get("opacity").orElse(Value.Row.of(1))).isEqualTo(Value.Row.of(opacity));
    }

    @Test
    void whiteIsAHoleInAnRgbZeroMap() throws IOException {
        Files.write(folder.resolve("t.png"), Samples.png(0xffffffff, 0xff000000));
        Material material = material(
                "<lambert><transparent opaque='RGB_ZERO'><texture texture='s' texcoord='UV'/></transparent></lambert>");
        assertThat(Samples.image(material, "opacityMap").orElseThrow().argb()).containsExactly(0xff000000, 0xffffffff);
    }

    @Test
    void whatAnEffectLeavesOutIsNotMadeUp() throws IOException {
        Material constant = material("<constant><emission><color>1 0.5 0 1</color></emission></constant>");
        assertThat(Samples.numbers(constant, "diffuse")).containsOnly(0);
        assertThat(Samples.numbers(constant, "emission")).containsExactly(1, 0.5, 0);
        assertThat(material("<phong><diffuse><color>1 0 0 1</color></diffuse></phong>")
                        .type())
                .isEqualTo("lambert");
        assertThat(material(
                                "<lambert/><extra><technique profile='MAX3D'><double_sided>0</double_sided></technique></extra>")
                        .values()
                        .names())
                .doesNotContain("doubleSided");
    }

    @Test
    void nodesKeepTheirNamesTheirVisibilityAndTheirOnlyCoordinates() throws IOException {
        Scene scene = load(
                "<lambert/>",
                "",
                "<node id='n1' name='Car'><node id='n2' name='Wheel'>" + USE + "</node><node id='n3'>" + USE
                        + "<extra><technique profile='FCOLLADA'><visibility>0</visibility></technique></extra></node></node>");
        assertThat(scene.objects()).map(object -> object.name().toString()).containsExactly("Car/Wheel");
        Mesh mesh = scene.objects().get(0).mesh();
        assertThat(Arrays.stream(mesh.indices()).mapToObj(vertex -> mesh.values(Attribute.UV)[2 * vertex]))
                .containsExactly(0f, 0f, 0f, 1f, 1f, 1f);
    }

    @Test
    void aSkinIsItsBindShapeMovedByAnAnimatedJoint() throws IOException {
        String skin =
                "<library_controllers><controller id='c'><skin source='#g'><bind_shape_matrix>2 0 0 0 0 2 0 0 0 0 2 0 0 0 0 1</bind_shape_matrix>"
                        + source("j", "name", 1, "bone", "JOINT")
                        + source("b", "float4x4", 16, "1 0 0 0 0 1 0 -1 0 0 1 0 0 0 0 1", "TRANSFORM")
                        + source("k", "float", 1, "1", "WEIGHT")
                        + "<joints><input semantic='JOINT' source='#j'/><input semantic='INV_BIND_MATRIX' source='#b'/></joints><vertex_weights count='4'>"
                        + "<input semantic='JOINT' source='#j' offset='0'/><input semantic='WEIGHT' source='#k' offset='1'/><vcount>1 1 1 1</vcount><v>0 0 0 0 0 0 0 0</v>"
                        + "</vertex_weights></skin></controller></library_controllers><library_animations><animation>"
                        + source("in", "float", 1, "0 2", "TIME") + source("out", "float", 1, "0 8", "Z")
                        + "<sampler id='z'><input semantic='INPUT' source='#in'/><input semantic='OUTPUT' source='#out'/></sampler><channel source='#z' target='joint/at.Z'/>"
                        + "</animation></library_animations>";
        String nodes = "<node id='joint' sid='bone' type='JOINT'><translate sid='at'>5 1 0</translate></node>"
                + "<node id='n'><instance_controller url='#c'><skeleton>#joint</skeleton></instance_controller></node>";
        Samples.assertBounds(load("<lambert/>", skin, nodes), 5, 0, 0, 7, 2, 0);
        samples.settings = Settings.of("time", "0.5");
        Samples.assertBounds(load("<lambert/>", skin, nodes), 5, 0, 2, 7, 2, 2);
    }

    @Test
    void aMorphHasItsWeightUnlessItIsAnimated() throws IOException {
        String morph = "<library_controllers><controller id='c'><morph source='#g' method='NORMALIZED'>"
                + source("j", "IDREF", 1, "h", "IDREF") + source("k", "float", 1, "0.25", "MORPH_WEIGHT")
                + "<targets><input semantic='MORPH_TARGET' source='#j'/><input semantic='MORPH_WEIGHT' source='#k'/></targets></morph></controller></library_controllers>";
        morph += "<library_animations><animation>" + source("in", "float", 1, "0 2", "TIME")
                + source("out", "float", 1, "0 1", "W")
                + "<sampler id='z'><input semantic='INPUT' source='#in'/><input semantic='OUTPUT' source='#out'/></sampler>"
                + "<channel source='#z' target='k(0)'/></animation></library_animations>";
        String node = "<node id='n'><instance_controller url='#c'/></node>";
        Samples.assertBounds(load("<lambert/>", morph, node), 0, 0, 0, 1, 1, 1);
        samples.settings = Settings.of("time", "1.5");
        Samples.assertBounds(load("<lambert/>", morph, node), 0, 0, 0, 1, 1, 3);
    }

    @Test
    void anOrthographicCameraIsTwiceItsMagnificationHigh() throws IOException {
        samples.settings = Settings.of("camera", "Plan");
        Camera camera = load(
                        "<lambert/>",
                        "<library_cameras><camera id='c'><optics><technique_common><orthographic><xmag>6</xmag><aspect_ratio>2</aspect_ratio>"
                                + "</orthographic></technique_common></optics></camera></library_cameras>",
                        "<node id='n'>" + USE
                                + "</node><node id='eye' name='Plan'><translate>0 0 9</translate><instance_camera url='#c'/></node>")
                .camera()
                .orElseThrow();
        assertThat(camera.orthographicHeight()).hasValue(6);
        assertThat(camera.target()).isEqualTo(Vector3.ZERO);
    }

    @Test
    void refusalsAreInOurWords() {
        assertThatThrownBy(() -> load("<lambert>", "", ""))
                .hasMessageEndingWith("a.dae:7: the XML is not well formed here");
        assertThatThrownBy(() -> load("<lambert/>", "", "<node id='n'/>"))
                .hasMessageEndingWith("nothing to draw: the file places no mesh");
    }
}
