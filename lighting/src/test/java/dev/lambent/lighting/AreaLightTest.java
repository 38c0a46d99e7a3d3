package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.math.Vector3;
import dev.lambent.probe.LightProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AreaLightTest {
    private static final Material WHITE = Material.of("lambert").with("diffuse", 1);

    /** Returns a square that shines down -Z. */
    static Light square(double side, double height) {
        return Light.of("area").with("position", 0, 0, height).with("edges", 0, side, 0, side, 0, 0);
    }

    private static double lit(Light light, Vector3 normal) {
        return LightProbe.of(light, WHITE, PLUGINS)
                .radiance(Vector3.ZERO, normal, normal)
                .red();
    }

    @Property(tries = 30, seed = "4")
    void aParallelSquareHasItsFormFactorAtAnyScale(
            @ForAll @DoubleRange(min = -4, max = 2) double logRatio,
            @ForAll @DoubleRange(min = -4, max = 4) double logHeight) {
        double ratio = Math.pow(10, logRatio);
        double height = Math.pow(10, logHeight);
        double sine = ratio / Math.hypot(1, ratio);
        assertThat(lit(square(2 * ratio * height, height), NORMAL))
                .isCloseTo(4 / Math.PI * sine * Math.atan(sine), withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 90, 120})
    void theHorizonCutsAnEndlessCeiling(double tilt) {
        assertThat(lit(square(2000, 1), at(tilt, 20))).isCloseTo((1 + Angles.cos(tilt)) / 2, within(0.003));
    }

    /** With no highlight, Blinn-Phong is Lambert's model, but it is summed at points. */
    @Property(tries = 40, seed = "8")
    void aSummedModelFadesAtTheHorizonAsTheExactOne(
            @ForAll @DoubleRange(min = 60, max = 125) double tilt,
            @ForAll @DoubleRange(max = 360) double turn,
            @ForAll @DoubleRange(min = 0.1, max = 3) double side) {
        Light light = square(side, 1);
        Vector3 normal = at(tilt, turn);
        LightProbe summed = LightProbe.of(
                light, Material.of("blinn-phong").with("diffuse", 1).with("specular", 0), PLUGINS);
        assertThat(summed.radiance(Vector3.ZERO, normal, normal).red())
                .isCloseTo(lit(light, normal), within(0.005 * lit(light, NORMAL)));
    }

    @Test
    void aThinTubeLightsAsALine() {
        // Across a strip of width w, the integral of h² / (h² + x²)² from -1 to 1 at h = 1 is 1/2 + pi/4.
        assertThat(lit(square(1, 1).with("edges", 0, 2, 0, 1e-5, 0, 0), NORMAL))
                .isCloseTo(1e-5 * (0.5 + Math.PI / 4) / Math.PI, withinPercentage(0.5));
    }

    @Test
    void nothingIsLitFromBehindOrByALine() {
        assertThat(lit(square(1, -1), NORMAL.mul(-1))).isZero();
        assertThat(lit(square(1, 1), NORMAL.mul(-1))).isZero();
        assertThat(lit(square(1, 1).with("edges", 1, 0, 0, 2, 0, 0), NORMAL)).isZero();
    }

    static Stream<Material> bareModels() {
        return Stream.of(
                Material.of("minnaert"),
                Material.of("cook-torrance").with("roughness", 0.1),
                Material.of("metal").with("roughness", 0.2),
                Material.of("metal").with("roughness", 0.5));
    }

    @ParameterizedTest
    @MethodSource("bareModels")
    void reflectAloneIsIntegrated(Material material) {
        LightProbe probe = ReflectOnly.probe(square(2, 2), material);
        ModelProbe model = ReflectOnly.model(material);
        Vector3 view = at(30, 10);
        assertThat(Skies.meanError(
                        Skies.sphere(24),
                        normal -> probe.radiance(Vector3.ZERO, normal, view).red(),
                        normal -> bruteForce(model, 2, normal, view)))
                .isLessThan(0.03);
    }

    /** Sums over a square of side 2. */
    static double bruteForce(ModelProbe model, double height, Vector3 normal, Vector3 view) {
        int cells = 60;
        double side = 2.0 / cells;
        double sum = 0;
        for (int row = 0; row < cells; row++) {
            for (int column = 0; column < cells; column++) {
                Vector3 to = new Vector3((column + 0.5) * side - 1, (row + 0.5) * side - 1, height);
                sum += model.reflect(normal, to, view).red() * side * side * to.z() / Math.pow(to.length(), 3);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.1})
    void aMirrorShowsTheLightsRadiance(double roughness) {
        LightProbe probe = LightProbe.of(
                square(2, 2), Material.of("metal").with("color", 1).with("roughness", roughness), PLUGINS);
        for (int angle = 0; angle < 20; angle++) {
            assertThat(probe.radiance(Vector3.ZERO, NORMAL, at(angle, 40 * angle))
                            .red())
                    .isCloseTo(1, within(0.05));
        }
    }
}
