package dev.lambent.cli.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the viewer draws must be what {@code render} draws under the same settings. */
class ViewportPlannerTest {
    private static final Renderer RENDERER = LoadedScene.renderer(Plugins.discover(), warning -> {});
    private static final Size SIZE = new Size(48, 32);

    @AfterAll
    static void close() {
        RENDERER.close();
    }

    private static Settings settings(String assignments) {
        Settings all = Settings.of("size", "48x32");
        for (String assignment : assignments.split(" ", -1)) {
            String[] sides = assignment.split("=", 2);
            all = all.with(sides[0], sides[1]);
        }
        return all;
    }

    private static Scene example(String name) {
        return RENDERER.load(Path.of("../examples/scenes", name));
    }

    private static int[] viewed(Scene scene, Settings given, ViewRequest request, ViewportEdits edits) {
        LoadedScene loaded = new LoadedScene(
                request.file(),
                new PluginCatalog(RENDERER.plugins()),
                scene.toBuilder().settings(Settings.NONE).build(),
                scene.settings().overriddenBy(given),
                Map.of(),
                Optional.empty());
        ViewportPlanner planner = new ViewportPlanner(RENDERER);
        return planner.plan(loaded, request, edits)
                .viewportFrame()
                .draw(RENDERER, RefinementLevel.FULL, Monitor.NONE)
                .image()
                .argb();
    }

    private static int[] viewed(Scene scene, String given, ViewportEdits edits) {
        return viewed(scene, settings(given), ViewRequest.of(Path.of("unused"), SIZE), edits);
    }

    private static int[] rendered(Scene scene, String given) {
        return RENDERER.render(scene, settings(given)).image().argb();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assets/coarse-knot.obj up=z view=iso projection=orthographic ground=true",
                "models.yaml model=pbr shading=gouraud material.metallic=1 light.intensity=0.5 up=x",
                "models.yaml exposure=1.5 effect=outline,bloom",
                "models.yaml pass=normal",
                "filters.yaml filter=nearest map.scale=3",
                "fog.yaml fog.color=#ff0000",
                "relief.yaml material.tessellation=8",
                "two-sided.yaml environment=../examples/scenes/assets/dusk.hdr"
            })
    void anUntouchedViewIsTheRendersPicture(String line) {
        String[] parts = line.split(" ", 2);
        Scene scene = example(parts[0]);
        assertThat(viewed(scene, parts[1], ViewportEdits.UNCHANGED)).isEqualTo(rendered(scene, parts[1]));
    }

    @Test
    void aNestedMaterialHasControlsOfItsOwn() {
        Material coated = Material.of("coat").with("base", Material.of("metal"));
        PluginCatalog catalog = new PluginCatalog(RENDERER.plugins());
        assertThat(catalog.own(coated))
                .extracting(Parameter::name)
                .contains("roughness", "base.roughness")
                .doesNotContain("base");
        Scene scene =
                Scene.builder().add(SceneObject.of(Shapes.sphere(), coated)).build();
        ParameterKey key = new ParameterKey(
                ParameterKey.Owner.MATERIAL, ParameterKey.ALL, catalog.modelNames(coated), "base.roughness");
        assertThat(viewed(scene, "exposure=0", ViewportEdits.UNCHANGED.with(key, Value.Row.of(0.1))))
                .isEqualTo(rendered(scene, "material.base.roughness=0.1"))
                .isNotEqualTo(rendered(scene, "exposure=0"));
    }

    @Test
    void aScenesEffectsShowUntilTheUserReplacesThem() {
        Scene plain = example("models.yaml");
        Scene outlined =
                plain.toBuilder().effects(List.of(Effect.of("outline"))).build();
        assertThat(viewed(outlined, "exposure=0", ViewportEdits.UNCHANGED))
                .isEqualTo(rendered(plain, "effect=outline"))
                .isNotEqualTo(rendered(plain, "exposure=0"));
        ViewportEdits edits = ViewportEdits.UNCHANGED.with("effect", "none").with("exposure", "-1");
        assertThat(viewed(outlined, "exposure=0", edits)).isEqualTo(rendered(plain, "exposure=-1"));
    }

    @Test
    void aSliderIsASetAndWinsOverOne() {
        Scene scene = example("models.yaml");
        ViewportEdits edits = ViewportEdits.UNCHANGED
                .with("model", "pbr")
                .with(new ParameterKey(ParameterKey.Owner.MATERIAL, 0, "pbr", "roughness"), Value.Row.of(0.9))
                .with(
                        new ParameterKey(ParameterKey.Owner.MATERIAL, ParameterKey.ALL, "pbr", "roughness"),
                        Value.Row.of(0.2))
                .with(
                        new ParameterKey(ParameterKey.Owner.MATERIAL, ParameterKey.ALL, "phong", "specular"),
                        Value.Row.of(1, 0, 0));
        assertThat(viewed(scene, "material.roughness=0.7", edits))
                .isEqualTo(rendered(scene, "model=pbr material.roughness=0.2"));
    }

    @Test
    void aSetForAModelThatWasSwitchedAwayWaitsButATypoDoesNot() {
        Scene scene = example("models.yaml");
        ViewportEdits edits = ViewportEdits.UNCHANGED.with("model", "lambert");
        assertThat(viewed(scene, "material.shininess=5", edits)).isEqualTo(rendered(scene, "model=lambert"));
        assertThatThrownBy(() -> viewed(scene, "material.shinyness=5", edits)).hasMessageContaining("shinyness");
    }

    @Test
    void lightsAreSwitchedAddedAndReplacedByTheStudio() {
        Scene bare = example("assets/coarse-knot.obj");
        Light red = Light.of("ambient").with("color", 1, 0, 0);
        Light sun = Light.of("directional");
        Scene lit = bare.toBuilder().add(red).build();

        assertThat(viewed(lit, "samples=1", ViewportEdits.UNCHANGED.withStudio(true)))
                .isEqualTo(rendered(bare, "samples=1"));
        assertThat(viewed(
                        lit,
                        "samples=1",
                        ViewportEdits.UNCHANGED.with(
                                LightSelection.OWN.adding(sun).switched(0, false))))
                .isEqualTo(rendered(bare.toBuilder().add(sun).build(), "samples=1"));
    }

    @Test
    void theStudioFollowsAMovedCameraThoughAViewWasGiven() {
        Scene scene = example("assets/coarse-knot.obj");
        Camera camera = Camera.of(new Vector3(-4, 1, -2), Vector3.ZERO);
        ViewRequest moved = ViewRequest.of(Path.of("unused"), SIZE).seenFrom(camera);
        assertThat(viewed(scene, settings("view=top"), moved, ViewportEdits.UNCHANGED))
                .isEqualTo(rendered(scene.toBuilder().camera(camera).build(), "samples=4"));
    }

    @Test
    void aCalibratedCameraIsScaledToTheWindow() {
        Scene scene = example("models.yaml");
        Camera camera = scene.camera().orElseThrow();
        Scene large = scene.toBuilder()
                .camera(camera.withIntrinsics(new Intrinsics(80, 90, 40, 30)))
                .build();
        Scene half = scene.toBuilder()
                .camera(camera.withIntrinsics(new Intrinsics(40, 45, 20, 15)))
                .build();
        assertThat(viewed(large, "size=96x64", ViewportEdits.UNCHANGED)).isEqualTo(rendered(half, "size=48x32"));
    }
}
