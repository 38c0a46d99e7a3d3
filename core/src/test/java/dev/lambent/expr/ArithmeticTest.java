package dev.lambent.expr;

import static dev.lambent.expr.Graphs.X;
import static dev.lambent.expr.Graphs.Y;
import static dev.lambent.expr.Graphs.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.program.Op;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    @Property(seed = "1", tries = 200)
    void derivedFunctionsMatchTheJdk(
            @ForAll @DoubleRange(min = 0.05, max = 3) double x, @ForAll @DoubleRange(min = -1, max = 1) double y) {
        assertThat(at(X.exp(), x, y)).isCloseTo(Math.exp(x), within(2e-5));
        assertThat(at(X.log(), x, y)).isCloseTo(Math.log(x), within(1e-5));
        assertThat(at(X.pow(Y), x, y)).isCloseTo(Math.pow(x, y), within(2e-5));
        assertThat(at(Y.acos(), x, y)).isCloseTo(Math.acos(y), within(1e-5));
        assertThat(at(Y.atan2(X), x, y)).isCloseTo(Math.atan2(y, x), within(1e-5));
        assertThat(at(X.toRadians(), x, y)).isCloseTo(Math.toRadians(x), within(1e-7));
        assertThat(at(X.mix(Y, Scalar.of(0.25)), x, y)).isCloseTo(0.75 * x + 0.25 * y, within(1e-6));
    }

    @Test
    void wholePowersMultiply() {
        for (int exponent = 1; exponent <= 16; exponent++) {
            assertThat(at(X.pow(exponent), 1.25, 0)).isCloseTo(Math.pow(1.25, exponent), within(1e-4));
            assertThat(Graphs.ops(Graphs.program(X.pow(exponent)).body())).doesNotContain(Op.LOG2);
        }
    }

    @Test
    void edgeCasesGiveWhatTheJavadocPromises() {
        assertThat(at(X.pow(Y), 0, 0)).isEqualTo(1);
        assertThat(at(X.pow(Y), 0, 2)).isZero();
        assertThat(at(X.pow(Y), -2, 2)).isZero();
        assertThat(at(X.pow(2), -2, 0)).isZero();
        assertThat(at(X.acos(), 1.5, 0)).isZero();
        assertThat(at(X.acos(), -1.5, 0)).isCloseTo(Math.PI, within(1e-6));
        assertThat(at(Y.atan2(X), -0.0, -0.0)).isZero();
        assertThat(at(X.saturate(), Double.NaN, 0)).isZero();
        assertThat(at(X.fract(), -1.25, 0)).isEqualTo(0.75);
        assertThat(at(Vec2.of(X, Y).normalize().length(), 0, 0)).isZero();
        assertThat(at(X.lessThan(0).select(X.negate(), X.sqrt()), -4, 0)).isEqualTo(4);
    }

    @Test
    void smoothstepIsTheHermiteCubic() {
        Scalar step = X.smoothstep(Scalar.of(2), Scalar.of(6));
        assertThat(at(step, 1, 0)).isZero();
        assertThat(at(step, 3, 0)).isEqualTo(3.0 / 16 - 2.0 / 64);
        assertThat(at(step, 7, 0)).isEqualTo(1);
    }

    @Test
    void conditionsFollowJava() {
        for (int x = -1; x <= 1; x++) {
            for (int y = -1; y <= 1; y++) {
                assertThat(holds(X.lessThan(Y), x, y)).isEqualTo(x < y);
                assertThat(holds(X.atMost(Y), x, y)).isEqualTo(x <= y);
                assertThat(holds(X.greaterThan(Y), x, y)).isEqualTo(x > y);
                assertThat(holds(X.atLeast(Y), x, y)).isEqualTo(x >= y);
                assertThat(holds(X.equalTo(Y).not(), x, y)).isEqualTo(x != y);
                assertThat(holds(X.lessThan(0).and(Y.atLeast(0)), x, y)).isEqualTo(x < 0 && y >= 0);
                assertThat(holds(X.lessThan(0).or(Y.atLeast(0)), x, y)).isEqualTo(x < 0 || y >= 0);
            }
        }
    }

    @Test
    void vectorsFollowTheirDefinitions() {
        Vec3 a = Vec3.of(1, 2, 2);
        assertThat(a.cross(Vec3.of(4, 5, 6)).evaluate()).containsExactly(2, 2, -3);
        assertThat(a.dot(Vec3.of(4, 5, 6)).evaluate()).containsExactly(26);
        assertThat(a.length().evaluate()).containsExactly(3);
        assertThat(a.mirrorAbout(Vec3.of(0, 1, 0)).evaluate()).containsExactly(-1, 2, -2);
        assertThat(Vec3.ONE.luminance().evaluate()[0]).isCloseTo(1, within(1e-6f));
    }

    @Test
    void onlyConstantsCanBeEvaluatedAlone() {
        assertThatThrownBy(() -> X.add(1).evaluate()).hasMessageContainingAll("x[0] + 1", "select");
    }

    private static boolean holds(Bool condition, int x, int y) {
        return at(condition.select(1, 0), x, y) == 1;
    }
}
