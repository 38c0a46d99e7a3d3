package dev.lambent.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Vec3;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToneMappersTest {
    private static float[] mapped(ToneMapper mapper, double red, double green, double blue) {
        return mapper.map(Vec3.of(red, green, blue)).evaluate();
    }

    @Test
    void noneChangesNothing() {
        assertThat(mapped(new NoToneMapper(), 0.25, 1, 7)).containsExactly(0.25f, 1, 7);
    }

    /** The equations of the Khronos specification, with their branches. */
    @Property(tries = 300, seed = "3")
    void neutralFollowsItsSpecification(
            @ForAll @DoubleRange(max = 4) double red,
            @ForAll @DoubleRange(max = 1) double green,
            @ForAll @DoubleRange(max = 0.2) double blue) {
        double x = Math.min(red, Math.min(green, blue));
        double f = x <= 0.08 ? x - x * x / 0.16 : 0.04;
        double p = Math.max(red, Math.max(green, blue)) - f;
        double pn = 1 - 0.24 * 0.24 / (p + 1 - 2 * 0.76);
        double g = 1 / (0.15 * (p - pn) + 1);
        double[] in = {red, green, blue};
        float[] out = mapped(new NeutralToneMapper(), red, green, blue);
        for (int i = 0; i < 3; i++) {
            assertThat((double) out[i])
                    .isCloseTo(p <= 0.76 ? in[i] - f : (in[i] - f) * pn / p * g + pn * (1 - g), within(1e-5));
        }
    }

    /** The rows of both matrices sum to 1, so a grey meets only the curve. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.18, 1, 5})
    void acesTakesAGreyThroughHillsCurve(double gray) {
        double v = gray / 0.6;
        float expected = (float) ((v * (v + 0.0245786) - 0.000090537) / (v * (0.983729 * v + 0.4329510) + 0.238081));
        assertThat(mapped(new AcesToneMapper(), gray, gray, gray))
                .containsExactly(new float[] {expected, expected, expected}, within(1e-4f));
    }

    @Test
    void acesTurnsBlindingColoursWhite() {
        assertThat(mapped(new AcesToneMapper(), 1e30, 0, 0)).containsExactly(new float[] {1, 1, 1}, within(1e-3f));
    }
}
