package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.assimp.Assimp;

class AssimpReaderTest {
    /** A unit square, placed twice under a parent that moves it by 10 along X. */
    private static final String COLLADA = """
            <?xml version="1.0"?>
            <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
            <asset><up_axis>Y_UP</up_axis></asset>
            <library_images><image id="i"><init_from>%s</init_from></image></library_images>
            <library_effects><effect id="e"><profile_COMMON>
              <newparam sid="f"><surface type="2D"><init_from>i</init_from></surface></newparam>
              <newparam sid="s"><sampler2D><source>f</source></sampler2D></newparam>
              <technique sid="t"><phong>
                <diffuse><texture texture="s" texcoord="UV"/></diffuse>
                <specular><color>0.5 0.25 0.125 1</color></specular><shininess><float>40</float></shininess>
              </phong></technique></profile_COMMON></effect></library_effects>
            <library_materials><material id="m" name="paint"><instance_effect url="#e"/></material></library_materials>
            <library_geometries><geometry id="g"><mesh>
              <source id="p"><float_array id="pa" count="12">0 0 0 1 0 0 1 1 0 0 1 0</float_array><technique_common>
                <accessor source="#pa" count="4" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
                <param name="Z" type="float"/></accessor></technique_common></source>
              <source id="u"><float_array id="ua" count="8">0 0 1 0 1 1 0 1</float_array><technique_common>
                <accessor source="#ua" count="4" stride="2"><param name="S" type="float"/><param name="T" type="float"/>
                </accessor></technique_common></source>
              <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
              <polylist count="1" material="slot"><input semantic="VERTEX" source="#v" offset="0"/>
                <input semantic="TEXCOORD" source="#u" offset="0" set="0"/><vcount>4</vcount><p>0 1 2 3</p></polylist>
            </mesh></geometry></library_geometries>
            <library_nodes><node id="n"><instance_geometry url="#g"><bind_material><technique_common>
              <instance_material symbol="slot" target="#m"/></technique_common></bind_material></instance_geometry></node>
            </library_nodes>
            <library_visual_scenes><visual_scene id="w"><node id="a"><translate>10 0 0</translate>
              <node id="b"><scale>2 3 1</scale><instance_node url="#n"/></node>
              <node id="c"><translate>0 0 5</translate><instance_node url="#n"/></node>
            </node></visual_scene></library_visual_scenes>
            <scene><instance_visual_scene url="#w"/></scene></COLLADA>
            """;

    private static final String FBX = """
            ; FBX 7.4.0 project file
            FBXHeaderExtension:  {
              FBXHeaderVersion: 1003
              FBXVersion: 7400
            }
            GlobalSettings:  {
              Version: 1000
              Properties70:  {
                P: "UpAxis", "int", "Integer", "",1
              }
            }
            Objects:  {
              Geometry: 1, "Geometry::g", "Mesh" {
                Vertices: *9 {
                  a: 0,0,0,1,0,0,0,2,0
                }
                PolygonVertexIndex: *3 {
                  a: 0,1,-3
                }
                LayerElementMaterial: 0 {
                  MappingInformationType: "AllSame"
                  ReferenceInformationType: "IndexToDirect"
                  Materials: *1 {
                    a: 0
                  }
                }
                Layer: 0 {
                  LayerElement:  {
                    Type: "LayerElementMaterial"
                    TypedIndex: 0
                  }
                }
              }
              Model: 2, "Model::m", "Mesh" {
                Version: 232
                Properties70:  {
                  P: "Lcl Translation", "Lcl Translation", "", "A",0,0,7
                }
              }
              Material: 3, "Material::paint", "" {
                ShadingModel: "lambert"
                Properties70:  {
                  P: "DiffuseColor", "Color", "", "A",0.5,0.25,1
                  P: "Opacity", "double", "Number", "",0.5
                }
              }
              Texture: 4, "Texture::t", "" {
                RelativeFilename: "gone.png"
              }
              Video: 5, "Video::t", "Clip" {
                RelativeFilename: "gone.png"
                Content: , "%s"
              }
            }
            Connections:  {
              C: "OO",2,0
              C: "OO",1,2
              C: "OO",3,2
              C: "OO",5,4
              C: "OP",4,3, "EmissiveColor"
            }
            """;

    @TempDir
    Path folder;

    private final Samples samples = new Samples();

    private Path collada(String texture) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("upload")).resolve("a.dae"), COLLADA.formatted(texture));
    }

    @Test
    void colladaKeepsHierarchyMaterialAndTexture() throws IOException {
        Path file = collada("t.png");
        Files.write(file.resolveSibling("t.png"), Samples.png());
        Scene scene = samples.load(file);
        Samples.assertBounds(scene, 10, 0, 0, 12, 3, 5);
        Mesh mesh = scene.objects().get(0).mesh();
        assertThat(scene.objects()).hasSize(2).allMatch(object -> object.mesh().equals(mesh));
        assertThat(mesh.triangleCount()).isEqualTo(2);
        for (int vertex = 0; vertex < 4; vertex++) {
            assertThat(mesh.values(Attribute.UV)[2 * vertex + 1]).isEqualTo(mesh.positions()[3 * vertex + 1]);
        }
        Material material = scene.objects().get(0).material();
        assertThat(Samples.numbers(material, "specular")).containsExactly(0.5, 0.25, 0.125);
        assertThat(Samples.numbers(material, "shininess")).containsExactly(40);
        assertThat(Samples.image(material, "diffuseMap").orElseThrow().argb()).containsExactly(0xffff0000, 0xff0000ff);
        assertThat(samples.warnings).isEmpty();
    }

    @Test
    void colladaWithZUpIsTurned() throws IOException {
        Path file = Files.writeString(
                folder.resolve("z.DAE"), COLLADA.formatted("t.png").replace("Y_UP", "Z_UP"));
        Samples.assertBounds(samples.load(file), 10, 0, -3, 12, 5, 0);
        assertThat(samples.warnings).singleElement().asString().contains("cannot find the texture \"t.png\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../secret.png", "absolute", "link.png"})
    void noTextureComesFromOutsideTheAssetRoot(String way) throws IOException {
        Path secret = Files.write(folder.resolve("secret.png"), Samples.png());
        Path file = collada(way.equals("absolute") ? secret.toString() : way);
        Files.createSymbolicLink(file.resolveSibling("link.png"), secret);
        assertThat(Samples.image(samples.load(file).objects().get(0).material(), "diffuseMap"))
                .isEmpty();
        assertThat(samples.warnings).anyMatch(warning -> warning.contains("outside the asset root"));
        samples.settings = Settings.of("asset-root", folder.toString());
        assertThat(Samples.image(samples.load(file).objects().get(0).material(), "diffuseMap"))
                .isPresent();
    }

    @Test
    void assimpSeesNoFileThatItIsNotHanded() throws IOException {
        String file = collada("t.png").toString();
        assertThatThrownBy(() -> AssimpImport.of(file, name -> Optional.empty(), 0))
                .hasMessageContaining("not in the format");
    }

    @Test
    void fbxKeepsPlaceMaterialAndEmbeddedTexture() throws IOException {
        String text = FBX.formatted(Base64.getEncoder().encodeToString(Samples.png()));
        Scene scene = samples.load(Files.writeString(folder.resolve("a.fbx"), text));
        Samples.assertBounds(scene, 0, 0, 7, 1, 2, 7);
        Material material = scene.objects().get(0).material();
        assertThat(Samples.numbers(material, "diffuse")).containsExactly(0.5, 0.25, 1);
        assertThat(Samples.numbers(material, "opacity")).containsExactly(0.5);
        assertThat(Samples.image(material, "emissionMap").orElseThrow().argb()).containsExactly(0xffff0000, 0xff0000ff);
    }

    @ParameterizedTest
    @CsvSource({"max-triangles,3", "max-instances,1", "max-nesting,2"})
    void limitsApply(String limit, String value) throws IOException {
        Path file = collada("t.png");
        samples.settings = Settings.of(limit, value);
        assertThatThrownBy(() -> samples.load(file)).hasMessageContainingAll("a.dae", limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.fbx", "a.dae"})
    void errorsNameTheFileOrTheMissingModule(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "not a model");
        assertThatThrownBy(() -> samples.load(file))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining(name);
        assertThatThrownBy(() -> samples.withoutTheModule().load(file)).hasMessageContainingAll(name, "formats-native");
    }

    /** The cuts fall in the geometry, and where all that is lost is the last object or the end of the last section. */
    @ParameterizedTest
    @ValueSource(strings = {"a.dae", "text.fbx", "binary.fbx"})
    void aFileThatIsCutShortIsRefused(String name) throws IOException {
        Path file = folder.resolve(name);
        switch (name) {
            case "a.dae" -> Files.writeString(file, COLLADA.formatted("t.png"));
            case "text.fbx" -> Files.writeString(file, FBX.formatted("AAAA"));
            default -> exportBinaryFbx(file);
        }
        assertThat(samples.load(file).objects()).isNotEmpty();
        byte[] whole = Files.readAllBytes(file);
        String text = new String(whole, StandardCharsets.ISO_8859_1);
        String last =
                Map.of("a.dae", "<node id=\"c\"", "text.fbx", "C: \"OO\",3").getOrDefault(name, "OO");
        for (int length : new int[] {whole.length / 2, text.lastIndexOf(last)}) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> samples.load(file))
                    .isInstanceOf(LambentException.class)
                    .hasMessageContaining(name);
        }
    }

    private static void exportBinaryFbx(Path file) {
        byte[] source = COLLADA.formatted("t.png").getBytes(StandardCharsets.UTF_8);
        try (AssimpImport imported = AssimpImport.of("a.dae", name -> Optional.of(source), 0)) {
            assertThat(Assimp.aiExportScene(imported.scene(), "fbx", file.toString(), 0))
                    .isZero();
        }
    }

    @Test
    void aColladaNodeWithinItselfIsALocatedErrorAndNoDtdIsRead() throws IOException {
        // Reading this DTD would end the check before it reached the nodes.
        Path dtd = Files.writeString(folder.resolve("broken.dtd"), "<!BROKEN");
        String text = COLLADA.formatted("t.png")
                .replace("<COLLADA ", "<!DOCTYPE COLLADA SYSTEM \"" + dtd.toUri() + "\"><COLLADA ")
                .replace("</instance_geometry>", "</instance_geometry><instance_node url=\"#n\"/>");
        Path file = Files.writeString(folder.resolve("a.dae"), text);
        long line = text.substring(0, text.indexOf("<node id=\"n\"")).lines().count();
        assertThatThrownBy(() -> samples.load(file)).hasMessageContainingAll("a.dae:" + line, "an instance of itself");
    }
}
