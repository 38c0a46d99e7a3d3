package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Statement;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UnrollerTest {
    private static final Scalar X = Programs.input("x", 0);

    private static BoundProgram dotProduct(float... weights) {
        Scalar sum = Loop.sum(
                Programs.uniform("n"), 1000, X, i -> Programs.table("w", i).mul(X));
        return Unroller.unroll(Programs.of(List.of(sum))
                .bind(Bindings.builder()
                        .uniform("n", weights.length)
                        .table("w", weights)
                        .build()));
    }

    @Test
    void aShortLoopBecomesUniformsAndOneProgramServesAllValues() {
        BoundProgram bound = dotProduct(1, 2, 3);
        assertThat(bound.program().tables()).isEmpty();
        assertThat(bound.program().body()).noneMatch(Statement.Repeat.class::isInstance);
        assertThat(new Evaluator(bound).evaluate(10)).containsExactly(70);
        assertThat(dotProduct(0, 5, 5).program()).isEqualTo(bound.program());
    }

    @Test
    void aLongLoopStays() {
        assertThat(dotProduct(new float[256]).program().body()).anyMatch(Statement.Repeat.class::isInstance);
    }

    @Property(tries = 200, seed = "4")
    void resultsDoNotChange(@ForAll long seed) {
        Random random = new Random(seed);
        RandomGraph graph = new RandomGraph(seed, random.nextBoolean() ? X : Programs.uniform("n"));
        Scalar sum = Loop.sum(
                Programs.uniform("n"),
                6,
                X,
                i -> graph.grow(List.of(X, i, Programs.table("short", i)), 8, 2).add(Programs.table("long", i)));
        Bindings bindings = Bindings.builder()
                .uniform("n", random.nextInt(8))
                .row("u", random.doubles(8).toArray())
                .table("short", new float[] {1, -2})
                .table("long", new float[] {0.5f, 0.25f, 3, 4, 5})
                .texture("map", Texture.of(Image.ofGray(2, 1, new float[] {0.1f, 0.7f})))
                .build();
        BoundProgram bound = Programs.of(List.of(sum)).bind(bindings);
        assertThat(new Evaluator(Unroller.unroll(bound)).evaluate(3)).containsExactly(new Evaluator(bound).evaluate(3));
    }
}
