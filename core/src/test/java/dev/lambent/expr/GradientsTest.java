package dev.lambent.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Program;
import dev.lambent.program.RowEvaluator;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GradientsTest {
    private static final List<String> NAMES = List.of("p.0", "p.1", "p.2");
    private static final Vec3 P = Vec3.generate(i -> Programs.uniform("p", i));
    private static final double STEP = 1.0 / 512;

    /** Grows a graph of every kind of node. Sines keep its values small, so that floats can resolve their differences. */
    private static Scalar grow(Random random, List<Scalar> leaves, int steps, int nesting) {
        List<Scalar> pool = new ArrayList<>(leaves);
        Scalar sum = Scalar.ZERO;
        for (int step = 0; step < steps; step++) {
            Scalar value = combine(
                            random,
                            pool.get(random.nextInt(pool.size())),
                            pool.get(random.nextInt(pool.size())),
                            nesting)
                    .sin();
            pool.add(value);
            sum = sum.add(value);
        }
        return sum.div(steps);
    }

    private static Scalar combine(Random random, Scalar a, Scalar b, int nesting) {
        Wrap[] wraps = Wrap.values();
        Sampler map = Programs.sampler(new TextureSlot(
                random.nextBoolean() ? "flat" : "pyramid", wraps[random.nextInt(3)], wraps[random.nextInt(3)]));
        return switch (random.nextInt(nesting > 0 ? 19 : 16)) {
            case 0 -> a.add(b);
            case 1 -> a.sub(b);
            case 2 -> a.mul(b);
            case 3 -> a.div(b.abs().add(1));
            case 4 -> a.min(b);
            case 5 -> a.max(b).negate();
            case 6 -> a.abs().add(0.5).sqrt();
            case 7 -> a.add(0.37).fract();
            case 8 -> a.abs().add(0.5).pow(b);
            case 9 -> a.cos();
            case 10 -> a.atan2(b.add(3));
            case 11 -> a.lessThan(0.1).select(a, b);
            case 12 -> a.atMost(b).select(b.square(), a);
            case 13 ->
                Programs.table("table", a.add(1.3))
                        .mix(Programs.table("table", a.add(2.3)), a.add(1.3).fract());
            case 14 -> map.texel(Vec2.of(a, b).add(0.3), b).x().mul(a);
            case 15 ->
                map.interpolate(Vec2.of(a, b).mul(0.7), a.add(b)).components().get(random.nextInt(4));
            // The first value takes two turns to feel a, through the others.
            default ->
                Loop.repeat(
                                b.add(3.3),
                                4,
                                Vec3.of(b, Scalar.ONE, Scalar.ZERO),
                                (index, state) -> Vec3.of(
                                        state.y(),
                                        state.z(),
                                        grow(random, List.of(state.x(), index.mul(0.25), a), 3, nesting - 1)))
                        .x();
        };
    }

    private static float[] floats(Random random, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat();
        }
        return values;
    }

    private static Bindings data(Random random) {
        return Bindings.builder()
                .table("table", floats(random, 4))
                .texture("flat", Texture.of(Image.ofLinear(3, 2, floats(random, 24))))
                .texture(
                        "pyramid",
                        Texture.of(List.of(
                                Image.ofLinear(3, 2, floats(random, 24)), Image.ofLinear(1, 1, floats(random, 4)))))
                .build();
    }

    private static float[] run(BoundProgram program) {
        return new Evaluator(program).evaluate(input -> 0.6);
    }

    @Property(tries = 150, seed = "7")
    void randomGraphsAgreeWithFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Program program = Graphs.program(grow(random, List.of(P.x(), P.y(), P.z(), Graphs.X), 10, 2));
        Bindings data = data(random);
        Function<double[], BoundProgram> at =
                point -> program.bind(Bindings.builder().row("p", point).build(), data);
        int smooth = 0;
        for (int trial = 0; trial < 4; trial++) {
            double[] point = random.doubles(3, -1, 1).toArray();
            float[] gradient = run(Gradients.of(at.apply(point), NAMES));
            assertThat(gradient[0]).isCloseTo(run(at.apply(point))[0], within(1e-5f));
            for (int variable = 0; variable < 3; variable++) {
                double[] f = new double[5];
                for (int i = 0; i < f.length; i++) {
                    double[] moved = point.clone();
                    moved[variable] += (i - 2) * STEP;
                    f[i] = run(at.apply(moved))[0];
                }
                // Across a kink or a jump, differences say nothing. Third differences show where there is one.
                double roughness =
                        Math.abs(f[3] - 3 * f[2] + 3 * f[1] - f[0]) + Math.abs(f[4] - 3 * f[3] + 3 * f[2] - f[1]);
                if (roughness < 1e-3 * STEP) {
                    smooth++;
                    assertThat((double) gradient[1 + variable]).isCloseTo((f[3] - f[1]) / (2 * STEP), within(1e-3));
                }
            }
        }
        assertThat(smooth).as("derivatives that were compared").isGreaterThanOrEqualTo(4);
    }

    /** Gradients are the longest programs that rows are shared in. */
    @Property(tries = 25, seed = "8")
    void rowsGiveWhatTheEvaluatorDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Program program = Graphs.program(
                grow(random, List.of(P.x(), P.y(), P.z(), Graphs.X), 10, 2).add(Graphs.X));
        BoundProgram gradients = Gradients.of(
                program.bind(Bindings.builder().row("p", 0.3, -0.4, 0.7).build(), data(random)), NAMES);
        float[] inputs = {0.6f, 0.6f, -0.2f};
        RowEvaluator rows = new RowEvaluator(gradients, inputs.length);
        System.arraycopy(inputs, 0, rows.input(0), 0, inputs.length);
        rows.run(inputs.length);
        for (int lane = 0; lane < inputs.length; lane++) {
            float[] expected = new Evaluator(gradients).evaluate(inputs[lane]);
            for (int output = 0; output < expected.length; output++) {
                assertThat(rows.output(output)[lane]).isCloseTo(expected[output], within(1e-5f));
            }
        }
    }

    @Test
    void aLoopThatMultipliesHasThePowersDerivative() {
        Scalar power = Loop.repeat(P.y(), 8, Scalar.ONE, (index, product) -> product.mul(P.x()));
        BoundProgram program = Graphs.program(Vec2.of(power, P.y().square()))
                .bind(Bindings.builder().row("p", 3, 4).build());
        assertThat(run(Gradients.of(program, NAMES))).containsExactly(81, 16, 4 * 27, 0, 0, 8, 0, 0);
    }

    @Test
    void aBranchThatIsNotTakenSpreadsNoNaN() {
        BoundProgram program = Graphs.program(P.x().pow(P.y()))
                .bind(Bindings.builder().row("p", 0, 2).build());
        assertThat(run(Gradients.of(program, NAMES))).containsOnly(0);
    }
}
