package dev.lambent.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class FitterTest {
    private static final Plugins PLUGINS = Plugins.of(List.of(new Limb()));
    private static final Material LIMB = Material.of("limb");

    /** The BRDF is {@code color (N·L N·V)^power + haze}, with the power taken in a loop. */
    private static final class Limb implements ReflectionModel {
        private static final Parameter<Vec3> COLOR = Parameter.color("color", 0.5, "Colour");
        private static final Parameter<Scalar> POWER =
                Parameter.number("power", 1, "Darkening").between(0, 4);
        private static final Parameter<Scalar> HAZE =
                Parameter.number("haze", 0, "Added everywhere").atLeast(0);

        @Override
        public String name() {
            return "limb";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(COLOR, POWER, HAZE);
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            Scalar third = at.nDotL().mul(at.nDotV()).pow(surface.get(POWER).div(3));
            return Loop.repeat(Scalar.of(3), 3, surface.get(COLOR), (index, product) -> product.mul(third))
                    .add(surface.get(HAZE))
                    .mul(at.nDotL());
        }
    }

    /** That formula in doubles. */
    private static BrdfSamples samples(double power) {
        Random random = new Random(1);
        return BrdfSamples.of(Stream.generate(() -> {
                    Vector3 light = Geometry.direction(random.nextDouble(1.4), random.nextDouble(6));
                    Vector3 eye = Geometry.direction(random.nextDouble(1.4), random.nextDouble(6));
                    double limb = Math.pow(light.z() * eye.z(), power);
                    return new BrdfSample(light, eye, new Color(0.1 * limb, 0.2 * limb, 0.7 * limb));
                })
                .limit(300)
                .toList());
    }

    @Test
    void theValuesAreFoundAndThoseThatMakeNoDifferenceLeftOut() {
        Fit fit = Fitter.of(LIMB, PLUGINS).fit(samples(2.5));
        assertThat(fit.material()).isEqualTo(LIMB.with("color", 0.1, 0.2, 0.7).with("power", 2.5));
        assertThat(fit.error()).isLessThan(1e-5);
    }

    @Property(tries = 10, seed = "3")
    void boundsHoldWhereverTheTruthLies(
            @ForAll @DoubleRange(min = 0, max = 6) double truth, @ForAll @DoubleRange(min = 0, max = 3.9) double low) {
        Fit fit = Fitter.of(LIMB.with("haze", 0), PLUGINS)
                .within("power", low, low + 0.5)
                .fit(samples(truth));
        double power = new PlainArguments(fit.material().values()).number(Limb.POWER);
        double high = Math.min(4, low + 0.5);
        assertThat(power).isBetween(low, high).isCloseTo(Math.max(low, Math.min(high, truth)), within(0.1));
    }

    @Test
    void aFixedValueStaysAndTheErrorIsTheResults() {
        BrdfSamples samples = samples(2.5);
        Fit fit = Fitter.of(LIMB.with("power", 1), PLUGINS).fit(samples);
        assertThat(fit.material().values().get("power")).contains(Value.Row.of(1));
        assertThat(fit.error()).isGreaterThan(0.1).isEqualTo(samples.errorOf(fit.material(), PLUGINS));
    }

    @Test
    void theErrorIsTheStatedMetric() {
        BrdfSamples one = BrdfSamples.of(List.of(
                new BrdfSample(Geometry.direction(Math.PI / 3, 0), new Vector3(0, 0, 1), new Color(0.5, 0.5, 0.1))));
        assertThat(one.errorOf(LIMB.with("power", 0), PLUGINS))
                .isCloseTo(Math.log(0.26 / 0.06) / Math.sqrt(3), within(1e-6));
    }

    @Test
    void boundsThatCannotHoldAreRefused() {
        Fitter fitter = Fitter.of(LIMB.with("haze", 0), PLUGINS);
        assertThatThrownBy(() -> fitter.within("power", 5, 6)).hasMessageContaining("no room for limb's power");
        assertThatThrownBy(() -> fitter.within("haze", 0, 1)).hasMessageContaining("no free parameter \"haze\"");
    }
}
