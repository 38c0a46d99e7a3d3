package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import dev.lambent.step.SceneStep;
import dev.lambent.step.StepContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneStepsTest {
    private final Stubs stubs = new Stubs();
    private final List<String> ran = new ArrayList<>();
    private final Scene scene = Stubs.scene(Material.of("paint")).build();

    private record Step(String name, Phase phase, List<String> after, List<String> before, UnaryOperator<Scene> change)
            implements SceneStep {
        @Override
        public Scene apply(Scene scene, StepContext context) {
            return change.apply(scene);
        }
    }

    private Step noting(String name, SceneStep.Phase phase, List<String> after, List<String> before) {
        return new Step(name, phase, after, before, given -> {
            ran.add(name + (given.camera().isPresent() ? " with camera" : ""));
            return given;
        });
    }

    @Test
    void stepsRunByPhaseAndThenAsTheyDeclare() {
        try (Renderer renderer = stubs.renderer(
                        noting("a", SceneStep.Phase.LIGHTING, List.of(), List.of()),
                        noting("b", SceneStep.Phase.GEOMETRY, List.of("c", "absent"), List.of()),
                        noting("c", SceneStep.Phase.GEOMETRY, List.of(), List.of()),
                        noting("d", SceneStep.Phase.CAMERA, List.of(), List.of("framing")))
                .build()) {
            renderer.render(scene);
        }
        assertThat(ran).containsExactly("c", "b", "d", "a with camera");
    }

    @ParameterizedTest
    @CsvSource({"b, no order suits", "framing, cannot come after"})
    void anImpossibleOrderIsAnError(String after, String message) {
        try (Renderer renderer = stubs.renderer(
                        noting("a", SceneStep.Phase.GEOMETRY, List.of(after), List.of()),
                        noting("b", SceneStep.Phase.GEOMETRY, List.of("a"), List.of()))
                .build()) {
            assertThatThrownBy(() -> renderer.render(scene))
                    .isInstanceOf(LambentException.class)
                    .hasMessageContaining(message);
        }
    }

    @Test
    void aCompletedSceneIsNotChangedTwice() {
        Step twin = new Step(
                "twin",
                SceneStep.Phase.GEOMETRY,
                List.of(),
                List.of(),
                given -> given.toBuilder().add(given.objects().get(0)).build());
        try (Renderer renderer = stubs.renderer(twin).build()) {
            renderer.render(renderer.complete(scene, Settings.NONE));
            assertThat(stubs.lastPass().draws()).hasSize(2);
        }
    }

    @Test
    void aPluginReplacesOneOfOursByItsName() {
        Camera far = Camera.of(new Vector3(0, 0, 99), Vector3.ZERO);
        Step own = new Step(
                "framing",
                SceneStep.Phase.CAMERA,
                List.of(),
                List.of(),
                given -> given.toBuilder().camera(far).build());
        try (Renderer renderer = stubs.renderer(own).build()) {
            assertThat(renderer.complete(scene, Settings.NONE).camera()).contains(far);
        }
    }
}
