package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the ray tracer prepares again after each kind of change, counted in trees and in calls of plugins. */
class TracerCacheTest {
    private static final Settings SETTINGS = Settings.of("backend", "raytrace")
            .with("integrator", "counted")
            .with("size", "24x16")
            .with("paths", "2")
            .with("bounces", "1");
    private static final Mesh BALL = Shapes.sphere();
    private static final Mesh RING = Shapes.torus();

    private final AtomicInteger assemblies = new AtomicInteger();
    private final AtomicInteger preparations = new AtomicInteger();
    private final Renderer renderer = renderer();

    private Renderer renderer() {
        Plugins all = Plugins.discover();
        return Renderer.builder()
                .plugins(all.with(List.of(
                        new Matte(assemblies),
                        new Counted(
                                preparations, all.find(Integrator.KIND, "path").orElseThrow()))))
                .build();
    }

    private record Matte(AtomicInteger calls) implements ReflectionModel {
        private static final Parameter<Vec3> TINT = Parameter.color("tint", 1, "The colour");

        @Override
        public String name() {
            return "counted";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(TINT);
        }

        @Override
        public Vec3 reflect(Surface surface, Directions directions) {
            calls.incrementAndGet();
            return surface.get(TINT).mul(1 / Math.PI);
        }
    }

    private record Counted(AtomicInteger calls, Integrator inner) implements Integrator {
        @Override
        public String name() {
            return "counted";
        }

        @Override
        public Estimator prepare(World world, Monitor monitor) {
            calls.incrementAndGet();
            return inner.prepare(world, monitor);
        }
    }

    @AfterEach
    void close() {
        renderer.close();
    }

    private static Scene scene(double ballX, double ringRed, double lightX, double eyeX) {
        return Scene.builder()
                .add(SceneObject.of(BALL, Material.of("counted").with("tint", 0.2, 0.4, 0.6))
                        .transformed(Matrix4.translation(new Vector3(ballX, 0, 0))))
                .add(SceneObject.of(RING, Material.of("counted").with("tint", ringRed, 0.1, 0.1)))
                .add(Light.of("point").with("position", lightX, 3, 1).with("intensity", 9))
                .add(Light.of("ambient").with("intensity", 0.1 + lightX / 10))
                .camera(Camera.of(new Vector3(eyeX, 2, 6), Vector3.ZERO))
                .build();
    }

    /** Returns the trees built, the model's calls and the preparations, and checks the picture against a cold one. */
    private List<Integer> cost(Scene scene, Settings settings) {
        assemblies.set(0);
        preparations.set(0);
        Frame warm = renderer.render(scene, settings);
        List<Integer> cost =
                List.of(Integer.parseInt(warm.details().get("trees-built")), assemblies.get(), preparations.get());
        try (Renderer cold = renderer()) {
            assertThat(warm.image().floats())
                    .isEqualTo(cold.render(scene, settings).image().floats());
        }
        return cost;
    }

    @ParameterizedTest
    @CsvSource({
        "size, 9x9",
        "tonemap, aces",
        "exposure, 1",
        "effect, bloom",
        "pass, 'color,depth'",
        "paths, 3",
        "projection, orthographic"
    })
    void theViewAndTheDisplayPrepareNothing(String name, String value) {
        renderer.render(scene(2, 1, 0, 0), SETTINGS);
        assertThat(cost(scene(2, 1, 0, 1), SETTINGS.with(name, value))).containsExactly(0, 0, 0);
    }

    @Test
    void numbersOfLightsAndMaterialsBuildAndAssembleNothing() {
        renderer.render(scene(2, 1, 0, 0), SETTINGS);
        assertThat(cost(scene(2, 1, 2, 0), SETTINGS)).containsExactly(0, 0, 1);
        assertThat(cost(scene(2, 0.3, 2, 0), SETTINGS)).containsExactly(0, 0, 1);
    }

    @Test
    void aMoveRebuildsOnlyTheTopLevelEvenAfterManyViews() {
        assertThat(cost(scene(2, 1, 0, 0), SETTINGS).get(0)).isEqualTo(3);
        for (int eye = 0; eye < 5; eye++) {
            renderer.render(scene(2, 1, 0, eye), SETTINGS);
        }
        assertThat(cost(scene(-2, 1, 0, 0), SETTINGS)).containsExactly(1, 0, 1);
    }

    @Test
    void materialsThatDifferInNumbersShareTheirPrograms() {
        Scene two = scene(2, 1, 0, 0);
        int calls = cost(two, SETTINGS).get(1);
        assemblies.set(0);
        try (Renderer other = renderer()) {
            other.render(two.toBuilder().objects(two.objects().subList(0, 1)).build(), SETTINGS);
        }
        assertThat(calls).isPositive().isEqualTo(assemblies.get());
    }

    @Test
    void outputsAloneRunNoIntegratorAndShareOneRay() {
        Frame frame = renderer.render(scene(2, 1, 0, 0), SETTINGS.with("pass", "depth,normal,id,albedo"));
        assertThat(preparations).hasValue(0);
        assertThat(frame.details()).containsEntry("rays", Integer.toString(24 * 16));
    }
}
