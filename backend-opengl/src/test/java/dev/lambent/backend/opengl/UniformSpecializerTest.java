package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Program;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UniformSpecializerTest {
    private static final Scalar X = Programs.input("x", 0);
    private static final Program LINE =
            Programs.of(List.of(X.mul(Programs.uniform("slope")).add(Programs.uniform("offset"))));
    private static final double PICTURE = 1920 * 1080;

    private final UniformSpecializer specializer = new UniformSpecializer();

    private static BoundProgram line(int slope, int offset) {
        return LINE.bind(Bindings.builder()
                .uniform("slope", slope)
                .uniform("offset", offset)
                .build());
    }

    private Program frame(int slope, int offset, double pixels) {
        specializer.startPass();
        BoundProgram bound = specializer.specialize(line(slope, offset), 0, pixels);
        assertThat(new Evaluator(bound).evaluate(10)).containsExactly(10 * slope + offset);
        return bound.program();
    }

    @Test
    void aSteadyValueIsInlinedAndOneThatMovesIsNot() {
        List<Program> programs = IntStream.range(0, 100)
                .mapToObj(i -> frame(3, i, PICTURE))
                .distinct()
                .toList();
        assertThat(programs).hasSize(2).startsWith(LINE);
        assertThat(programs.get(1).uniforms()).containsExactly("offset");
        assertThat(frame(4, 0, PICTURE)).isSameAs(LINE);
    }

    @Test
    void smallPicturesAndTheTilesOfOnePassCompileNothingMore() {
        for (int i = 0; i < 100; i++) {
            assertThat(frame(3, 1, 100 * 100)).isSameAs(LINE);
        }
        for (int tile = 0; tile < 100; tile++) {
            assertThat(specializer.specialize(line(3, 1), 1, 100 * PICTURE).program())
                    .isSameAs(LINE);
        }
    }

    @Test
    void aValueThatChangesWheneverItIsInlinedCostsFewCompilations() {
        int slope = 0;
        for (int i = 0; i < 1000; i++) {
            slope += frame(slope, 0, PICTURE).equals(LINE) ? 0 : 1;
        }
        // Waits of 4, 8, ... 256 frames fit into 1000.
        assertThat(slope).isEqualTo(7);
    }

    @Test
    void oneMaterialIsSpecializedInEachPassUpToALimit() {
        long before = 0;
        for (int pass = 0; pass < 2 * UniformSpecializer.MOST_SPECIALIZED; pass++) {
            specializer.startPass();
            long specialized = IntStream.range(0, 100)
                    .filter(rank -> !specializer
                            .specialize(line(rank, 0), rank, PICTURE)
                            .program()
                            .equals(LINE))
                    .count();
            assertThat(specialized).isBetween(before, before + 1);
            before = specialized;
        }
        assertThat(before).isEqualTo(UniformSpecializer.MOST_SPECIALIZED);
    }

    @Test
    void picturesFollowTheirValuesBeforeAndAfterSpecializing() {
        for (int frame = 0; frame < 8; frame++) {
            double red = frame < 7 ? 0.25 : 0.75;
            Draw left = Fixtures.draw(Fixtures.rectangle(-1, -1, 0, 1, 0.5f), Fixtures.opaque(red, frame / 8.0, 1));
            Draw right = Fixtures.draw(Fixtures.rectangle(0, -1, 1, 1, 0.5f), Fixtures.opaque(0, 1, 0.5));
            Image image = Fixtures.render(Fixtures.pass(2048, 2048, left, right).output(Pass.Output.SRGB));
            Fixtures.assertPixel(image, 0, 0, 0.01, red, frame / 8.0, 1);
            Fixtures.assertPixel(image, 2047, 0, 0.01, 0, 1, 0.5);
        }
    }

    @Property(tries = 200, seed = "5")
    void resultsDoNotChange(@ForAll long seed) {
        Random random = new Random(seed);
        RandomGraph graph = new RandomGraph(seed, X);
        Scalar sum =
                Loop.sum(Programs.uniform("n"), 6, X, i -> graph.grow(List.of(X, i, Programs.table("short", i)), 8, 2));
        BoundProgram bound = Programs.of(List.of(sum))
                .bind(Bindings.builder()
                        .uniform("n", random.nextInt(8))
                        .row("u", random.doubles(8).toArray())
                        .table("short", new float[] {1, -2})
                        .table("long", new float[] {0.5f, 0.25f, 3, 4, 5})
                        .texture("map", Texture.of(Image.ofGray(2, 1, new float[] {0.1f, 0.7f})))
                        .build());
        BoundProgram specialized =
                new SpecializedProgram(bound, BitSet.valueOf(new long[] {random.nextLong()})).bind(bound);
        assertThat(new Evaluator(specialized).evaluate(3)).containsExactly(new Evaluator(bound).evaluate(3));
    }
}
