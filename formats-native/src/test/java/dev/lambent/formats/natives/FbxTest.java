package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.TextureMap;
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

class FbxTest {
    private static final String TRIANGLE = """
            Geometry: 1, "Geometry::g", "Mesh" {
             Vertices: *9 { a: 0,0,0,1,0,0,0,1,0 }
             PolygonVertexIndex: *3 { a: 0,1,-3 }
             LayerElementMaterial: 0 {
              MappingInformationType: "AllSame"
              ReferenceInformationType: "IndexToDirect"
              Materials: *1 { a: 0 }
             }
             LayerElementColor: 0 {
              MappingInformationType: "ByPolygonVertex"
              ReferenceInformationType: "Direct"
              Colors: *12 { a: %s,0,0,0,0,0,0,0,0,0,0,0 }
             }
             Layer: 0 {
              LayerElement: { Type: "LayerElementMaterial"
               TypedIndex: 0 }
              LayerElement: { Type: "LayerElementColor"
               TypedIndex: 0 }
             }
            }
            """;

    private static final String IDENTITY = "*16 { a: 1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1 }";

    @TempDir
    Path folder;

    private final Samples samples = new Samples();
    private final StringBuilder objects = new StringBuilder();
    private final StringBuilder connections = new StringBuilder();
    private String program = "FBX SDK";
    private String settings = number("UpAxis", "int", 1);
    private double red;

    private static String number(String name, String type, double... values) {
        return "P: \"" + name + "\", \"" + type + "\", \"\", \"A\","
                + Arrays.stream(values)
                        .mapToObj(value -> value == (int) value ? "" + (int) value : "" + value)
                        .collect(Collectors.joining(","))
                + "\n";
    }

    /** Adds an object, connected to another or to one of its properties. */
    private void add(String type, int id, String name, String kind, String to, String properties, String more) {
        objects.append("%s: %d, \"%s::%s\", \"%s\" {\n Properties70: {\n%s}\n%s\n}\n"
                .formatted(type, id, type, name, kind, properties, more));
        connect(id, to);
    }

    private void connect(int id, String to) {
        connections.append("C: \"%s\",%d,%s\n".formatted(to.contains(",") ? "OP" : "OO", id, to));
    }

    private void mesh(int id, String name, int parent, String properties) {
        add("Model", id, name, "Mesh", "" + parent, properties, "");
        connect(1, "" + id);
    }

    private Material material(String properties) throws IOException {
        mesh(2, "part", 0, "");
        add("Material", 3, "paint", "", "2", properties, "ShadingModel: \"phong\"");
        return load().objects().get(0).material();
    }

    private void texture(int id, String property, String file, String properties) {
        add("Texture", id, "t", "", "3,\"" + property + "\"", properties, "RelativeFilename: \"" + file + "\"");
    }

    /** Moves a property from 0 to a value in two seconds. */
    private void animate(int target, String property, String channel, double end) {
        objects.append("AnimationStack: 90, \"AnimStack::Walk\", \"\" {\n}\n");
        add("AnimationLayer", 91, "", "", "90", "", "");
        add("AnimationCurveNode", 92, "T", "", "91", "", "");
        connect(92, target + ",\"" + property + "\"");
        add(
                "AnimationCurve",
                93,
                "",
                "",
                "92,\"d|" + channel + "\"",
                "",
                "KeyTime: *2 { a: 0,92372316000 }\nKeyValueFloat: *2 { a: 0," + end + " }");
    }

    private Scene load() throws IOException {
        return samples.load(Files.writeString(
                folder.resolve("a.fbx"),
                "; FBX 7.4.0 project file\nFBXHeaderExtension: {\nFBXVersion: 7400\nCreator: \"" + program
                        + "\"\n}\nGlobalSettings: {\nProperties70: {\n" + settings + "}\n}\nObjects: {\n"
                        + TRIANGLE.formatted(red) + objects + "}\nConnections: {\n" + connections + "}\n"));
    }

    @Test
    void aHiddenGroupHidesItsPartsThoughNamesRepeatAndPivotsComeBetween() throws IOException {
        add("Model", 10, "Room", "Null", "0", number("RotationPivot", "Vector3D", 1, 2, 3), "");
        add("Model", 11, "Box", "Null", "10", number("Visibility", "Visibility", 0), "");
        mesh(12, "Box", 11, number("Lcl Translation", "Lcl Translation", 9, 0, 0));
        mesh(13, "Box", 10, "");
        Scene scene = load();
        assertThat(scene.objects()).map(object -> object.name().toString()).containsExactly("Room/Box");
        Samples.assertBounds(scene, 0, 0, 0, 1, 1, 0);
    }

    @Test
    void zUpIsTurned() throws IOException {
        settings = number("UpAxis", "int", 2) + number("FrontAxis", "int", 1) + number("FrontAxisSign", "int", -1);
        mesh(2, "part", 0, "");
        Samples.assertBounds(load(), 0, 0, -1, 1, 0, 0);
    }

    @Test
    void aSkinFollowsItsBoneAtRestAndInAnAnimation() throws IOException {
        mesh(2, "part", 0, "");
        add("Model", 4, "bone", "LimbNode", "0", number("Lcl Translation", "Lcl Translation", 0, 0, 3), "");
        add("Deformer", 5, "skin", "Skin", "1", "", "");
        add(
                "Deformer",
                6,
                "",
                "Cluster",
                "5",
                "",
                "Indexes: *1 { a: 1 }\nWeights: *1 { a: 0.5 }\nTransform: " + IDENTITY + "\nTransformLink: "
                        + IDENTITY);
        connect(4, "6");
        animate(4, "Lcl Translation", "X", 8);
        Samples.assertBounds(load(), 0, 0, 0, 1, 1, 3);
        samples.settings = Settings.of("time", "0.5").with("animation", "Walk");
        Samples.assertBounds(load(), 0, 0, 0, 3, 1, 3);
    }

    @Test
    void aBlendShapeHasItsSavedWeightUnlessItIsAnimated() throws IOException {
        mesh(2, "part", 0, "");
        add("Deformer", 5, "shapes", "BlendShape", "1", "", "");
        add("Deformer", 6, "smile", "BlendShapeChannel", "5", "", "DeformPercent: 25");
        add(
                "Geometry",
                7,
                "smile",
                "Shape",
                "6",
                "",
                "Indexes: *1 { a: 2 }\nVertices: *3 { a: 0,0,4 }\nNormals: *3 { a: 0,0,0 }");
        animate(6, "DeformPercent", "DeformPercent", 100);
        Samples.assertBounds(load(), 0, 0, 0, 1, 1, 1);
        samples.settings = Settings.of("time", "1.5");
        Samples.assertBounds(load(), 0, 0, 0, 1, 1, 3);
    }

    @Test
    void aCameraLooksAlongXOrAtItsTargetAndALampDownY() throws IOException {
        mesh(2, "part", 0, number("Lcl Translation", "Lcl Translation", 0, 0, -5));
        add("Model", 4, "Shot", "Camera", "0", "", "");
        add(
                "NodeAttribute",
                5,
                "",
                "Camera",
                "4",
                number("ApertureMode", "enum", 2) + number("FieldOfView", "FieldOfView", 25),
                "");
        add("Model", 6, "Lamp", "Light", "0", "", "");
        add(
                "NodeAttribute",
                7,
                "",
                "Light",
                "6",
                number("LightType", "enum", 2) + number("Intensity", "Number", 50) + number("OuterAngle", "Number", 60),
                "");
        samples.settings = Settings.of("camera", "Shot");
        Scene scene = load();
        Light lamp = scene.lights().orElseThrow().get(0);
        assertThat(scene.camera().orElseThrow().fov()).isEqualTo(25);
        assertThat(scene.camera().orElseThrow().target().normalize()).isEqualTo(new Vector3(1, 0, 0));
        assertThat(Samples.numbers(lamp, "direction")).containsExactly(new double[] {0, -1, 0}, within(1e-6));
        assertThat(Samples.numbers(lamp, "angle")[0]).isCloseTo(30, within(1e-4));
        assertThat(Samples.numbers(lamp, "intensity")).containsExactly(0.5);
        assertThat(Samples.numbers(lamp, "attenuation")).containsExactly(1, 0, 0);
        connect(2, "4,\"LookAtProperty\"");
        assertThat(load().camera().orElseThrow().target().normalize().z()).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"0.75, , 0.25", "1, 0.25, 0.75", "0.5, 1, 0.5", "1, , 1", "1, 0, 1", "0.25, 0, 0.75"})
    void eachProgramsTransparencyIsUnderstood(double factor, Double color, double opacity) throws IOException {
        Material material = material(number("TransparencyFactor", "Number", factor)
                + (color == null ? "" : number("TransparentColor", "Color", color, color, color)));
        assertThat(material.values().get("opacity").orElse(Value.Row.of(1))).isEqualTo(Value.Row.of(opacity));
    }

    @ParameterizedTest
    @CsvSource({"0, false, false", "0.5, false, true", "0.5, true, false"})
    void aColourSetShowsIfItIsPaintedAndUnderNoTexture(double paint, boolean textured, boolean shows)
            throws IOException {
        red = paint;
        if (textured) {
            texture(8, "DiffuseColor", "t.png", "");
        }
        material("");
        assertThat(load().objects().get(0).mesh().attributes().contains(Attribute.COLOR))
                .isEqualTo(shows);
    }

    @Test
    void aTextureTurnsAboutItsMiddleAndABumpMapIsWhatItLooksLike() throws IOException {
        Files.write(folder.resolve("t.png"), Samples.png());
        Files.write(folder.resolve("n.png"), Samples.png(0xff8080ff, 0xff7080f0));
        texture(8, "DiffuseColor", "t.png", number("Rotation", "Vector", 0, 0, 90) + number("WrapModeU", "enum", 1));
        texture(9, "Bump", "n.png", "");
        texture(10, "DisplacementColor", "t.png", "");
        texture(11, "EmissiveColor", "gone.png", "");
        Material material = material(number("EmissiveColor", "Color", 1, 1, 1));
        TextureMap map = Samples.map(material, "diffuseMap").orElseThrow();
        assertThat(Samples.numbers(map, "rotation")).containsExactly(90);
        assertThat(Samples.numbers(map, "offset")).containsExactly(new double[] {1, 0, 0}, within(1e-9));
        assertThat(map.values().get("wrap")).contains(new Value.Text("clamp"));
        assertThat(material.values().names()).contains("normalMap", "heightMap").doesNotContain("emission");
    }

    @Test
    void blendersPhongIsItsPrincipledMaterial() throws IOException {
        program = "Blender (stable FBX IO) - 4.2.1 - 5.12.3";
        Material material =
                material(number("ShininessExponent", "Number", 56.25) + number("ReflectionFactor", "Number", 1));
        assertThat(material.type()).isEqualTo("pbr");
        assertThat(Samples.numbers(material, "roughness")).containsExactly(0.25);
        assertThat(Samples.numbers(material, "metallic")).containsExactly(1);
    }

    @Test
    void aPhysicalMaterialOfMaxIsReadFromItsOwnProperties() throws IOException {
        Material material = material(number("3dsMax|Parameters|base_color", "ColorAndAlpha", 1, 0.5, 0, 1)
                + number("3dsMax|Parameters|roughness", "Float", 0.75)
                + number("3dsMax|Parameters|roughness_inv", "Bool", 1));
        assertThat(Samples.numbers(material, "baseColor")).containsExactly(1, 0.5, 0);
        assertThat(Samples.numbers(material, "roughness")).containsExactly(0.25);
    }

    @ParameterizedTest
    @CsvSource({
        "'', is empty",
        "'FBXHeaderExtension: { FBXVersion: 6100 }', export it as FBX 2011",
        "'Objects: {', a.fbx:1: the file is cut short",
        "<html>, a web page"
    })
    void refusalsAreInOurWords(String content, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("a.fbx"), content);
        assertThatThrownBy(() -> samples.load(file)).hasMessageContaining(message);
    }
}
