package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.LightSource;
import dev.lambent.light.Receiver;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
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
    void materialsShareAFitUnlessTheirLobesDiffer() {
        Plugin glossy = new ReflectionModel() {
            @Override
            public String name() {
                return "glossy";
            }

            @Override
            public List<Parameter<?>> parameters() {
                return List.of(Stubs.TINT, Stubs.SHININESS);
            }

            @Override
            public Vec3 reflect(Surface surface, Directions at) {
                return surface.get(Stubs.TINT).mul(at.rDotV().pow(surface.get(Stubs.SHININESS)));
            }
        };
        Scene.Builder scene = Scene.builder().add(Light.of("sky"));
        for (int i = 0; i < 6; i++) {
            scene.add(Stubs.triangle(
                    Material.of("glossy").with("tint", (i + 1) / 8.0).with("shininess", i < 4 ? 50 : 200)));
        }
        try (Renderer renderer = stubs.renderer(glossy, new EvenSky()).build()) {
            renderer.render(scene.build());
            Pass pass = stubs.lastPass();
            assertThat(pass.draws().stream()
                            .map(draw ->
                                    draw.front().orElseThrow().bindPixel(pass).texture(0))
                            .distinct())
                    .hasSize(2);
            for (int i = 0; i < 6; i++) {
                // The lobe's integral is 2 pi / (n + 1), of which the horizon hides at most half.
                assertThat(new Evaluator(pass.draws()
                                                .get(i)
                                                .front()
                                                .orElseThrow()
                                                .bindPixel(pass))
                                        .evaluate(input -> 1)[0]
                                / ((i + 1) / 8.0))
                        .isBetween(0.5 * 2 * Math.PI / (i < 4 ? 51 : 201), 1.02 * 2 * Math.PI / (i < 4 ? 51 : 201));
            }
        }
    }

    private static final class EvenSky implements LightSource, Environment {
        @Override
        public String name() {
            return "sky";
        }

        @Override
        public Vec3 illuminate(Arguments light, Receiver receiver) {
            return receiver.reflectEnvironment(this).orElseThrow();
        }

        @Override
        public Vec3 diffuse(Vec3 normal) {
            return Vec3.ONE;
        }

        @Override
        public Vec3 specular(Vec3 direction, Scalar roughness) {
            return Vec3.ONE;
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
