package dev.lambent.backend.opengl;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.program.Bindings;
import dev.lambent.program.Program;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;

/** A device that the tests share, and small passes whose world is clip space. */
final class Fixtures {
    static final Program POSITIONS = Programs.of(
            List.of(Programs.input("position", 0), Programs.input("position", 1), Programs.input("position", 2)));
    static final Scalar X = Programs.input(Shader.VARYING, 0);
    static final Scalar Y = Programs.input(Shader.VARYING, 1);
    static final Scalar Z = Programs.input(Shader.VARYING, 2);

    private Fixtures() {}

    static OpenGlDevice device() {
        return Profile.NATIVE.device();
    }

    static OpenGlDevice open(Settings settings, Diagnostics diagnostics, UnaryOperator<Driver> adjustment) {
        try {
            return new OpenGlDevice(settings, diagnostics, adjustment);
        } catch (LambentException failure) {
            boolean absent = failure.getMessage().contains("not available");
            Assumptions.assumeFalse(absent && !"true".equals(System.getenv("CI")), failure.getMessage());
            throw failure;
        }
    }

    /** Fails unless the driver accepts a fragment shader. */
    static void assertCompiles(String fragment) {
        requireNonNull(device());
        try (ConfinedThread thread = new ConfinedThread("test")) {
            thread.run(() -> {
                try (Context context =
                        Adapters.ofThisMachine().open(Adapters.AUTO).orElseThrow()) {
                    assertThat(Driver.current(Anisotropy.AUTO).link(FullscreenShaders.ONE_TRIANGLE, fragment))
                            .isPositive();
                }
            });
        }
    }

    static Pass.Builder pass(int width, int height, Draw... draws) {
        return Pass.builder(new Size(width, height), Matrix4.IDENTITY)
                .output(Pass.Output.LINEAR)
                .draws(List.of(draws));
    }

    static Image render(Pass.Builder pass) {
        return device().draw(pass.build(), Monitor.NONE);
    }

    static Mesh rectangle(float left, float bottom, float right, float top, float depth) {
        float[] corners = {left, bottom, depth, right, bottom, depth, right, top, depth, left, top, depth};
        return Mesh.builder(corners).indices(0, 1, 2, 0, 2, 3).build();
    }

    static Mesh screen(double depth) {
        return rectangle(-1, -1, 1, 1, (float) depth);
    }

    static Shader shader(Shader.Coverage coverage, Bindings bindings, Scalar... outputs) {
        return Shader.of(POSITIONS, Programs.of(List.of(outputs)), coverage, bindings);
    }

    static Shader plain(Shader.Coverage coverage, double... outputs) {
        Scalar[] uniforms = IntStream.range(0, outputs.length)
                .mapToObj(i -> Programs.uniform("c", i))
                .toArray(Scalar[]::new);
        return shader(coverage, Bindings.builder().row("c", outputs).build(), uniforms);
    }

    static Shader opaque(double red, double green, double blue) {
        return plain(Shader.Coverage.OPAQUE, red, green, blue);
    }

    static Draw draw(Mesh mesh, Shader front) {
        return Draw.of(mesh, Matrix4.IDENTITY, Bindings.NONE).withFront(front);
    }

    static void assertPixel(Image image, int x, int y, double tolerance, double... expected) {
        for (int channel = 0; channel < expected.length; channel++) {
            assertThat((double) image.get(x, y, channel))
                    .as("channel %d at %d,%d", channel, x, y)
                    .isCloseTo(expected[channel], within(tolerance));
        }
    }
}
