package dev.lambent.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.expr.Scalar;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class ProfileTest {
    /** A ring of squared chord q has the solid angle pi dq. */
    @Property(tries = 30, seed = "7")
    void aLobesDensityAddsUpToOne(@ForAll Profile profile, @ForAll @DoubleRange(min = 0.02, max = 0.5) double width) {
        int steps = 400;
        double shape = 0;
        double density = 0;
        for (int i = 0; i < steps; i++) {
            double q = 4 * Math.exp(-20 * (i + 0.5) / steps);
            double solidAngle = Math.PI * q * 20 / steps;
            shape += profile.shape(q, width) * solidAngle;
            density += profile.density(Scalar.of(q), Scalar.of(width)).evaluate()[0] * solidAngle;
        }
        assertThat(shape).isCloseTo(profile.integral(width), withinPercentage(0.2));
        assertThat(density).isCloseTo(1, within(0.005));
    }
}
