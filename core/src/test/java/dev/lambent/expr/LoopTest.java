package dev.lambent.expr;

import static dev.lambent.expr.Graphs.X;
import static dev.lambent.expr.Graphs.Y;
import static dev.lambent.expr.Graphs.at;
import static dev.lambent.expr.Graphs.ops;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.program.Bindings;
import dev.lambent.program.Op;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LoopTest {
    @Property(seed = "4")
    void aSumStopsAtItsCountOrItsLimit(@ForAll @IntRange(min = -2, max = 20) int count) {
        int turns = Math.max(0, Math.min(count, 12));
        assertThat(at(Loop.sum(X, 12, Y, index -> index), count, 100)).isEqualTo(100 + turns * (turns - 1) / 2.0);
    }

    @Test
    void carriedValuesChangeAllAtOnce() {
        Vec2 fibonacci = Loop.repeat(
                X,
                64,
                Vec2.of(0, 1),
                (index, pair) -> Vec2.of(pair.y(), pair.x().add(pair.y())));
        assertThat(Graphs.all(fibonacci, Bindings.NONE, 10, 0)).containsExactly(55, 89);
    }

    @Test
    void aConditionSeesTheState() {
        Scalar doubled = Loop.repeatWhile((index, value) -> value.lessThan(Y), 64, X, (index, value) -> value.mul(2));
        assertThat(at(doubled, 3, 100)).isEqualTo(192);
        assertThat(at(doubled, 300, 100)).isEqualTo(300);
    }

    @Property(seed = "5")
    void anInnerLoopSeesTheOuterIndex(@ForAll @IntRange(max = 8) int count) {
        Scalar nested = Loop.sum(
                X,
                8,
                Scalar.ZERO,
                i -> Loop.sum(i, 8, Scalar.ZERO, j -> i.mul(j).add(Y)));
        int expected = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                expected += i * j + 3;
            }
        }
        assertThat(at(nested, count, 3)).isEqualTo(expected);
    }

    @Test
    void eachStepIsHoistedOutOfTheLoopsThatItDoesNotDependOn() {
        Scalar nested = Loop.sum(
                X,
                8,
                Scalar.ZERO,
                i -> Loop.sum(X, 8, Scalar.ZERO, j -> Y.sin().add(i.cos()).add(j.sqrt())));
        List<Statement> top = Graphs.program(nested).body();
        List<Statement> outer = loops(top).get(0).body();
        List<Statement> inner = loops(outer).get(0).body();
        assertThat(ops(top)).contains(Op.SIN).doesNotContain(Op.COS, Op.SQRT);
        assertThat(ops(outer)).contains(Op.COS).doesNotContain(Op.SIN, Op.SQRT);
        assertThat(ops(inner)).contains(Op.SQRT).doesNotContain(Op.SIN, Op.COS);
        assertThat(at(nested, 2, 1)).isCloseTo(4 * Math.sin(1) + 2 * (1 + Math.cos(1)) + 2, within(1e-5));
    }

    @Test
    void aWholeLoopIsHoistedToo() {
        Scalar nested = Loop.sum(
                X, 8, Scalar.ZERO, i -> Loop.sum(Y, 8, Scalar.ZERO, j -> j).mul(i));
        assertThat(loops(Graphs.program(nested).body())).hasSize(2);
        assertThat(at(nested, 3, 4)).isEqualTo((1 + 2) * (1 + 2 + 3));
    }

    @Test
    void equalLoopsAreOne() {
        Supplier<Scalar> nested = () -> Loop.sum(
                X, 8, Scalar.ZERO, i -> Loop.sum(i, 8, Y, j -> Y.abs().mul(j).add(i)));
        Scalar twice = nested.get().add(nested.get());
        assertThat(loops(Graphs.program(twice).body())).hasSize(1);
        // The outer turns add 2, then 2 + 1, then 2 + 2 + (2 + 2).
        assertThat(at(twice, 3, 2)).isEqualTo(2 * (2 + 3 + 8));
    }

    @Test
    void loopsThatDifferInAnythingStayApart() {
        Scalar sum = Loop.sum(X, 8, Y, i -> i.sub(Y))
                .add(Loop.sum(X, 2, Y, i -> i.sub(Y)))
                .add(Loop.sum(X, 8, X, i -> i.sub(Y)))
                .add(Loop.sum(X, 8, Y, i -> Y.sub(i)))
                .add(Loop.sum(Y, 8, Y, i -> i.sub(Y)));
        assertThat(loops(Graphs.program(sum).body())).hasSize(5);
        assertThat(at(sum, 3, 5)).isEqualTo((5 - 12) + (5 - 9) + (3 - 12) + (5 + 12) + (5 - 15));
    }

    @Test
    void aValueCannotLeaveItsLoop() {
        List<Scalar> leaked = new ArrayList<>();
        Scalar sum = Loop.sum(X, 4, Scalar.ZERO, index -> {
            leaked.add(index.square());
            return leaked.get(0);
        });
        assertThatThrownBy(() -> Programs.of(leaked)).hasMessageContaining("used outside");
        assertThatThrownBy(() -> Programs.of(List.of(sum, leaked.get(0)))).hasMessageContaining("used outside");
        assertThatThrownBy(() -> Graphs.program(sum.add(leaked.get(0)))).hasMessageContaining("used outside");
    }

    @Test
    void theLimitMustBeCountableInAFloat() {
        assertThatThrownBy(() -> Loop.sum(X, 0, Y, index -> index)).hasMessageContaining("from 1 to 2^24");
        assertThatThrownBy(() -> Loop.sum(X, (1 << 24) + 1, Y, index -> index)).hasMessageContaining("from 1 to 2^24");
    }

    private static List<Statement.Repeat> loops(List<Statement> statements) {
        return Graphs.only(Statement.Repeat.class, statements);
    }
}
