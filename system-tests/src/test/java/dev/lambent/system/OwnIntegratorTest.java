package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.conformance.Check;
import dev.lambent.conformance.Conformance;
import dev.lambent.conformance.Outcome;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Integrators that are written outside the ray tracer's module, and their conformance checks. */
class OwnIntegratorTest {
    private record Own(Estimator estimator) implements Integrator {
        @Override
        public String name() {
            return "own";
        }

        @Override
        public Estimator prepare(World world, Monitor monitor) {
            return estimator;
        }
    }

    private static void each(Wave wave, Consumer<LightPath> action) {
        IntStream.range(0, wave.size()).mapToObj(wave::path).forEach(action);
    }

    /** The eye looks at the origin of a grey floor, over which a ball of radius 1 has its centre at a height of 2. */
    private static double atOrigin(Estimator estimator, Light... lights) {
        Material grey = Material.of("lambert").with("diffuse", 0.5);
        Scene scene = Scene.builder()
                .add(SceneObject.of(Shapes.plane(), grey))
                .add(SceneObject.of(Shapes.sphere(), grey).transformed(Matrix4.translation(new Vector3(0, 2, 0))))
                .lights(List.of(lights))
                .camera(Camera.of(new Vector3(0, 1, 5), Vector3.ZERO))
                .build();
        Settings settings = Settings.of("backend", "raytrace")
                .with("integrator", "own")
                .with("size", "1x1")
                .with("samples", "1")
                .with("paths", "1024")
                .with("tonemap", "none")
                .with("float-pixels", "true");
        try (Renderer renderer = Renderer.builder()
                .plugins(Plugins.discover().with(List.of(new Own(estimator))))
                .build()) {
            return renderer.render(scene, settings).image().get(0, 0, 1);
        }
    }

    @Test
    void probesFindTheSolidAngleOfABall() {
        double open = atOrigin(wave -> {
            wave.advance();
            each(wave, path -> {
                float y = 1 - 2 * path.random(0);
                double radius = Math.sqrt(1 - y * y);
                double angle = 2 * Math.PI * path.random(1);
                path.setProbe(
                        (float) (radius * Math.cos(angle)),
                        1 + y,
                        (float) (radius * Math.sin(angle)),
                        Float.POSITIVE_INFINITY);
            });
            wave.traceProbes();
            each(wave, path -> path.add(0, path.transmittance(1), 0));
        });
        // A ball straight above hides (radius / distance) squared of a cosine-weighted sky.
        assertThat(open).isCloseTo(0.75, within(0.01));
    }

    @Test
    void directLightFollowsLambertsLawAndIsShadowed() {
        Estimator direct = wave -> {
            wave.advance();
            wave.sampleLights();
            wave.traceProbes();
            wave.evaluateBsdf();
            each(wave, path -> path.add(0, path.incident(1) * path.bsdf(1) * path.transmittance(1), 0));
        };
        Light slanted = Light.of("directional").with("direction", Math.sqrt(3), -1, 0);
        Light hidden = Light.of("directional").with("direction", 0, -1, 0);
        assertThat(atOrigin(direct, slanted, hidden)).isCloseTo(0.5 * 0.5, within(0.003));
        assertThat(atOrigin(direct, hidden)).isZero();
    }

    @Test
    void aRedirectedPathFindsTheNextSurface() {
        double distance = atOrigin(wave -> {
            wave.advance();
            each(wave, path -> {
                path.scale(1, 0.5f, 1);
                path.redirect(0, 7, 0);
            });
            wave.advance();
            each(wave, path -> path.add(0, path.distance(), 0));
        });
        assertThat(distance).isCloseTo(0.5, within(0.003));
    }

    private static List<String> failures(Integrator integrator) {
        List<Check> checks = Conformance.of(integrator).checks();
        assertThat(checks).hasSizeGreaterThan(1);
        return checks.stream()
                .skip(1)
                .filter(check -> check.run().status() != Outcome.Status.PASSED)
                .map(Check::name)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "whitted", "photon", "radiosity"})
    void theBuiltInOnesConform(String name) {
        assertThat(failures(Plugins.discover().find(Integrator.KIND, name).orElseThrow()))
                .isEmpty();
    }

    @Test
    void faultyOnesDoNot() {
        AtomicInteger state = new AtomicInteger();
        assertThat(failures(new Own(wave -> {
                    wave.advance();
                    each(wave, path -> path.add(state.incrementAndGet() * 1e-6f, 0, 0));
                })))
                .containsExactly("same picture on any number of threads", "same picture after another view");
        assertThat(failures(new Own(wave -> {
                    wave.advance();
                    each(wave, path -> path.add(Float.NaN, 0, 0));
                })))
                .containsExactly("finds light, and none that is negative");
        assertThat(failures(new Own(wave -> each(wave, path -> path.add(1, 1, 1)))))
                .containsExactly("leaves the background and unlit colours alone", "draws a scene without lights");
    }
}
