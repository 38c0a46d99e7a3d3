package dev.lambent.formats.threemf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.Damage;
import dev.lambent.formats.TestFolder;
import dev.lambent.formats.Zips;
import dev.lambent.formats.image.PngWriter;
import dev.lambent.image.Image;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeMfTest {
    private static final String VERTICES =
            "<vertices><vertex x='0' y='0' z='0'/><vertex x='4' y='0' z='0'/><vertex x='0' y='4' z='0'/><vertex x='0' y='0' z='4'/></vertices>";
    private static final String ITEM = "<item objectid='1'/>";
    private static final String BASE =
            "<basematerials id='5'><base displaycolor='#FF0000'/><base displaycolor='#0000FF80'/></basematerials>";
    private static final String COLORS =
            "<m:colorgroup id='6'><m:color color='#00FF0000'/><m:color color='#FFFFFF33'/></m:colorgroup>";
    private static final String TEXTURE = """
            <m:texture2d id='7' path='/3D/a%20B.png' tilestyleu='mirror' tilestylev='none' filter='nearest'/>
            <m:texture2dgroup id='8' texid='7'><m:tex2coord u='0' v='0.25'/><m:tex2coord u='1' v='0.5'/></m:texture2dgroup>
            """;
    private static final String FILAMENTS =
            "{\"default_filament_colour\": [], \"filament_colour\": [\"#FF0000\", \"#00FF00\", \"#0000FFFF\"]}";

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

    private byte[] png(int argb) {
        return folder.encode(new PngWriter(), Image.ofSrgb(1, 1, new int[] {argb}));
    }

    private static List<TextureMap> maps(SceneObject object, String key) {
        return object.material()
                .values()
                .get(key)
                .map(value -> ((Value.Maps) value).layers())
                .orElse(List.of());
    }

    private static int texel(TextureMap map) {
        return ((Value.Images) map.values().get("file").orElseThrow())
                .images()
                .get(0)
                .argb()[0];
    }

    private static String model(String resources, String items) {
        return "<model><resources>" + resources + "</resources><build>" + items + "</build></model>";
    }

    /** An object of as many copies of one triangle, each higher than the last, as there are attributes for. */
    private static String object(String head, String... triangles) {
        StringBuilder vertices = new StringBuilder();
        StringBuilder faces = new StringBuilder();
        for (int i = 0; i < triangles.length; i++) {
            vertices.append("<vertex x='0' y='0' z='Z'/><vertex x='4' y='0' z='Z'/><vertex x='0' y='4' z='Z'/>"
                    .replace("Z", "" + i));
            faces.append("<triangle v1='" + 3 * i + "' v2='" + (3 * i + 1) + "' v3='" + (3 * i + 2) + "' "
                    + triangles[i] + "/>");
        }
        return "<object " + head + "><mesh><vertices>" + vertices + "</vertices><triangles>" + faces
                + "</triangles></mesh></object>";
    }

    private Scene load(Object model, Object... more) {
        return renderer.load(folder.write(
                "a.3mf",
                Zips.of(Stream.concat(Stream.of("3D/3dmodel.model", model), Stream.of(more))
                        .toArray())));
    }

    private static List<Double> numbers(SceneObject object, String key) {
        return ((Value.Row) object.material().values().get(key).orElseThrow()).values();
    }

    private static List<List<Double>> colors(Scene scene) {
        return scene.objects().stream()
                .map(object -> numbers(object, "diffuse"))
                .toList();
    }

    private static List<Double> rgb(double red, double green, double blue) {
        return List.of(red, green, blue);
    }

    @Test
    void componentsInOtherPartsArePlacedInMillimetresWithZUp() {
        String root = model(
                        "<object id='1' name='Set'><components><component p:path='/3D/Objects/A.model' objectid='1' transform='0 1 0 -1 0 0 0 0 1 0 0 2'/></components></object>",
                        "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 5 0 0'/>" + ITEM)
                .replace("<model>", "<model unit='centimeter'>");
        Scene scene = load(
                "decoy",
                "_rels/.rels",
                "<Relationships><Relationship Type='x/3dmodel' Target='/root.model'/></Relationships>",
                "root.model",
                root,
                "3D/Objects/a.model",
                model(object("id='1' name='Leaf'", ""), ""));
        SceneObject first = scene.objects().get(0);
        assertThat(first.transform().point(new Vector3(4, 0, 0))).isEqualTo(new Vector3(50, 20, -40));
        assertThat(first.name()).hasToString("Set/Leaf");
        assertThat(first.material()).isEqualTo(Material.DEFAULT);
        assertThat(scene.objects().get(1).mesh()).isSameAs(first.mesh());
    }

    @Test
    void aTriangleTakesItsOwnPropertyOrTheNearestObjects() {
        Scene scene = load(model(
                BASE + object("id='2'", "", "pid='5' p1='1'")
                        + "<object id='1' pid='5' pindex='0'><components><component objectid='2'/></components></object>",
                ITEM));
        assertThat(colors(scene)).containsExactly(rgb(1, 0, 0), rgb(0, 0, 1));
        assertThat(numbers(scene.objects().get(1), "opacity")).containsExactly(128 / 255.0);
    }

    @Test
    void colourGroupsVaryByCornerAndAreOpaque() {
        Mesh mesh = load(model(COLORS + object("id='1' pid='6' pindex='0'", "p1='0' p2='1' p3='0'"), ITEM))
                .objects()
                .get(0)
                .mesh();
        assertThat(mesh.values(Attribute.COLOR)).containsExactly(0, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0, 1);
    }

    @Test
    void compositesAndLayersOfColourBlendInLinearLight() {
        String groups = BASE + COLORS
                + "<m:compositematerials id='3' matid='5' matindices='0 1'><m:composite values='0.6 0.2'/></m:compositematerials>"
                + "<m:multiproperties id='4' pids='5 6'><m:multi pindices='0 1'/></m:multiproperties>";
        Scene scene = load(model(groups + object("id='1'", "pid='3' p1='0'", "pid='4' p1='0'"), ITEM));
        assertThat(colors(scene).get(0).stream().mapToDouble(value -> value).toArray())
                .containsExactly(new double[] {0.75, 0, 0.25}, within(0.005));
        assertThat(Arrays.copyOf(scene.objects().get(1).mesh().values(Attribute.COLOR), 3))
                .containsExactly(new float[] {1, 0.2f, 0.2f}, within(1e-6f));
    }

    @Test
    void aTextureKeepsItsCoordinatesAndTiling() {
        SceneObject object = load(
                        model(
                                BASE + TEXTURE + object("id='1' pid='5' pindex='0'", "pid='8' p1='0' p2='1' p3='0'"),
                                ITEM),
                        "3D/A b.png",
                        png(0xff123456))
                .objects()
                .get(0);
        assertThat(object.mesh().values(Attribute.UV)).containsExactly(0, 0.25f, 1, 0.5f, 0, 0.25f);
        TextureMap map = maps(object, "diffuseMap").get(0);
        assertThat(texel(map)).isEqualTo(0xff123456);
        assertThat(Stream.of("wrap", "wrapV", "magFilter", "border")
                        .map(key -> map.values().get(key).orElseThrow()))
                .containsExactly(
                        new Value.Text("mirror"),
                        new Value.Text("border"),
                        new Value.Text("nearest"),
                        new Value.Row(rgb(1, 0, 0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pbmetallic  | metallicness='1' roughness='0.25'                                | metallic
            translucent | attenuation='0 100 0' refractiveindex='1.5 1.5 1.5' roughness='0.25' | transmission
            """)
    void aTextureIsPaintOnMetalOrGlass(String kind, String values, String covered) {
        String groups = BASE.replace("id='5'", "id='5' displaypropertiesid='9'") + TEXTURE
                + "<m:multiproperties id='4' pids='5 8 8'><m:multi pindices='0 0 1'/></m:multiproperties>"
                + "<m:KINDdisplayproperties id='9'><m:KIND VALUES/></m:KINDdisplayproperties>"
                        .replace("KIND", kind)
                        .replace("VALUES", values);
        SceneObject object = load(
                        model(groups + object("id='1'", "pid='4' p1='0'"), ITEM), "3D/a B.png", png(0x80123456))
                .objects()
                .get(0);
        assertThat(numbers(object, covered)).containsExactly(1.0);
        assertThat(numbers(object, "roughness")).containsExactly(0.25);
        assertThat(maps(object, "baseColorMap")).extracting(ThreeMfTest::texel).containsExactly(0x80123456, 0x80123456);
        assertThat(maps(object, covered + "Map"))
                .extracting(ThreeMfTest::texel)
                .containsExactly(0x80000000, 0x80000000);
        assertThat(object.mesh().values(Attribute.UV2)).startsWith(1, 0.5f);
        if (kind.equals("translucent")) {
            double metres = numbers(object, "attenuationDistance").get(0) / 1000;
            assertThat(numbers(object, "attenuationColor").get(1)).isCloseTo(Math.exp(-100 * metres), within(1e-9));
        }
    }

    @Test
    void aBambuProjectGivesNamesFilamentsAndModifiers() {
        String parts = object("id='2'", "", "paint_color='0C'")
                + "<object id='1'><components><component objectid='2'/><component objectid='2'/><component objectid='2'/></components></object>";
        Scene scene = load(
                model(parts, ITEM),
                "Metadata/project_settings.config",
                FILAMENTS,
                "Metadata/model_settings.config",
                """
                <config><object id='1'><metadata key='name' value='Lid'/><metadata key='extruder' value='2'/>
                <part id='2' subtype='modifier_part'/><part id='2' subtype='normal_part'><metadata key='name' value='Top'/></part>
                <part id='2' subtype='negative_part'/></object></config>""");
        assertThat(colors(scene)).containsExactly(rgb(0, 1, 0), rgb(0, 0, 1));
        assertThat(scene.objects().get(0).name()).hasToString("Lid/Top");
        assertThat(warnings).singleElement().asString().contains("negative volumes");
    }

    @Test
    void aPrusaProjectCutsItsVolumesFromOneMesh() {
        Scene scene = load(
                model(object("id='1'", "", "slic3rpe:mmu_segmentation='4'", ""), ITEM),
                "Metadata/Slic3r_PE.config",
                "; extruder_colour = \"\";#00FF00\n; filament_colour = #FF0000;#0000FF\n",
                "Metadata/Slic3r_PE_model.config",
                """
                <config><object id='1'><volume firstid='0' lastid='1'><metadata key='extruder' value='2'/></volume>
                <volume firstid='2' lastid='2'><metadata key='volume_type' value='SupportBlocker'/></volume></object></config>""");
        assertThat(colors(scene)).containsExactly(rgb(0, 1, 0), rgb(1, 0, 0));
        assertThat(scene.bounds().max().y()).isEqualTo(1);
    }

    @Test
    void paintSplitsATriangle() {
        // From the right: one side is halved, opposite corner 1; the second child has filament 1, and the first
        // filament 2.
        Scene scene =
                load(model(object("id='1'", "paint_color='845'"), ITEM), "Metadata/project_settings.config", FILAMENTS);
        assertThat(colors(scene)).containsExactly(rgb(1, 0, 0), rgb(0, 1, 0));
        assertThat(scene.objects().get(0).mesh().positions()).containsExactly(0, 2, 0, 0, 0, 0, 4, 0, 0);
        assertThat(scene.objects().get(1).mesh().positions()).containsExactly(4, 0, 0, 0, 4, 0, 0, 2, 0);
        assertThat(PaintCode.decode("2FC").orElseThrow().get(0).filament()).isEqualTo(20);
        assertThat(PaintCode.decode("43")).isEmpty();
    }

    @Property(tries = 200, seed = "3")
    void patchesOfAnyPaintCoverTheirTriangleAndKeepItsWinding(@ForAll long seed) {
        List<Double> areas = PaintCode.decode(randomPaint(new Random(seed), 4)).orElseThrow().stream()
                .map(patch -> patch.a().dot(patch.b().cross(patch.c())))
                .toList();
        assertThat(areas).allMatch(area -> area > 0);
        assertThat(areas.stream().mapToDouble(area -> area).sum()).isEqualTo(1);
    }

    private static String randomPaint(Random random, int depth) {
        int sides = depth == 0 ? 0 : random.nextInt(4);
        String children = IntStream.range(0, sides == 0 ? 0 : sides + 1)
                .mapToObj(child -> randomPaint(random, depth - 1))
                .collect(Collectors.joining());
        return children + Integer.toHexString(4 * random.nextInt(3) + sides);
    }

    private static String lattice(String attributes, String content) {
        return "<object id='1'><mesh>" + VERTICES + "<b:beamlattice radius='1' minlength='0.1' " + attributes + ">"
                + content + "</b:beamlattice></mesh></object>";
    }

    private static double volume(Scene scene) {
        Mesh mesh = scene.objects().get(0).mesh();
        int[] at = mesh.indices();
        return IntStream.range(0, mesh.triangleCount())
                        .mapToDouble(i -> mesh.position(at[3 * i])
                                .dot(mesh.position(at[3 * i + 1]).cross(mesh.position(at[3 * i + 2]))))
                        .sum()
                / 6;
    }

    @Test
    void aBeamIsAFrustumWithItsCaps() {
        Scene scene = load(model(
                lattice("cap='butt'", "<b:beams><b:beam v1='0' v2='1' r1='1' r2='2' cap2='hemisphere'/></b:beams>"),
                ITEM));
        assertThat(volume(scene)).isCloseTo(Math.PI * 4 * (1 + 2 + 4) / 3 + 2 * Math.PI * 8 / 3, within(0.7));
        Scene balls = load(model(
                lattice(
                        "b2:ballmode='all' b2:ballradius='2'",
                        "<b:beams><b:beam v1='0' v2='1'/></b:beams><b2:balls><b2:ball vindex='1' r='3'/></b2:balls>"),
                ITEM));
        assertThat(List.of(balls.bounds().min().x(), balls.bounds().max().x())).containsExactly(-2.0, 7.0);
    }

    @ParameterizedTest
    @CsvSource({"inside, 0, 1.5", "outside, 1.5, 4"})
    void aLatticeIsClipped(String mode, double from, double to) {
        String wedge =
                "<object id='2'><mesh><vertices><vertex x='1.5' y='-50' z='-50'/><vertex x='1.5' y='50' z='-50'/><vertex x='1.5' y='0' z='50'/><vertex x='-50' y='0' z='0'/></vertices><triangles>"
                        + "<triangle v1='0' v2='1' v3='2'/><triangle v1='1' v2='0' v3='3'/><triangle v1='2' v2='1' v3='3'/><triangle v1='0' v2='2' v3='3'/></triangles></mesh></object>";
        Bounds bounds = load(model(
                        wedge
                                + lattice(
                                        "cap='butt' clippingmesh='2' clippingmode='" + mode + "'",
                                        "<b:beams><b:beam v1='0' v2='1'/></b:beams>"),
                        ITEM))
                .bounds();
        assertThat(new double[] {bounds.min().x(), bounds.max().x()})
                .containsExactly(new double[] {from, to}, within(1e-5));
    }

    @Test
    void textSurvivesEncodingsAndSpellings() {
        String text = "<?xml version='1.0' encoding='UTF-8'?>\n" + model(object("id='1' name='\u00e4'", ""), ITEM);
        for (Object variant : List.of(
                "\ufeff" + text,
                "\r\n" + text,
                text.replace("'4'", "' +0,4E1'"),
                text.getBytes(StandardCharsets.ISO_8859_1),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.UTF_16LE))) {
            assertThat(load(variant).objects().get(0).mesh().positions()).containsExactly(0, 0, 0, 4, 0, 0, 0, 4, 0);
        }
    }

    @Test
    void faultsAreLocatedAndNothingIsExpandedPastALimit() {
        String good = model(object("id='1'", ""), ITEM);
        String doubling = IntStream.range(1, 18)
                .mapToObj(id -> "<object id='" + id + "'><components>"
                        + ("<component objectid='" + (id + 1) + "'/>").repeat(2) + "</components></object>")
                .collect(Collectors.joining());
        Map<String, String> faults = Map.of(
                "v3 of <triangle> must be a whole number", good.replace("v3='2'", "v3='-2'"),
                "uses vertex 9, but the mesh has only 3", good.replace("v3='2'", "v3='9'"),
                "x of <vertex> must be a number", good.replace("x='4'", "x='NaN'"),
                "there is no object with the id 1", model("", ITEM),
                "not well formed", good.substring(0, 70),
                "no document type", "<!DOCTYPE model [<!ENTITY a 'b'>]>" + good,
                "cycle", model("<object id='1'><components><component objectid='1'/></components></object>", ITEM),
                "max-instances", model(doubling + object("id='18'", ""), ITEM));
        faults.forEach((cause, text) -> assertThatThrownBy(() -> load(text))
                .isInstanceOf(LambentException.class)
                .hasMessageContainingAll("a.3mf/3D/3dmodel.model:1: ", cause));
        assertThatThrownBy(() -> load(model("", ""), "Metadata/plate_1.gcode", ""))
                .hasMessageContaining("sliced plate");
    }

    @Test
    void whatCannotBeAppliedWarnsAndTheRestIsDrawn() {
        String text = model(TEXTURE + object("id='1'", "pid='99' p1='0'", "pid='8' p1='0'"), ITEM)
                .replace("<model>", "<model xmlns:d='x/displacement/1' requiredextensions='d'>");
        assertThat(load(text).objects()).hasSize(2);
        assertThat(String.join("\n", warnings)).contains("displacement", "id 99", "cannot find the texture");
    }

    @Test
    void damageGivesAModelOrOurError() {
        String text = model(
                BASE.replace("id='5'", "id='5' displaypropertiesid='9'") + COLORS + TEXTURE
                        + "<m:compositematerials id='3' matid='5' matindices='0 1'><m:composite values='1 1'/></m:compositematerials>"
                        + "<m:multiproperties id='4' pids='5 8 6' blendmethods='mix multiply'><m:multi pindices='0 1 1'/><m:multi pindices='1'/></m:multiproperties>"
                        + "<m:translucentdisplayproperties id='9'><m:translucent attenuation='1 2 3' refractiveindex='1 1 1'/></m:translucentdisplayproperties>"
                        + object(
                                "id='2' pid='6' pindex='1'",
                                "pid='4' p1='0' p2='1' p3='0' paint_color='805'",
                                "pid='3' p1='0'",
                                "p1='0' paint_color='4'")
                        + lattice(
                                "cap='butt' clippingmode='outside' clippingmesh='2' pid='8' pindex='0' ballmode='mixed' ballradius='1'",
                                "<beams><beam v1='0' v2='3' r1='1' p1='1'/></beams><balls><ball vindex='1' r='1'/></balls>")
                        + "<object id='7' pid='4' pindex='0'><components><component objectid='2' transform='1 0 0 0 1 0 0 0 1 0 0 0'/><component objectid='1'/></components></object>",
                "<item objectid='7'/>");
        String settings =
                "<config><object id='2'><volume firstid='0' lastid='1'><metadata key='extruder' value='2'/></volume></object><object id='7'><part id='1'/></object></config>";
        byte[] image = png(-1);
        assertThat(load(text, "3D/a B.png", image, "Metadata/model_settings.config", settings)
                        .objects())
                .hasSizeGreaterThan(3);
        Damage.assertContained(folder.write("a.3mf", "").toString(), 300, random -> {
            warnings.clear();
            load(
                    damaged(text, random),
                    "3D/a B.png",
                    image,
                    "Metadata/model_settings.config",
                    damaged(settings, random));
        });
    }

    /** Mostly changes values, which leaves the XML well formed. */
    private static byte[] damaged(String text, Random random) {
        List<String> values = List.of(
                "",
                "0",
                "1",
                "2",
                "3",
                "4",
                "5",
                "6",
                "7",
                "8",
                "9",
                "-1",
                "2147483647",
                "9e17",
                "1e-300",
                "4 4",
                "8 8 8",
                "6 5",
                "inside",
                "all",
                "FFF3",
                "#00000000");
        String[] pieces = text.split("'", -1);
        for (int changes = random.nextInt(3); changes >= 0; changes--) {
            pieces[1 + 2 * random.nextInt(pieces.length / 2)] = values.get(random.nextInt(values.size()));
        }
        byte[] bytes = String.join("'", pieces).getBytes(StandardCharsets.UTF_8);
        return random.nextInt(8) == 0 ? Damage.bytes(bytes, random) : bytes;
    }
}
