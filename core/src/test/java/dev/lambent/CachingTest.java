package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugin;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a change makes the pipeline do again, by counting calls to plugins and comparing what backends are given. */
class CachingTest {
    private final Stubs stubs = new Stubs();
    private final AtomicInteger assembled = new AtomicInteger();
    private final Plugin counted = new Stubs.Model("counted", List.of(Stubs.TINT), surface -> {
        assembled.incrementAndGet();
        return surface.get(Stubs.TINT);
    });

    private final List<SceneObject> objects = IntStream.range(0, 50)
            .mapToObj(i -> Stubs.triangle(Material.of("counted").with("tint", i / 64.0))
                    .transformed(Matrix4.translation(new Vector3(i, 0, 0))))
            .collect(Collectors.toCollection(ArrayList::new));

    private Scene scene(double intensity) {
        return Scene.builder()
                .objects(objects)
                .add(Light.of("lamp").with("intensity", intensity))
                .build();
    }

    private double red(int draw) {
        Pass pass = stubs.lastPass();
        return new Evaluator(pass.draws().get(draw).front().orElseThrow().bindPixel(pass)).evaluate(input -> 1)[0];
    }

    @Test
    void coloursLightsAndSizesAssembleNothingMore() {
        try (Renderer renderer = stubs.renderer(counted).build()) {
            renderer.render(scene(1));
            assertThat(assembled).hasValue(1);
            List<Draw> first = stubs.lastPass().draws();
            for (int frame = 2; frame < 8; frame++) {
                renderer.render(
                        scene(frame),
                        Settings.of("size", frame + "x4")
                                .with("azimuth", "1" + frame)
                                .with("samples", "1"));
                assertThat(red(32)).isEqualTo(0.5 * frame);
                assertThat(stubs.lastPass().draws()).isEqualTo(first);
            }
            assertThat(assembled).hasValue(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "counted"})
    void movingOneObjectLeavesTheOthersDraws(String model) {
        try (Renderer renderer = stubs.renderer(counted).build()) {
            Settings settings = model.isEmpty() ? Settings.NONE : Settings.of("model", model);
            renderer.render(scene(1), settings);
            List<Draw> before = stubs.lastPass().draws();
            objects.set(7, objects.get(7).transformed(Matrix4.translation(Vector3.UP)));
            renderer.render(scene(1), settings);
            List<Draw> after = stubs.lastPass().draws();
            assertThat(IntStream.range(0, 50).filter(i -> !before.get(i).equals(after.get(i))))
                    .containsExactly(7);
            assertThat(after.get(7).transform().get(1, 3)).isEqualTo(1);
            assertThat(assembled).hasValue(1);
        }
    }

    @Test
    void anOpacityOfOneIsAKindOfItsOwn() {
        objects.set(0, objects.get(0).withMaterial(Material.of("counted").with("opacity", 1)));
        objects.set(1, objects.get(1).withMaterial(Material.of("counted").with("opacity", 0.5)));
        try (Renderer renderer = stubs.renderer(counted).build()) {
            renderer.render(scene(1));
            assertThat(stubs.lastPass().draws())
                    .filteredOn(draw -> draw.front().orElseThrow().coverage() == Shader.Coverage.BLENDED)
                    .hasSize(1);
        }
    }
}
