package dev.lambent.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Background;
import dev.lambent.scene.Values;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** With Reinhard's curve x / (1 + x), lifted by a tenth, so that black is no fixed point. */
class DisplayTest {
    private static final ToneMapper LIFTED = new ToneMapper() {
        @Override
        public String name() {
            return "lifted";
        }

        @Override
        public Vec3 map(Vec3 color) {
            return color.div(color.add(1)).mul(0.9).add(0.1);
        }
    };

    private static double curve(double light) {
        return 0.1 + 0.9 * light / (1 + light);
    }

    private static double shown(double stops, double lit, double plain, double litShare, double alpha) {
        CompileContext context = new CompileContext(Plugins.of(List.of()), new Derivations(), warning -> {});
        Display display = new Display(
                ToneMapper::map, Optional.of(LIFTED), Values.NONE, stops, false, Background.TRANSPARENT, context);
        double[] inputs = {lit, lit, lit, plain, plain, plain, litShare, alpha};
        return new Evaluator(display.ofPaths(false)).evaluate(input -> inputs[input.component()])[0];
    }

    @Property(seed = "1", tries = 50)
    void litLightIsExposedAndMappedAndPlainColoursStay(
            @ForAll @DoubleRange(max = 1) double level, @ForAll @IntRange(min = -3, max = 6) int stops) {
        assertThat(shown(stops, level, 0, 1, 1)).isCloseTo(curve(level * Math.pow(2, stops)), within(1e-5));
        assertThat(shown(stops, 0, level, 0, 1)).isCloseTo(level, within(1e-5));
    }

    @Test
    void aHalfTransparentLampOverBlackIsHalfItsLight() {
        assertThat(shown(0, 4, 0, 0.5, 1)).isCloseTo(curve(4), within(1e-5));
    }

    @Test
    void overNothingItKeepsItsOwnColour() {
        assertThat(shown(0, 4, 0, 0.5, 0.5)).isCloseTo(0.5 * curve(8), within(1e-5));
    }
}
