package dev.lambent.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.Size;

class RowEvaluatorTest {
    @Property(tries = 20, seed = "6")
    void eachLaneIsWhatTheEvaluatorGives(@ForAll @Size(7) List<@FloatRange(min = 0.1f, max = 6) Float> lanes) {
        Scalar x = Programs.input("x", 0);
        Scalar looped = Loop.repeat(x, 5, x, (index, value) -> value.mul(0.5).add(Programs.table("table", index)));
        BoundProgram program = Programs.of(List.of(
                        looped,
                        x.pow(1.5).sub(x.sin()),
                        x.atMost(3).select(x.sqrt(), x.reciprocal()).min(1.2)))
                .bind(Bindings.builder().table("table", new float[] {3, 1, 4}).build());
        RowEvaluator rows = new RowEvaluator(program, 8);
        for (int lane = 0; lane < lanes.size(); lane++) {
            rows.input(0)[lane] = lanes.get(lane);
        }
        rows.run(lanes.size());
        for (int lane = 0; lane < lanes.size(); lane++) {
            float given = lanes.get(lane);
            assertThat(new float[] {rows.output(0)[lane], rows.output(1)[lane], rows.output(2)[lane]})
                    .containsExactly(new Evaluator(program).evaluate(input -> given), within(1e-5f));
        }
    }
}
