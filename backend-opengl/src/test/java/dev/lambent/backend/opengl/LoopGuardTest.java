package dev.lambent.backend.opengl;

import static dev.lambent.backend.opengl.Fixtures.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.image.Image;
import dev.lambent.program.Bindings;
import dev.lambent.program.Program;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LoopGuardTest {
    private static final Bindings ONE =
            Bindings.builder().table("one", new float[] {1}).build();

    private static Scalar count(Scalar turns, Scalar start) {
        return Loop.sum(turns, 1 << 20, start, i -> Programs.table("one", i));
    }

    private static Pass.Builder showing(Scalar value) {
        return pass(2, 1, draw(screen(0.5), shader(Shader.Coverage.OPAQUE, ONE, value, value, value)));
    }

    private static void assertFinishedOrRefused(Profile profile, Pass.Builder pass, double expected) {
        OpenGlDevice device = profile.device();
        try {
            Image image = device.draw(pass.build(), Monitor.NONE);
            assertPixel(image, 0, 0, 0, expected);
            assertPixel(image, 1, 0, 0, expected);
        } catch (LambentException refusal) {
            assertThat(refusal).hasMessageContainingAll("stops a shader's loops", "--backend software");
        }
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void aLongLoopIsFinishedOrRefusedButNeverCutShort(Profile profile) {
        assertPixel(profile.render(showing(count(Scalar.of(60_000), Scalar.ZERO))), 0, 0, 0, 60_000);
        assertFinishedOrRefused(profile, showing(count(Scalar.of(70_000), Scalar.ZERO)), 70_000);
    }

    @Test
    void neighboursThatEachStayUnderTheLimitAreNoticedToo() {
        Scalar first = X.lessThan(0).select(40_000, 0);
        assertFinishedOrRefused(
                Profile.NATIVE, showing(count(first.negate().add(40_000), count(first, Scalar.ZERO))), 40_000);
    }

    @Test
    void soIsALoopOfAVertexProgram() {
        Program vertex = Programs.of(List.of(count(Programs.input("position", 2).mul(140_000), Scalar.ZERO)));
        Scalar whole = X.add(0.5).floor();
        Shader shader = Shader.of(vertex, Programs.of(List.of(whole, whole, whole)), Shader.Coverage.OPAQUE, ONE);
        assertFinishedOrRefused(Profile.NATIVE, pass(2, 1, draw(screen(0.5), shader)), 70_000);
    }

    @Test
    void aDriverThatCannotReportACutRefusesWhatMightGetOne() {
        Driver driver = new Driver("old", Set.of(), Map.of(), 65_535, Linker::compile);
        assertThat(LoopGuard.isNeeded(Programs.of(List.of(Loop.sum(X, 100, Y, i -> i))), driver))
                .isFalse();
        assertThatThrownBy(() -> LoopGuard.isNeeded(Programs.of(List.of(count(X, Y))), driver))
                .hasMessageContaining("may need more");
    }
}
