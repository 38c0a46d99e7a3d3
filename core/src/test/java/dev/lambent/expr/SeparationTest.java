package dev.lambent.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.program.Bindings;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SeparationTest {
    private static final Scalar DIRECTION = Graphs.X.withoutSlopes();
    private static final Scalar MAPPED = Graphs.Y.withoutSlopes();
    private static final Scalar COLOR = Programs.uniform("color", 0);
    private static final Scalar WIDTH = Programs.uniform("width", 0);

    private static Separation separate(Scalar value) {
        return new Separation(Vec3.of(value, Scalar.ZERO, Scalar.ZERO), List.of(DIRECTION), List.of(MAPPED));
    }

    private static double at(Scalar value, double x, double y) {
        return Graphs.all(
                value, Bindings.builder().row("color", 0.7).row("width", 0.4).build(), x, y)[0];
    }

    @Test
    void whatEntersLinearlyFactorsOut() {
        Separation found = separate(COLOR.mul(MAPPED)
                .add(COLOR.mix(Scalar.ONE, DIRECTION.pow(WIDTH)))
                .mul(DIRECTION));
        assertThat(found.uniforms()).containsExactly(Bindings.componentName("width", 0));
        assertThat(found.isRead(MAPPED)).isFalse();
        assertThat(separate(DIRECTION.pow(MAPPED)).isRead(MAPPED)).isTrue();
    }

    @Property(tries = 200, seed = "5")
    void theTermsAddUpAndNoCoefficientDependsOnTheDirection(@ForAll long seed) {
        Random random = new Random(seed);
        List<Scalar> pool = new ArrayList<>(List.of(DIRECTION, MAPPED, COLOR, WIDTH, Scalar.of(0.5)));
        for (int step = 0; step < 12; step++) {
            Scalar a = pool.get(pool.size() - 1 - random.nextInt(3));
            Scalar b = pool.get(random.nextInt(pool.size()));
            pool.add(List.of(
                            a.add(b),
                            a.sub(b),
                            a.mul(b),
                            a.div(b.square().add(1)),
                            a.sin(),
                            a.max(b),
                            b.lessThan(0.45).select(a, b.negate()))
                    .get(random.nextInt(7)));
        }
        Scalar whole = pool.get(pool.size() - 1);
        double sum = 0;
        for (Separation.Term term : separate(whole).terms()) {
            assertThat(at(term.coefficient(), 0.3, 0.6)).isEqualTo(at(term.coefficient(), 0.9, 0.6));
            sum += at(term.coefficient(), 0.3, 0.6) * at(term.basis(), 0.3, 0.6);
        }
        assertThat(sum).isCloseTo(at(whole, 0.3, 0.6), within(1e-3));
    }
}
