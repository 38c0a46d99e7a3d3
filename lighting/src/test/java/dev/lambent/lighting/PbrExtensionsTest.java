package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static dev.lambent.lighting.Angles.cos;
import static dev.lambent.lighting.Angles.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.math.Vector3;
import dev.lambent.probe.LightProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PbrExtensionsTest {
    private static final Material BLACK =
            Material.of("pbr").with("baseColor", 0).with("roughness", 0.5);

    /** Head on, D is 1 / (pi α²) and the visibility 1/4, so with α = 1/4 the term is 4 F0. */
    private static double f0(Material material) {
        return term(material, NORMAL, NORMAL) / 4;
    }

    @Test
    void iorAndSpecularSetTheReflectance() {
        assertThat(f0(BLACK.with("ior", 2))).isCloseTo(1 / 9.0, within(1e-6));
        assertThat(f0(BLACK.with("specular", 0.5).with("specularColor", 0.5))).isCloseTo(0.01, within(1e-6));
        assertThat(f0(Material.of("pbr-specular")
                        .with("diffuse", 0)
                        .with("specular", 0.3)
                        .with("glossiness", 0.5)))
                .isCloseTo(0.3, within(1e-6));
    }

    @Property(tries = 30, seed = "8")
    void extensionsAtZeroChangeNothing(
            @ForAll @DoubleRange(max = 85) double light,
            @ForAll @DoubleRange(max = 85) double view,
            @ForAll @DoubleRange(max = 360) double azimuth) {
        Material plain = Material.of("pbr").with("metallic", 0.3).with("roughness", 0.4);
        Material all = plain.with("clearcoat", 0)
                .with("sheenColor", 0)
                .with("iridescence", 0)
                .with("anisotropy", 0)
                .with("transmission", 0);
        assertThat(term(all, at(light, 0), at(view, azimuth)))
                .isCloseTo(term(plain, at(light, 0), at(view, azimuth)), withinPercentage(0.01));
    }

    @Test
    void clearcoatTakesItsFresnelShareFromTheBase() {
        Material matte = Material.of("pbr").with("baseColor", 0.5).with("specular", 0);
        assertThat(term(matte.with("clearcoat", 1).with("clearcoatRoughness", 0.5), NORMAL, NORMAL))
                .isCloseTo(0.96 * 0.5 + 4 * 0.04, within(1e-5));
    }

    @Property(tries = 30, seed = "9")
    void clearcoatTakesItsShareByTheViewAlone(
            @ForAll @DoubleRange(max = 85) double light,
            @ForAll @DoubleRange(max = 85) double view,
            @ForAll @DoubleRange(max = 1) double amount) {
        Material base = Material.of("pbr").with("metallic", 0.3);
        Material coat = Material.of("metal").with("color", 1).with("roughness", 0.4);
        double share = amount * (0.04 + 0.96 * Math.pow(1 - cos(view), 5));
        assertThat(term(base.with("clearcoat", amount).with("clearcoatRoughness", 0.4), at(light, 0), at(view, 160)))
                .isCloseTo(
                        (1 - share) * term(base, at(light, 0), at(view, 160))
                                + share * term(coat, at(light, 0), at(view, 160)),
                        withinPercentage(0.01));
    }

    @Property(tries = 60, seed = "10")
    void allLayersButTheCoatAreReciprocal(
            @ForAll @DoubleRange(max = 88) double light,
            @ForAll @DoubleRange(max = 88) double view,
            @ForAll @DoubleRange(max = 360) double azimuth,
            @ForAll @DoubleRange(max = 1) double roughness,
            @ForAll @DoubleRange(max = 1) double strength) {
        Material all = Material.of("pbr")
                .with("metallic", 0.3)
                .with("roughness", 0.1 + 0.9 * roughness)
                .with("sheenColor", strength)
                .with("sheenRoughness", roughness)
                .with("iridescence", strength)
                .with("anisotropy", strength)
                .with("transmission", strength / 2);
        assertThat(term(all, at(light, 20), at(view, azimuth)) / cos(light))
                .isCloseTo(term(all, at(view, azimuth), at(light, 20)) / cos(view), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.17, 0.3, 0.6, 1})
    void sheenGainsNoEnergyAtAnyAngle(double roughness) {
        Material fibres = BLACK.with("specular", 0).with("sheenColor", 1).with("sheenRoughness", roughness);
        Light white = Light.of("environment").with("file", Skies.panorama(16, direction -> 1));
        for (double view : new double[] {0, 60, 80, 85, 88, 89.5}) {
            assertThat(albedo(fibres.with("baseColor", 1), view)).isLessThan(1.005);
            assertThat(LightProbe.of(white, fibres, PLUGINS)
                            .radiance(Vector3.ZERO, NORMAL, at(view, 0))
                            .red())
                    .isCloseTo(albedo(fibres, view), within(0.02));
        }
    }

    /** Sums over rings of lights, which crowd toward the horizon. */
    private static double albedo(Material material, double view) {
        ModelProbe probe = ModelProbe.of(material, PLUGINS);
        double sum = 0;
        for (int ring = 0; ring < 80; ring++) {
            double root = (ring + 0.5) / 80;
            for (int spoke = 0; spoke < 30; spoke++) {
                Vector3 light = at(Math.toDegrees(Math.acos(root * root)), 6 * spoke + 3);
                sum += probe.reflect(NORMAL, light, at(view, 0)).red() * 2 * root;
            }
        }
        return sum * 2 * Math.PI / (80 * 30);
    }

    @Test
    void sheenFollowsCharlie() {
        // With light and eye together at 60 degrees, H is there too; roughness 0.5 gives the exponent 4.
        double distribution = (2 + 4) * Math.pow(0.75, 2) / (2 * Math.PI);
        double expected = Math.PI * 0.8 * distribution * 0.5 / (4 * (0.5 + 0.5 - 0.25));
        assertThat(term(
                        BLACK.with("specular", 0).with("sheenColor", 0.8).with("sheenRoughness", 0.5),
                        at(60, 0),
                        at(60, 0)))
                .isCloseTo(expected, within(1e-5));
    }

    @Test
    void anisotropyWidensTheLobeAlongTheTangentOnly() {
        Material brushed = Material.of("pbr")
                .with("baseColor", 1)
                .with("metallic", 1)
                .with("roughness", 0.5)
                .with("anisotropy", 0.5);
        double wide = 0.25 + 0.75 * 0.25;
        for (double azimuth : new double[] {0, 90}) {
            double alpha = azimuth == 0 ? wide : 0.25;
            double sine = Math.sin(Math.toRadians(20));
            double distribution =
                    1 / (Math.PI * wide * 0.25 * Math.pow(Math.pow(sine / alpha, 2) + cos(20) * cos(20), 2));
            double expected = Math.PI * distribution / (4 * Math.hypot(alpha * sine, cos(20)));
            assertThat(term(brushed, at(20, azimuth), at(20, azimuth))).isCloseTo(expected, withinPercentage(0.01));
            assertThat(term(brushed.with("anisotropyRotation", 90), at(20, azimuth + 90), at(20, azimuth + 90)))
                    .isCloseTo(expected, withinPercentage(0.01));
        }
    }

    @Test
    void aQuarterWaveFilmCancelsTheReflectionAndAHalfWaveOneDoesNot() {
        // The classic coating: an index of sqrt(1.5), for green light of 550 nm.
        double ior = Math.sqrt(1.5);
        DoubleUnaryOperator green = waves -> Math.PI
                / 4
                * ModelProbe.of(
                                BLACK.with("iridescence", 1)
                                        .with("iridescenceIor", ior)
                                        .with("iridescenceThickest", waves * 550 / ior),
                                PLUGINS)
                        .reflect(NORMAL, NORMAL, NORMAL)
                        .green();
        assertThat(green.applyAsDouble(0.25)).isLessThan(0.002);
        assertThat(green.applyAsDouble(0.5)).isCloseTo(0.04, within(0.003));
    }

    @Test
    void aRangeFadesAPointLightOut() {
        LightProbe probe = LightProbe.of(
                Light.of("point").with("range", 4), Material.of("lambert").with("diffuse", 1), PLUGINS);
        assertThat(probe.radiance(NORMAL.mul(-2), NORMAL, NORMAL).red()).isCloseTo((1 - 1 / 16.0) / 4, within(1e-6));
        assertThat(probe.radiance(NORMAL.mul(-5), NORMAL, NORMAL).red()).isZero();
    }
}
