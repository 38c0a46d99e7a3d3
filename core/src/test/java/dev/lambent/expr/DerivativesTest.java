package dev.lambent.expr;

import static dev.lambent.expr.Graphs.X;
import static dev.lambent.expr.Graphs.Y;
import static dev.lambent.expr.Graphs.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.program.Op;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DerivativesTest {
    private static final double STEP = 1.0 / 512;

    /** Between them they use every operation, and each is smooth for x in 0.6..0.9 and y in 1.2..1.8. */
    private static final List<Scalar> FUNCTIONS = List.of(
            X.add(Y),
            X.sub(Y),
            X.mul(Y),
            X.div(Y),
            X.min(Y).add(Y.min(X).square()),
            X.max(Y).add(Y.max(X).square()),
            X.negate(),
            X.sub(Y).abs().mul(X.abs()),
            X.mul(Y).sqrt(),
            Y.fract(),
            X.exp2(),
            Y.log2(),
            X.mul(Y).sin(),
            X.mul(Y).cos(),
            Y.atan2(X),
            X.pow(Y),
            X.acos(),
            X.lessThan(Y).select(X.square(), Y),
            Y.atMost(X).select(X, Y.square()),
            X.equalTo(Y).select(X, Y.square()),
            Vec3.of(X, Y, Scalar.ONE).normalize().x());

    @Property(seed = "2", tries = 40)
    void slopesMatchCentralDifferences(
            @ForAll @DoubleRange(min = 0.6, max = 0.9) double x, @ForAll @DoubleRange(min = 1.2, max = 1.8) double y) {
        for (Scalar function : FUNCTIONS) {
            assertThat(at(function.dx(), x, y))
                    .as("dx of function %d", FUNCTIONS.indexOf(function))
                    .isCloseTo(difference(function, x, y, Graphs.X_DX, Graphs.Y_DX), within(1e-3));
            assertThat(at(function.dy(), x, y))
                    .as("dy of function %d", FUNCTIONS.indexOf(function))
                    .isCloseTo(difference(function, x, y, Graphs.X_DY, Graphs.Y_DY), within(1e-3));
        }
    }

    @Test
    void theFunctionsUseEveryOperation() {
        assertThat(Graphs.ops(Programs.of(FUNCTIONS).body())).contains(Op.values());
    }

    @Test
    void uniformsHaveNoSlope() {
        assertThat(Programs.uniform("k").sin().dx().evaluate()).containsExactly(0);
    }

    @Test
    void statedSlopesReplaceDerivedOnes() {
        Scalar stated = X.square().withSlopes(Scalar.of(3), Scalar.of(5)).mul(2);
        assertThat(at(stated, 4, 0)).isEqualTo(32);
        assertThat(stated.dx().evaluate()).containsExactly(6);
        assertThat(stated.dy().evaluate()).containsExactly(10);
        assertThat(X.withoutSlopes().dx().evaluate()).containsExactly(0);
    }

    @Test
    void theResultOfALoopHasNoSlope() {
        Scalar sum = Loop.sum(Y, 4, Scalar.ZERO, index -> X);
        assertThatThrownBy(sum::dx).hasMessageContaining("withSlopes()");
        assertThat(at(sum.lessThan(100).select(X, Y).dx(), 1, 2)).isEqualTo(Graphs.X_DX);
    }

    @Test
    void theIndexOfALoopIsConstantAcrossTheScreen() {
        Scalar sum =
                Loop.sum(Scalar.of(4), 4, Scalar.ZERO, index -> X.mul(index).dx());
        assertThat(at(sum, 9, 0)).isEqualTo((1 + 2 + 3) * Graphs.X_DX);
    }

    @Test
    void aVeryDeepGraphHasASlope() {
        Scalar sum = Scalar.ZERO;
        for (int i = 0; i < 50_000; i++) {
            sum = sum.add(X);
        }
        assertThat(at(sum.dx(), 1, 0)).isEqualTo(50_000 * Graphs.X_DX);
    }

    private static double difference(Scalar function, double x, double y, double dx, double dy) {
        return (at(function, x + STEP * dx, y + STEP * dy) - at(function, x - STEP * dx, y - STEP * dy)) / (2 * STEP);
    }
}
