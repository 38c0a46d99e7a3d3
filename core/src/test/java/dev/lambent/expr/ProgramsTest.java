package dev.lambent.expr;

import static dev.lambent.expr.Graphs.X;
import static dev.lambent.expr.Graphs.Y;
import static dev.lambent.expr.Graphs.ops;
import static dev.lambent.expr.Graphs.program;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProgramsTest {
    @Test
    void constantsAreFolded() {
        Program program = program(Scalar.of(3).square().add(7).sqrt());
        assertThat(program.body()).containsExactly(new Statement.Constant(0, 4));
    }

    @Test
    void identitiesCostNothing() {
        Scalar same = Scalar.ZERO.add(Scalar.ONE.mul(X.add(0).sub(0).mul(1).div(1)));
        assertThat(program(same)).isEqualTo(program(X));
        assertThat(program(X.add(Y.sin().mul(0)))).isEqualTo(program(X));
        assertThat(program(Y.lessThan(1).select(X, X))).isEqualTo(program(X));
        assertThat(program(Scalar.ONE.lessThan(2).select(X, Y))).isEqualTo(program(X));
        assertThat(program(Scalar.ONE.lessThan(1).select(X, Y))).isEqualTo(program(Y));
    }

    @Test
    void factorsThatDoNotVaryMeetFirst() {
        Scalar a = Programs.uniform("a");
        Scalar b = Programs.uniform("b");
        assertThat(program(X.mul(2).mul(3))).isEqualTo(program(X.mul(6)));
        assertThat(program(b.mul(a.mul(X)))).isEqualTo(program(X.mul(a.mul(b))));
        assertThat(program(X.mul(a.withoutSlopes()).mul(b))).isEqualTo(program(X.mul(a.mul(b))));
        assertThat(program(X.mul(a).mul(Y))).isNotEqualTo(program(X.mul(a.mul(Y))));
    }

    @Test
    void equalSubexpressionsAreSharedWhereOrderDoesNotMatter() {
        assertThat(ops(program(X.mul(Y).sin().div(Y.mul(X).sin())).body())).containsExactly(Op.MUL, Op.SIN, Op.DIV);
        assertThat(ops(program(X.sub(Y).div(Y.sub(X))).body())).containsExactly(Op.SUB, Op.SUB, Op.DIV);
    }

    @Test
    void whatNoOutputNeedsIsDropped() {
        Program program = program(Vec2.of(X.sin(), Y.mul(Programs.uniform("k"))).x());
        assertThat(ops(program.body())).containsExactly(Op.SIN);
        assertThat(program.inputs()).extracting(Input::name).containsExactly("x");
        assertThat(program.uniforms()).isEmpty();
    }

    @Test
    void programsOfOneStructureAreOneCacheKey() {
        Program program = program(X.mul(Programs.uniform("k")).add(2));
        assertThat(program)
                .isEqualTo(program(X.mul(Programs.uniform("k")).add(2)))
                .hasSameHashCodeAs(program(X.mul(Programs.uniform("k")).add(2)))
                .isNotEqualTo(program(X.mul(Programs.uniform("k")).add(3)))
                .isNotEqualTo(program(Y.mul(Programs.uniform("k")).add(2)))
                .isNotEqualTo(program(X.mul(Programs.uniform("j")).add(2)));
    }

    /** The plain numbers are computed step by step, with no folding, sharing or reordering. */
    @Property(seed = "3", tries = 300)
    void optimisingKeepsTheValueOfARandomGraph(@ForAll long seed) {
        Random random = new Random(seed);
        List<Scalar> graph = new ArrayList<>(List.of(X, Y, Scalar.ZERO, Scalar.ONE, Scalar.of(-0.5)));
        List<Float> plain = new ArrayList<>(List.of(0.3f, -0.7f, 0f, 1f, -0.5f));
        for (int step = 0; step < 30; step++) {
            int[] picks = random.ints(4, 0, graph.size()).toArray();
            Scalar a = graph.get(picks[0]);
            Scalar b = graph.get(picks[1]);
            float p = plain.get(picks[0]);
            float q = plain.get(picks[1]);
            int choice = random.nextInt(6);
            Scalar selected = a.lessThan(b).select(graph.get(picks[2]), graph.get(picks[3]));
            graph.add(List.of(a.add(b), a.sub(b), a.mul(b), a.min(b), a.negate(), selected)
                    .get(choice));
            plain.add(List.of(p + q, p - q, p * q, Math.min(p, q), -p, plain.get(picks[p < q ? 2 : 3]))
                    .get(choice));
        }
        float[] results = new Evaluator(Programs.of(graph).bind())
                .evaluate(in -> in.name().equals("x") ? 0.3 : -0.7);
        for (int i = 0; i < results.length; i++) {
            assertThat(results[i]).isCloseTo(plain.get(i), within(0f));
        }
    }
}
