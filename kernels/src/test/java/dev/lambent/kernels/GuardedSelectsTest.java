package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuardedSelectsTest {
    private static final Scalar X = Programs.input("in", 0);
    private static final Scalar Y = Programs.input("in", 1);

    private static long selects(Scalar... outputs) {
        Lowering lowered = new Lowering(Programs.of(List.of(outputs)));
        GuardedSelects.simplify(lowered.body, lowered.outputs);
        return lowered.body.stream()
                .filter(item -> ((IrNode.Instruction) item).opcode.selects())
                .count();
    }

    @Test
    void aClampUnderItsOwnTestGoes() {
        assertThat(selects(X.greaterThan(0).select(X.max(0).mul(Y), Y))).isEqualTo(1);
        assertThat(selects(X.greaterThan(0).select(X.log2(), Y))).isEqualTo(1);
    }

    @Test
    void oneThatShowsElsewhereStays() {
        assertThat(selects(X.greaterThan(0).select(Y, X.max(0)))).isEqualTo(2);
        assertThat(selects(Y.greaterThan(0).select(X.max(0), Y))).isEqualTo(2);
        assertThat(selects(X.greaterThan(0).select(X.max(0), Y), X.max(0).add(1)))
                .isEqualTo(2);
    }

    @Test
    void theLogarithmOfWhatIsSurelyPositiveHasNoSpecialCases() {
        assertThat(selects(X.clamp(0.5, 8).log2())).isEqualTo(2);
        assertThat(selects(X.clamp(0, 8).log2())).isEqualTo(4);
    }
}
