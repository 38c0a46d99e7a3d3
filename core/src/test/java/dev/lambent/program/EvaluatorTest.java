package dev.lambent.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.expr.Programs;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    @Test
    void earlierBindingsWin() {
        Program program = Programs.of(List.of(Programs.uniform("k"), Programs.uniform("row", 1)));
        Bindings first = Bindings.builder().uniform("k", 1).build();
        Bindings second = Bindings.builder().uniform("k", 2).row("row", 3, 4).build();
        assertThat(new Evaluator(program.bind(first, second)).evaluate()).containsExactly(1, 4);
        assertThatThrownBy(() -> program.bind(first)).hasMessage("nothing is bound to row.1");
    }

    @Test
    void aTableIndexLosesItsFractionAndStaysInside() {
        Program program = Programs.of(List.of(Programs.table("t", Programs.input("i", 0))));
        Evaluator table = new Evaluator(program.bind(
                Bindings.builder().table("t", new float[] {5, 6, 7}).build()));
        assertThat(table.evaluate(1.9f)).containsExactly(6);
        assertThat(table.evaluate(-4f)).containsExactly(5);
        assertThat(table.evaluate(1e20f)).containsExactly(7);
        assertThat(table.evaluate(Float.NaN)).containsExactly(5);
    }

    @Test
    void anEmptyTableIsRefused() {
        assertThatThrownBy(() -> Bindings.builder().table("t", new float[0])).hasMessage("the table t is empty");
    }

    @Test
    void everyInputNeedsAValue() {
        Evaluator evaluator =
                new Evaluator(Programs.of(List.of(Programs.input("normal", 2))).bind());
        assertThatThrownBy(() -> evaluator.evaluate()).hasMessageContaining("normal");
    }

    @Test
    void minAndMaxGiveTheSecondOperandForNan() {
        assertThat(Op.MIN.apply(Float.NaN, 2)).isEqualTo(2);
        assertThat(Op.MAX.apply(Float.NaN, 2)).isEqualTo(2);
        assertThat(Op.MAX.apply(2, Float.NaN)).isNaN();
    }
}
