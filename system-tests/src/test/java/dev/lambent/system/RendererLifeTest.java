package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import dev.lambent.settings.Settings;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL14;

/** What an application that keeps a renderer relies on. */
class RendererLifeTest {
    static final List<String> BACKENDS = Studio.BACKENDS;

    @ParameterizedTest
    @FieldSource("BACKENDS")
    void threadsThatShareARendererGetWhatEachWouldGetAlone(String backend) throws Exception {
        List<Scene> scenes =
                IntStream.range(0, 12).mapToObj(RendererLifeTest::scene).toList();
        List<int[]> alone;
        try (Renderer renderer = open(backend)) {
            alone = scenes.stream()
                    .map(scene -> renderer.render(scene).image().argb())
                    .toList();
        }
        assertThat(alone.stream().map(Arrays::hashCode)).doesNotHaveDuplicates();

        ExecutorService threads = Executors.newFixedThreadPool(6);
        try (Renderer renderer = open(backend)) {
            List<Future<Image>> shared = scenes.stream()
                    .map(scene -> threads.submit(() -> renderer.render(scene).image()))
                    .toList();
            for (int i = 0; i < scenes.size(); i++) {
                assertThat(shared.get(i).get().argb()).isEqualTo(alone.get(i));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @ParameterizedTest
    @FieldSource("BACKENDS")
    void progressNeverFallsAndEndsAtOne(String backend) {
        List<Double> seen = new CopyOnWriteArrayList<>();
        try (Renderer renderer = open(backend)) {
            renderer.render(scene(0), Settings.of("size", "640x480"), seen::add);
        }
        assertThat(seen).isSorted().endsWith(1.0).allMatch(fraction -> fraction >= 0);
    }

    @ParameterizedTest
    @FieldSource("BACKENDS")
    void aRenderCancelledAtAnyMomentLeavesNoTrace(String backend) {
        try (Renderer renderer = open(backend)) {
            int[] before = renderer.render(scene(1)).image().argb();
            // A backend may also ask while it waits, so the number of chances differs from run to run.
            int patience = 0;
            for (; ; patience++) {
                try {
                    renderer.render(scene(2), Settings.NONE, new Countdown(patience));
                    break;
                } catch (CancellationException cancelled) {
                    assertThat(renderer.render(scene(1)).image().argb()).isEqualTo(before);
                }
            }
            assertThat(patience).as("chances to cancel").isGreaterThan(2);
        }
    }

    @ParameterizedTest
    @FieldSource("BACKENDS")
    void closingEndsItsThreads(String backend) throws InterruptedException {
        Set<Thread> others = Thread.getAllStackTraces().keySet();
        Renderer renderer = open(backend);
        renderer.render(scene(0));
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeIf(thread -> others.contains(thread) || !thread.getName().startsWith("lambent"));
        assertThat(started).isNotEmpty();

        renderer.close();

        for (Thread thread : started) {
            thread.join(TimeUnit.MINUTES.toMillis(1));
            assertThat(thread.isAlive()).as(thread.getName()).isFalse();
        }
        assertThatThrownBy(() -> renderer.render(scene(0))).hasMessageContaining("closed");
    }

    /** The context shares with no other, so all of its objects go with it. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void closingDestroysTheOpenGlContext() {
        AtomicLong display = new AtomicLong();
        AtomicLong context = new AtomicLong();
        BooleanSupplier exists =
                () -> EGL10.eglQueryContext(display.get(), context.get(), EGL10.EGL_CONFIG_ID, new int[1]);
        try (Renderer renderer = open("opengl")) {
            renderer.render(scene(0), Settings.NONE, fraction -> {
                display.compareAndSet(0, EGL10.eglGetCurrentDisplay());
                context.compareAndSet(0, EGL14.eglGetCurrentContext());
            });
            assertThat(exists.getAsBoolean()).isTrue();
        }
        assertThat(exists.getAsBoolean()).isFalse();
    }

    /** Cancels once it has been asked a number of times. */
    private static final class Countdown implements Monitor {
        final AtomicInteger asked = new AtomicInteger();
        private final int patience;

        Countdown(int patience) {
            this.patience = patience;
        }

        @Override
        public void progress(double fraction) {}

        @Override
        public boolean isCancelled() {
            return asked.getAndIncrement() >= patience;
        }
    }

    private static Renderer open(String backend) {
        Settings settings = Settings.of("backend", backend).with("size", "160x120");
        Renderer renderer = Renderer.builder()
                .settings(backend.equals("software") ? settings.with("threads", "3") : settings)
                .build();
        try {
            renderer.render(scene(0), Settings.of("size", "1x1"));
            return renderer;
        } catch (LambentException failure) {
            renderer.close();
            Studio.skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    private static Scene scene(int number) {
        Image texture = Image.ofSrgb(
                8, 8, new Random(number).ints(64).map(rgb -> rgb | 0xff000000).toArray());
        Material material = Material.of(number % 2 == 0 ? "phong" : "lambert")
                .with("shading", List.of("flat", "gouraud", "phong").get(number % 3))
                .with("diffuseMap", TextureMap.of(texture));
        return Scene.builder()
                .add(SceneObject.of(Shapes.torus(), material)
                        .transformed(Matrix4.rotation(new Vector3(10.0 * number, 0, 0))))
                .add(SceneObject.of(Shapes.plane(), Material.DEFAULT))
                .build();
    }
}
