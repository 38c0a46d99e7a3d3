package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.archive.ArchiveReader;
import dev.lambent.formats.image.PngWriter;
import dev.lambent.formats.obj.ObjReader;
import dev.lambent.image.Image;
import dev.lambent.io.Inventory;
import dev.lambent.io.ModelReader;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models in archives, and textures that are not where a model says. */
class ArchivesTest {
    private static final String OBJ = "mtllib m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";
    private static final String PLAIN = "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3\n";
    private static final int RED = 0xffff0000;

    private final List<String> warnings = new ArrayList<>();
    private final Renderer renderer =
            Renderer.builder().diagnostics(warnings::add).build();
    private TestFolder folder;
    private Path top;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new TestFolder(path);
        top = path;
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

    private static String library(String map) {
        return "newmtl a\nKd 1 1 1\nmap_Kd " + map + "\n";
    }

    private static List<Integer> texels(Scene scene) {
        return maps(scene.objects().get(0), "diffuseMap").stream()
                .map(ArchivesTest::texel)
                .toList();
    }

    private Path put(String name, byte[] bytes) throws IOException {
        Files.createDirectories(top.resolve(name).getParent());
        return folder.write(name, bytes);
    }

    private Path model(String map) throws IOException {
        put("pack/source/m.mtl", library(map).getBytes(StandardCharsets.UTF_8));
        return folder.write("pack/source/m.obj", OBJ);
    }

    @Test
    void theArchiveIsTheAssetRootAndTheOnlySource() {
        Path file = folder.write(
                "a.zip",
                Zips.of(
                        "__MACOSX/x/._m.obj",
                        "junk".repeat(99),
                        "x\\m.obj",
                        OBJ,
                        "x/m.mtl",
                        library("../maps/t.png"),
                        "maps/t.png",
                        png(RED)));
        for (Settings settings : List.of(Settings.NONE, Settings.of("scene-root", "none"))) {
            Inventory found = renderer.inspect(file, settings);
            assertThat(texels(found.scene())).containsExactly(RED);
            assertThat(found.scene().sources()).containsExactly(file);
            assertThat(found.images()).extracting(Inventory.Picture::name).containsExactly(file + "/maps/t.png");
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void noReferenceLeavesAnArchiveWhateverTheAssetRoot() {
        Path beside = folder.write("t.png", png(RED));
        for (String map : List.of("t.png", "../t.png", "../../t.png", beside.toString())) {
            Path file = folder.write("a.zip", Zips.of("m.obj", OBJ, "m.mtl", library(map)));
            assertThat(texels(renderer.load(file, Settings.of("asset-root", "none"))))
                    .isEmpty();
        }
    }

    @Test
    void aModelInAnInnerArchiveFindsTexturesInTheOuter() {
        byte[] inner = Zips.of("m.obj", OBJ, "m.mtl", library("C:\\work\\T.tga"));
        assertThat(texels(renderer.load(
                        folder.write("a.zip", Zips.of("source/m.zip", inner, "skins/hero/t.png", png(RED))))))
                .containsExactly(RED);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("a.zip/source/m.zip/m.mtl:3", "assuming", "a.zip/skins/hero/t.png");
    }

    @Test
    void theRichestAndLargestModelIsDrawnUnlessAnEntryIsNamed() {
        Path file = folder.write(
                "a.zip",
                Zips.of("big.stl", Samples.TEXT_STL, "x/small.obj", PLAIN, "big.obj", PLAIN.replace("v 2", "v 30")));
        assertThat(renderer.load(file).bounds().max().x()).isEqualTo(30);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("entry", "x/small.obj")
                .doesNotContain("stl");
        assertThat(renderer.load(file, Settings.of("entry", "small.obj"))
                        .bounds()
                        .max()
                        .x())
                .isEqualTo(2);
        assertThatThrownBy(() -> renderer.load(file, Settings.of("entry", "no.obj")))
                .hasMessageContainingAll("holds no \"no.obj\"", "big.obj");
    }

    @ParameterizedTest
    @CsvSource({
        "a.kmz, doc.kml, <Model><Link><href>models/a b.obj</href>",
        "a.zae, manifest.xml, <dae_root>./models/a%20b.obj#scene</dae_root>"
    })
    void aManifestNamesTheModel(String name, String manifest, String text) {
        Path file = folder.write(
                name, Zips.of(manifest, text, "models/a b.obj", PLAIN, "spare.obj", PLAIN.replace("v 2", "v 30")));
        assertThat(renderer.load(file).bounds().max().x()).isEqualTo(2);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSceneInAnArchiveKeepsItsFilesAndStaysInside() throws IOException {
        Path file = folder.write(
                "a.zip",
                Zips.of(
                        "s.yaml",
                        "render: {mask: t.png}\nobjects: [{file: m.obj}, {file: m.obj}]",
                        "m.obj",
                        PLAIN,
                        "t.png",
                        png(RED)));
        Scene scene = renderer.load(file);
        assertThat(scene.objects()).hasSize(2);
        assertThat(Files.readAllBytes(scene.settings().path("mask").orElseThrow()))
                .isEqualTo(png(RED));
        Path beside = folder.write("t.png", png(RED));
        Scene greedy = renderer.load(
                folder.write("b.zip", Zips.of("s.yaml", "render: {mask: '" + beside + "'}\nobjects: [{shape: box}]")));
        assertThat(Files.exists(greedy.settings().path("mask").orElseThrow())).isFalse();
    }

    @Test
    void namesInTheOldCodePageAreRead() {
        Object[] files = {"m.obj", OBJ, "m.mtl", library("gr\u00fcn.png"), "gr\u00fcn.png", png(RED)};
        assertThat(texels(renderer.load(folder.write("a.zip", Zips.of(Charset.forName("IBM437"), files)))))
                .containsExactly(RED);
        assertThat(warnings).isEmpty();
    }

    @Test
    void faultsAreToldInOurWords() {
        byte[] whole = Zips.of("m.obj", PLAIN);
        Map<String, byte[]> faults = Map.of(
                "a.zip: the file is empty", new byte[0],
                "a.zip: the file is cut short", Arrays.copyOf(whole, whole.length - 9),
                "a.zip: this is not a ZIP archive", PLAIN.getBytes(StandardCharsets.UTF_8),
                "holds no model of a type that is read; its files are \"a.blend\"", Zips.of("a.blend", ""),
                "a.zip/m.obj: the file is protected by a password", Zips.patched(whole, 8, 8 << 16 | 1),
                "a.zip/m.obj: the file is packed by ZIP's method 14", Zips.patched(whole, 8, 14 << 16),
                "size and checksum", Zips.patched(whole, 16, 0),
                "a.zip/m.obj: unpacking this would give 1024 MB", Zips.patched(whole, 24, 1 << 30),
                "a.zip/m.obj:1: ", Zips.of("m.obj", "v 1 x 2\n"));
        faults.forEach((message, bytes) -> assertThatThrownBy(() -> renderer.load(folder.write("a.zip", bytes)))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining(message));
    }

    @Test
    void aBatchPassesOverAnArchiveOfOtherThings() {
        List<ModelReader> readers = List.of(new ObjReader());
        assertThat(new ArchiveReader().holdsModel(folder.write("a.zip", Zips.of("a.txt", "")), readers))
                .isFalse();
        assertThat(new ArchiveReader().holdsModel(folder.write("b.zip", Zips.of("a.OBJ", "")), readers))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t.png                       | source/Textures/T.PNG
            D:\\art\\t.png              | textures/t.png
            t.png                       | source/m.fbm/t.png
            t.png                       | t.png
            skin/t.psd                  | source/skin/t.png
            t.tga                       | images/t.tga.png
            """)
    void aTextureIsFoundNearbyOrConvertedWithOneWarning(String written, String place) throws IOException {
        put("pack/" + place, png(RED));
        Path file = model(written);
        assertThat(texels(renderer.load(
                        file, Settings.of("asset-root", top.resolve("pack").toString()))))
                .containsExactly(RED);
        assertThat(warnings).singleElement().asString().contains("assuming");
        assertThat(texels(renderer.load(file)))
                .as("within the model's own folder")
                .hasSize(place.startsWith("source/") ? 1 : 0);
    }

    @Test
    void theOwnNameInAnotherFolderWinsOverAnotherEnding() throws IOException {
        put("pack/source/t.png", png(-1));
        put("pack/source/maps/t.tga", png(RED));
        assertThat(texels(renderer.load(model("t.tga")))).containsExactly(RED);
    }

    @Test
    void aSceneFilesOwnNamesAreNotGuessedAt() throws IOException {
        put("textures/t.png", png(RED));
        assertThatThrownBy(() ->
                        renderer.load(folder.write("s.yaml", "objects: [{shape: box, material: {diffuseMap: t.png}}]")))
                .hasMessageContaining("cannot find");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a -s b.png -s 2 3 -clamp on",
                "-clamp on \"a -s b.png\" -s 2 3 # note",
                "-s 2 3 -clamp on 'a -s b.png'",
                "-s 2 3 a -s b.png\t-CLAMP on"
            })
    void optionsMayFollowAMapsNameAndTheNameMayBeInQuotes(String statement) throws IOException {
        put("pack/source/a -s b.png", png(RED));
        TextureMap map = maps(renderer.load(model(statement)).objects().get(0), "diffuseMap")
                .get(0);
        assertThat(map.values().get("scale")).contains(new Value.Row(List.of(2.0, 3.0, 1.0)));
        assertThat(map.values().get("wrap")).contains(new Value.Text("clamp"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedArchiveGivesAModelOrOurError() {
        byte[] whole = Zips.of(
                "doc.kml", "<href>x/m.obj</href>", "x/m.obj", OBJ, "x/m.mtl", library("t.png"), "t.png", png(RED));
        Damage.assertContained(top.toString(), 300, random -> {
            warnings.clear();
            renderer.load(folder.write("a.kmz", Damage.bytes(whole, random)));
        });
    }
}
