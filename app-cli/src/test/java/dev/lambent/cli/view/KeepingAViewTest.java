package dev.lambent.cli.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.PartName;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the viewer shows can be drawn again: from a saved scene, or by a command. */
class KeepingAViewTest implements ViewerHost {
    private static final Plugins PLUGINS = Plugins.discover();
    private static final Renderer RENDERER = LoadedScene.renderer(PLUGINS, warning -> {});
    private static final Camera MOVED =
            Camera.of(new Vector3(3, 2, 7), new Vector3(0.2, 0, 0)).withFov(35);

    private static final String SCENE = """
            version: 1
            render: {tonemap: aces}
            materials:
              brick: {model: phong, diffuse: [0.8, 0.2, 0.1], emission: 0.4}
            objects:
              - {shape: sphere, name: ball, material: brick, translate: [-1.2, 0, 0]}
              - {shape: box, name: crate, translate: [1.2, 0, 0], scale: 0.7}
              - {shape: box, name: lid, translate: [0, 1.5, 0], scale: 0.3}
            """;

    @TempDir
    Path folder;

    private Settings flags = Settings.NONE;

    @AfterAll
    static void close() {
        RENDERER.close();
    }

    private ViewRequest open(String name, String text) throws IOException {
        return ViewRequest.of(Files.writeString(folder.resolve(name), text), new Size(48, 32));
    }

    private LoadedScene load(ViewRequest request) {
        try (SceneReloader reloader = new SceneReloader(this, PLUGINS, log())) {
            reloader.refresh(request, () -> {});
            assertThat(reloader.failure()).isEmpty();
            return reloader.loaded().orElseThrow();
        }
    }

    private static ViewportPlanner.Plan plan(LoadedScene loaded, ViewRequest request) {
        return new ViewportPlanner(RENDERER)
                .plan(loaded, request, request.viewportEdits().get(0));
    }

    private static int[] shown(ViewportPlanner.Plan plan) {
        return plan.viewportFrame()
                .draw(RENDERER, RefinementLevel.FULL, Monitor.NONE)
                .image()
                .argb();
    }

    /** A saved mesh has its transform applied, so its corners are rounded differently. */
    private static void assertAlike(int[] one, int[] other) {
        assertThat(one).hasSameSizeAs(other);
        assertThat(IntStream.range(0, 4 * one.length)
                        .filter(i ->
                                Math.abs((one[i / 4] >>> (8 * (i % 4)) & 255) - (other[i / 4] >>> (8 * (i % 4)) & 255))
                                        > 2)
                        .count())
                .isLessThan(one.length / 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exposure=1",
                "up=z",
                "model=pbr",
                "hide=crate",
                "environment-rotation=90",
                "projection=orthographic",
                "background=transparent",
                "ground=true",
                "light.intensity=0.3"
            })
    void aSavedSceneGivesThePictureThatWasShown(String flag) throws IOException {
        flags = Settings.of(flag.split("=", 2)[0], flag.split("=", 2)[1]);
        ViewRequest plain = open("scene.yaml", SCENE);
        ViewportEdits edits = ViewportEdits.UNCHANGED
                .with("effect", "bloom")
                .with(
                        new ParameterKey(ParameterKey.Owner.EFFECT, ParameterKey.ALL, "bloom", "threshold"),
                        Value.Row.of(0.1))
                .with(new ParameterKey(ParameterKey.Owner.MATERIAL, 0, "phong", "diffuse"), Value.Row.of(0, 0.5, 0.9));
        ViewRequest request =
                plain.seenFrom(MOVED).hiding(Set.of(PartName.of("lid"))).with(List.of(edits));
        LoadedScene loaded = load(request);
        ViewportPlanner.Plan plan = plan(loaded, request);
        Path saved = folder.resolve("kept.yaml");
        new SceneSnapshot(loaded, plan.viewportFrame()).save(saved, log());
        assertAlike(RENDERER.render(saved).image().argb(), shown(plan));
    }

    @Test
    void theOpenFileIsNeverReplaced() throws IOException {
        ViewRequest first = open("scene.yaml", SCENE);
        Path saved = folder.resolve("kept.yaml");
        new SceneSnapshot(load(first), plan(load(first), first).viewportFrame()).save(saved, log());
        for (Path file : List.of(first.file(), saved)) {
            String before = Files.readString(file);
            ViewRequest request = first.opening(file).seenFrom(MOVED);
            SceneSnapshot snapshot = new SceneSnapshot(
                    load(request), plan(load(request), request).viewportFrame());
            assertThatThrownBy(() -> snapshot.save(file, log())).hasMessageContaining("input would be overwritten");
            assertThat(file).hasContent(before);
        }
    }

    @Test
    void hidingAPartAndChangingAnEffectMatchTheirFlags() throws IOException {
        ViewportEdits edits = ViewportEdits.UNCHANGED
                .with("effect", "outline")
                .with(
                        new ParameterKey(ParameterKey.Owner.EFFECT, ParameterKey.ALL, "outline", "width"),
                        Value.Row.of(4));
        String fixed = SCENE + "camera: {position: [0, 1, 7]}\nlights: [{type: ambient}]\n";
        ViewRequest request =
                open("scene.yaml", fixed).hiding(Set.of(PartName.of("crate"))).with(List.of(edits));
        Settings same = Settings.of("size", "48x32")
                .with("hide", "crate")
                .with("effect", "outline")
                .with("effect.width", "4");
        assertThat(shown(plan(load(request), request)))
                .isEqualTo(RENDERER.render(request.file(), same).image().argb());
    }

    @Test
    void theCommandGivesThePictureAndSaysWhenItCannot() throws IOException {
        flags = Settings.of("material.specular", "0.1");
        ViewportEdits edits = ViewportEdits.UNCHANGED.with("background", "#203040");
        ViewRequest request = open("it's mine.yaml", SCENE).seenFrom(MOVED).with(List.of(edits));
        ViewportPlanner.Plan plan = plan(load(request), request);
        CommandText command = CommandText.of(request, edits, this, Optional.of(plan));
        assertThat(command.isWhole()).isTrue();
        assertThat(command.text())
                .startsWith("lambent render '")
                .endsWith("it'\\''s mine.yaml' '--background=#203040' --eye=3,2,7 --fov=35 --set material.specular=0.1"
                        + " --size=48x32 --target=0.2,0,0");
        Settings typed = flags.with("background", "#203040")
                .with("eye", "3,2,7")
                .with("fov", "35")
                .with("size", "48x32")
                .with("target", "0.2,0,0");
        assertAlike(RENDERER.render(request.file(), typed).image().argb(), shown(plan));
        assertThat(CommandText.of(request.hiding(Set.of(PartName.of("lid"))), edits, this, Optional.of(plan))
                        .isWhole())
                .isFalse();
    }

    /** A triangle that slides 4 to the right from second 1 to second 3. */
    private static String slider() {
        float[] numbers = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3, 0, 0, 0, 4, 0, 0};
        ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(numbers);
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                 "materials": [{"name": "Brass"}],
                 "buffers": [{"byteLength": 68, "uri": "data:application/octet-stream;base64,DATA"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 68}],
                 "accessors": [
                  {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 2, "type": "SCALAR"},
                  {"bufferView": 0, "byteOffset": 44, "componentType": 5126, "count": 2, "type": "VEC3"}],
                 "animations": [{"name": "slide", "samplers": [{"input": 1, "output": 2}],
                   "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]}]}
                """.replace("DATA", Base64.getEncoder().encodeToString(bytes.array()));
    }

    @Test
    void anAnimationIsPosedAtAnySecondWithoutReloading() throws IOException {
        ViewRequest request = open("slide.gltf", slider());
        try (SceneReloader reloader = new SceneReloader(this, PLUGINS, log())) {
            reloader.refresh(request, () -> {});
            LoadedScene rest = reloader.loaded().orElseThrow();
            assertThat(rest.clip()).contains(new LoadedScene.Clip(1, 3));
            assertThat(rest.choices()).containsEntry("animation", List.of("slide"));
            reloader.refresh(request.sharing("time", "2.5"), () -> {
                throw new AssertionError("reloaded");
            });
            assertThat(reloader.loaded().orElseThrow().scene().bounds().min().x())
                    .isEqualTo(3);
            reloader.refresh(request, () -> {});
            assertThat(reloader.loaded().orElseThrow().scene().bounds().min().x())
                    .isZero();
        }
    }

    @Test
    void materialsGoByTheirFilesNames() throws IOException {
        Files.writeString(folder.resolve("a.mtl"), "newmtl Old Oak\nKd 0.4 0.2 0.1\n");
        String obj = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl Old Oak\nf 1 2 3\n";
        assertThat(load(open("a.obj", obj)).materials())
                .extracting(Material::name)
                .containsExactly("Old Oak");
        assertThat(load(open("a.gltf", slider())).materials())
                .extracting(Material::name)
                .containsExactly("Brass");
        List<Material> own = load(open("a.yaml", SCENE)).materials();
        assertThat(List.of(Captions.of(own.get(0), 0), Captions.of(own.get(1), 1)))
                .containsExactly("brick", "blinn-phong 2");
    }

    @Override
    public Plugins loadPlugins() {
        return PLUGINS;
    }

    @Override
    public List<Path> pluginPaths() {
        return List.of();
    }

    @Override
    public Settings defaults() {
        return Settings.NONE;
    }

    @Override
    public Settings overrides() {
        return flags;
    }

    @Override
    public Diagnostics log() {
        return warning -> {};
    }

    @Override
    public String describe(Throwable failure) {
        return failure.toString();
    }
}
