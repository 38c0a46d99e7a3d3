package dev.lambent.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FormulaTextTest {
    private final Scalar a = Programs.uniform("a");
    private final Scalar b = Programs.uniform("b");

    @Test
    void bracketsStandOnlyWhereTheyMust() {
        assertThat(a.add(b).mul(a).sub(b.sub(0.1))).hasToString("(a + b) * a - (b - 0.1)");
        assertThat(a.div(b.mul(2)).max(0).sqrt()).hasToString("sqrt(max(a / (b * 2), 0))");
        assertThat(a.lessThan(b).select(a, b.negate()).add(1)).hasToString("(a < b ? a : -b) + 1");
        assertThat(Vec3.of(a, Scalar.ONE, a.mul(-2))).hasToString("(a, 1, a * (-2))");
    }

    @Test
    void aNameStandsForItsValueInOthers() {
        Scalar sum = a.add(b).named("sum");
        assertThat(sum).hasToString("a + b");
        assertThat(sum.sqrt()).hasToString("sqrt(sum)");
    }

    @Test
    void whatIsSharedIsPrintedOnce() {
        assertThat(a.sin().add(b.cos()).square()).hasToString("t1 * t1 where t1 = sin(a) + cos(b)");
        Scalar doubling = a;
        for (int i = 0; i < 20_000; i++) {
            doubling = doubling.add(doubling.sin());
        }
        assertThat(doubling.toString()).hasSizeLessThan(10_000).endsWith("...");
    }

    @Test
    void aLoopPrintsAndOnlyAClosedOneEvaluates() {
        assertThat(Loop.sum(a, 4, Scalar.ZERO, index -> b).toString()).contains("loop(", "+ b");
        assertThat(Loop.sum(Scalar.of(4), 4, Scalar.ZERO, index -> index).evaluate())
                .containsExactly(6);
        assertThatThrownBy(() -> Loop.sum(a, 4, Scalar.ZERO, index -> Scalar.of(index.evaluate()[0])))
                .hasMessageContaining("select");
    }
}
