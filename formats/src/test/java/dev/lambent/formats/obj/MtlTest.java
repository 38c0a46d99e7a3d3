package dev.lambent.formats.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.formats.TestFolder;
import dev.lambent.formats.image.PngWriter;
import dev.lambent.formats.obj.MtlMaterial.Property;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MtlTest {
    private static final String POINTS = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    private static final Material MATTE = Material.of("lambert").with("doubleSided", true);
    private static final Material RED = MATTE.with("diffuse", 1, 0, 0);

    private TestFolder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new TestFolder(path);
        folder.writePixel("wall paint.png", 0xff336699);
    }

    private Material used(String statements) {
        return folder.load("model.obj", POINTS + statements + "\nf 1 2 3")
                .objects()
                .get(0)
                .material();
    }

    private Material material(String statements) {
        folder.write("m.mtl", "newmtl a\n" + statements);
        return used("mtllib m.mtl\nusemtl a");
    }

    @Test
    void aHighlightMakesBlinnPhong() {
        assertThat(material("Ka 1 1 1\nKd 0.1 0.2 0.3\nKs 0.5\nNs 90\nKe 0 0 2\nillum 2"))
                .isEqualTo(Material.of("blinn-phong")
                        .with("doubleSided", true)
                        .with("diffuse", 0.1, 0.2, 0.3)
                        .with("specular", Color.gray(0.5))
                        .with("shininess", 90)
                        .with("emission", 0, 0, 2));
        assertThat(folder.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ks 1\nNs 9\nillum 1", "Ks 1\nNs 0", "Ks 0 0 0\nNs 9", "Ke 0 0 0"})
    void noUsableHighlightMakesLambert(String statements) {
        assertThat(material("Kd 1 0 0\n" + statements)).isEqualTo(RED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "map_Kd wall paint.png",
                "Kd 0 0 0\nMAP_KD \"wall paint.png\"",
                "map_Kd -s 1 1 -blendu on wall paint.png # wall"
            })
    void texturesShowInFull(String statements) {
        Values values = material(statements).values();
        assertThat(values.get("diffuse")).contains(Value.Row.of(1, 1, 1));
        TextureMap map =
                ((Value.Maps) values.get("diffuseMap").orElseThrow()).layers().get(0);
        assertThat(((Value.Images) map.values().get("file").orElseThrow())
                        .images()
                        .get(0)
                        .argb())
                .containsExactly(0xff336699);
    }

    @Test
    void whatIsMissingWarnsAndStillRenders() {
        assertThat(used("mtllib gone.mtl\nusemtl a")).isEqualTo(Material.DEFAULT);
        assertThat(material("Kd 1 0 0\nmap_Kd gone.png")).isEqualTo(RED);
        assertThat(material("Kd 1 0 0\nmap_Kd m.mtl")).isEqualTo(RED);
        assertThat(used("mtllib m.mtl\nusemtl b")).isEqualTo(Material.DEFAULT);
        assertThat(folder.warnings)
                .satisfiesExactly(
                        text -> assertThat(text).contains("model.obj:4: cannot find the material library \"gone.mtl\""),
                        text -> assertThat(text).contains("m.mtl:3: cannot find the texture \"gone.png\""),
                        text -> assertThat(text).contains("m.mtl:3:", "not an image"),
                        text -> assertThat(text).contains("model.obj:5: no material library has \"b\""));
    }

    @Test
    void findsLibrariesBySpacedNameByListAndByTheModelsName() {
        folder.write("old shed.mtl", "newmtl Material #25\nKd 1 0 0\nnewmtl Material #26\n");
        folder.write("one.mtl", "newmtl x\n");
        folder.write("model.mtl", "newmtl grün\nKd 1 0 0".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(used("mtllib old shed.mtl\nusemtl Material #25")).isEqualTo(RED);
        assertThat(used("mtllib one.mtl old\\ shed.mtl\nusemtl Material #25")).isEqualTo(RED);
        assertThat(used("mtllib one.mtl model.mtl\nusemtl grün # leaves")).isEqualTo(RED);
        assertThat(folder.warnings).isEmpty();
        assertThat(used("mtllib stale.mtl\nusemtl grün")).isEqualTo(RED);
        assertThat(folder.warnings).singleElement().asString().endsWith("using \"model.mtl\"");
    }

    @Test
    void eachMaterialMakesOneObject() {
        folder.write("m.mtl", "newmtl a\nnewmtl b\nnewmtl unused");
        assertThat(folder.load(
                                "m.obj",
                                POINTS + "mtllib m.mtl\nusemtl a\nf 1 2 3\nusemtl b\nf 1 2 3\nusemtl a\nf 3 2 1")
                        .objects())
                .extracting(object -> object.mesh().triangleCount())
                .containsExactly(2, 1);
    }

    @Test
    void keepsEveryStatementAndOption() throws IOException {
        List<MtlMaterial> parsed =
                MtlParser.parse(folder.write("m.mtl", """
                newmtl a
                Tr 0.25
                Pr 0.5
                map_bump -bm 2 -o 1 2 -s 3 -mm 0.5 4 -clamp on -imfchan r 7 up.png
                newmtl b
                Tr 1
                newmtl c
                d 0.5
                Tr 0.1
                """), folder.monitor(), new Warnings(folder.diagnostics()));
        assertThat(parsed).extracting(MtlMaterial::opacity).containsExactly(0.75, 1.0, 0.5);
        assertThat(parsed.get(0).numbers()).containsEntry(Property.ROUGHNESS, 0.5);
        MtlMap bump = parsed.get(0).maps().get(Property.BUMP);
        assertThat(bump.file().text()).isEqualTo("7 up.png");
        assertThat(bump)
                .isEqualTo(new MtlMap(
                        bump.file(),
                        new Vector3(1, 2, 0),
                        new Vector3(3, 1, 1),
                        Vector3.ZERO,
                        true,
                        2,
                        0.5,
                        4,
                        "r",
                        ""));
    }

    @Test
    void dissolveBecomesOpacity() {
        assertThat(material("Kd 1 0 0\nd 0.25")).isEqualTo(RED.with("opacity", 0.25));
        assertThat(material("Kd 1 0 0\nTr 0.25")).isEqualTo(RED.with("opacity", 0.75));
        assertThat(material("Kd 1 0 0\nd 7")).isEqualTo(RED);
        assertThat(folder.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"map_Kd leaf.png", "map_d leaf.png", "d 0\nmap_d leaf.png"})
    void holesInAlphaAreCutOut(String statements) {
        folder.write("leaf.png", folder.encode(new PngWriter(), Image.ofSrgb(2, 1, new int[] {0x00ff0000, 0xff00ff00
        })));
        Values values = material(statements).values();
        assertThat(values.get("opacity")).contains(Value.Row.of(1));
        assertThat(values.get("cutoff")).contains(Value.Row.of(0.5));
        TextureMap map =
                ((Value.Maps) values.get("opacityMap").orElseThrow()).layers().get(0);
        assertThat(((Value.Images) map.values().get("file").orElseThrow())
                        .images()
                        .get(0)
                        .argb())
                .containsExactly(0xff000000, 0xffffffff);
    }

    @Test
    void aGreyOpacityMapBlendsAndAnUnusedAlphaChannelCutsNothing() {
        folder.writePixel("clear.png", 0x00336699);
        assertThat(material("map_d wall paint.png").values().names())
                .contains("opacityMap")
                .doesNotContain("cutoff");
        assertThat(material("map_Kd clear.png").values().names()).doesNotContain("opacityMap");
    }

    @Test
    void otherStatementsChooseOtherModels() {
        assertThat(material("Kd 1 0 0\nillum 0"))
                .isEqualTo(Material.of("unlit").with("doubleSided", true).with("color", 1, 0, 0));
        assertThat(material("Kd 1 0 0\nKs 1\nPr 0.25\nPm 3"))
                .isEqualTo(Material.of("pbr")
                        .with("doubleSided", true)
                        .with("baseColor", 1, 0, 0)
                        .with("roughness", 0.25)
                        .with("metallic", 1));
    }

    private static TextureMap layer(Material material, String name) {
        return ((Value.Maps) material.values().get(name).orElseThrow()).layers().get(0);
    }

    @Test
    void optionsPlaceAndRescaleAMap() {
        TextureMap map = layer(material("map_Pr -s 2 3 -o 0.5 -imfchan g -mm 0.1 0.5 wall paint.png"), "roughnessMap");
        assertThat(map.values().get("scale")).contains(Value.Row.of(2, 3, 1));
        assertThat(map.values().get("offset")).contains(Value.Row.of(0.5, 0, 0));
        assertThat(map.values().get("channel")).contains(new Value.Text("g"));
        assertThat(((Value.Images) map.values().get("file").orElseThrow())
                        .images()
                        .get(0)
                        .get(0, 0, 1))
                .isCloseTo(0.1f + 0.5f * 0x66 / 255, within(1e-6f));
        assertThat(folder.warnings).isEmpty();
    }

    @Test
    void aBumpMapHoldsHeightsUnlessItIsBlue() {
        folder.writePixel("gray.png", 0xff808080);
        folder.writePixel("blue.png", 0xff8080ff);
        assertThat(material("bump -bm 2 gray.png").values().get("heightScale"))
                .contains(Value.Row.of(0.02 * Math.sqrt(0.5)));
        assertThat(material("disp gray.png").values().get("relief")).contains(new Value.Text("displacement"));
        assertThat(folder.warnings).isEmpty();
        assertThat(material("map_Bump -bm 2 blue.png").values().get("normalScale"))
                .contains(Value.Row.of(2));
        assertThat(folder.warnings).singleElement().asString().contains("normal map");
    }

    @ParameterizedTest
    @CsvSource({
        "Ps 1|Pc 1|Pcr 0.1|aniso 0.5|anisor 0.25|Ni 1.4, sheenColor clearcoat clearcoatRoughness anisotropy anisotropyRotation ior",
        "map_Ps @|map_Pc @|map_Pcr @|map_aniso @|map_Pm @, sheenColorMap clearcoatMap clearcoatRoughnessMap anisotropyMap metallicMap",
        "illum 7|Ni 1.5|map_Tf @, transmission ior baseColorMap",
        "illum 5|Kd 0|Ks 0.9, metallic",
        "Ks 1|map_Ns @|norm @|refl -type sphere @, shininessMap normalMap reflectionMap reflectivity",
        "refl -type cube_top @|refl -type cube_bottom @|refl -type cube_left @|refl -type cube_right @|refl -type cube_front @|refl -type cube_back @, reflectionMap",
        "illum 0|map_Kd -s 2 -clamp on @|decal @|disp -mm -1 2 @|map_d -imfchan l @, colorMap heightLevel opacityMap"
    })
    void statementsBecomeParametersThatTheModelsAccept(String statements, String parameters) {
        Material material = material(statements.replace('|', '\n').replace("@", "-imfchan r wall paint.png"));
        assertThat(material.values().names()).contains(parameters.split(" ", -1));
        new dev.lambent.assembly.Schema(Plugins.discover()).check(material);
        assertThat(folder.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.75, 0.75, 1", "0, 1, 1, 1", "0.75, 0.75, 0.75, 0", "0.1 0.3 0.1, 0.1, 0.3, 0"})
    void glassIsSolidAndADarkGreyFilterIsWhatItAbsorbs(String filter, double red, double green, int warnings) {
        Values values = material("illum 7\nNi 2.5\nNs 200\nTf " + filter).values();
        assertThat(values.get("baseColor")).contains(Value.Row.of(red, green, red));
        assertThat(values.get("ior")).contains(Value.Row.of(2.5));
        assertThat(values.get("roughness")).contains(Value.Row.of(0));
        assertThat(((Value.Row) values.get("thickness").orElseThrow()).values().get(0))
                .isPositive();
        assertThat(folder.warnings).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({"Ns 1000, 0", "Ns 100, 0", "'', 0", "Ns 30, 0.5"})
    void aMirrorIsSharpUnlessItsExponentIsLow(String exponent, double roughness) {
        Values values = material("illum 5\nKd 0.01\nKs 0.95\n" + exponent).values();
        assertThat(values.get("metallic")).contains(Value.Row.of(1));
        assertThat(values.get("roughness")).contains(Value.Row.of(roughness));
    }
}
