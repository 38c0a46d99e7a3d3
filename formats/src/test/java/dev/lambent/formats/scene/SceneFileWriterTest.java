package dev.lambent.formats.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneFileWriterTest {
    private static final Renderer RENDERER = Renderer.create();
    private static final Scene BOX =
            Scene.builder().add(SceneObject.of(Shapes.box(), Material.DEFAULT)).build();

    @TempDir
    Path folder;

    private Scene roundTrip(Scene scene) {
        Path file = folder.resolve("out/scene.yaml");
        RENDERER.save(scene, file);
        return RENDERER.load(file);
    }

    private static Scene textured(Image image) {
        return Scene.builder()
                .add(SceneObject.of(Shapes.plane(), Material.of("lambert").with("diffuseMap", TextureMap.of(image))))
                .build();
    }

    private static TextureMap map(Scene scene) {
        return ((Value.Maps) scene.objects()
                        .get(0)
                        .material()
                        .values()
                        .get("diffuseMap")
                        .orElseThrow())
                .layers()
                .get(0);
    }

    private static Image image(Scene scene) {
        return ((Value.Images) map(scene).values().get("file").orElseThrow())
                .images()
                .get(0);
    }

    private List<String> namesIn(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void aSceneReadsBackAsItWas() {
        Mesh mesh = Shapes.plane().toBuilder()
                .attribute(Attribute.UV2, new float[] {0, 0.25f, 0.5f, 0.125f, 1, 0.75f, 0.375f, 1})
                .build();
        Matrix4 shear = Matrix4.ofRows(1, 0.3, 0, 1e7, 0, -2, 0, 1e-7, 0, 0, 1, 3, 0, 0, 0, 1);
        Material front = Material.of("phong").with("diffuse", 0.1, 0.2, 1e-9).with("specular", "#102030");
        Scene scene = Scene.builder()
                .add(SceneObject.of(mesh, front)
                        .withBackMaterial(Material.DEFAULT)
                        .transformed(shear))
                .add(Light.of("point").with("position", 1, 2, 3).with("shadows", true))
                .fog(Fog.of("linear").with("end", 9))
                .camera(Camera.of(new Vector3(1, 2, 3), Vector3.UP).withOrthographicHeight(2.5))
                .background(Background.of(new Color(0.1, 0.2, 0.3)))
                .settings(Settings.of("size", "30x20"))
                .build();
        Scene read = roundTrip(scene);
        SceneObject object = read.objects().get(0);
        assertThat(object.material()).isEqualTo(front);
        assertThat(object.backMaterial()).contains(Material.DEFAULT);
        assertThat(object.transform()).isEqualTo(shear);
        assertThat(object.mesh().indices()).isEqualTo(mesh.indices());
        mesh.attributes()
                .forEach(attribute -> assertThat(object.mesh().values(attribute))
                        .containsExactly(mesh.values(attribute), within(1e-7f)));
        assertThat(read.lights()).isEqualTo(scene.lights());
        assertThat(read.fog()).isEqualTo(scene.fog());
        assertThat(read.camera().orElseThrow().orthographicHeight()).hasValue(2.5);
        assertThat(read.background().color()).isEqualTo(new Color(0.1, 0.2, 0.3));
        assertThat(read.settings().text("size")).contains("30x20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "null", "1e3", "", "<<", "a: b} # c", "\"\\\n\t\u0085", "é😀", "*x", " y "})
    void textStaysText(String text) {
        Light light = Light.of(text).with("key " + text, text);
        assertThat(roundTrip(BOX.toBuilder().add(light).build()).lights()).contains(List.of(light));
    }

    @Test
    void floatsKeepEightBitsOfTheirLargestChannel() {
        Random random = new Random(8);
        float[] rgba = new float[4 * 16 * 16];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 == 3 ? 1 : Math.scalb(0.5f + random.nextFloat() / 2, i / 32 - 16);
        }
        float[] read = image(roundTrip(textured(Image.ofLinear(16, 16, rgba)))).floats();
        for (int i = 0; i < rgba.length; i++) {
            assertThat(read[i]).isCloseTo(rgba[i], within(rgba[i] / 128));
        }
    }

    @Test
    void bytesKeepTheirValuesAndTheirEncoding() {
        int[] argb = {0x80102030, 0xff405060};
        Scene linear = roundTrip(textured(Image.ofLinear(2, 1, argb)));
        assertThat(image(linear).argb()).isEqualTo(argb);
        assertThat(map(linear).values().get("encoding")).contains(new Value.Text("linear"));
        assertThat(map(roundTrip(textured(Image.ofSrgb(2, 1, argb)))).values().get("encoding"))
                .isEmpty();
    }

    @Test
    void aSecondSaveReplacesTheFirstAndNothingElse() throws IOException {
        roundTrip(textured(Image.ofSrgb(1, 1, new int[] {-1})));
        Files.writeString(folder.resolve("out/notes.txt"), "mine");
        roundTrip(BOX);
        assertThat(namesIn("out"))
                .containsExactlyInAnyOrder("notes.txt", "scene.yaml", "scene-mesh-1.glb", ".scene.yaml.files");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scene.yaml", "scene-mesh-1.glb"})
    void anUnrelatedFileIsNotReplaced(String name) throws IOException {
        Path mine =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve(name), "mine");
        assertThatThrownBy(() -> roundTrip(BOX)).hasMessageContaining(name + ": this file is in the way");
        assertThat(mine).hasContent("mine");
        assertThat(namesIn("out")).containsExactly(name);
    }

    @Test
    void theInputIsNotReplaced() {
        Scene read = roundTrip(BOX);
        assertThatThrownBy(() -> roundTrip(read)).hasMessageContaining("this input would be overwritten");
    }

    @Test
    void aFailureLeavesNothing() throws IOException {
        assertThatThrownBy(() -> roundTrip(textured(Image.ofGray(1, 1, new float[] {-1}))))
                .hasMessageContaining("negative values");
        assertThat(namesIn("")).isEmpty();
    }
}
