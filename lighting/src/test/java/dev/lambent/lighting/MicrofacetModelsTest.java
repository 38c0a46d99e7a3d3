package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.at;
import static dev.lambent.lighting.Angles.cos;
import static dev.lambent.lighting.Angles.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.scene.Material;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Light and eye are on opposite sides of the normal, so H is half their difference from N, and half their sum from V. */
class MicrofacetModelsTest {
    private static double schlick(double f0, double cosine) {
        return f0 + (1 - f0) * Math.pow(1 - cosine, 5);
    }

    private static double lambda(double alpha, double degrees) {
        return (Math.hypot(1, alpha * Math.tan(Math.toRadians(degrees))) - 1) / 2;
    }

    @Property(tries = 60, seed = "5")
    void pbrFollowsAppendixB(
            @ForAll @DoubleRange(max = 85) double light,
            @ForAll @DoubleRange(max = 85) double view,
            @ForAll @DoubleRange(min = 0.05, max = 1) double roughness,
            @ForAll @DoubleRange(max = 1) double metallic) {
        double alpha = roughness * roughness;
        double d =
                alpha * alpha / (Math.PI * Math.pow(Math.pow(cos((light - view) / 2), 2) * (alpha * alpha - 1) + 1, 2));
        double lobe = d / (1 + lambda(alpha, light) + lambda(alpha, view)) / (4 * cos(light) * cos(view));
        double fresnel = schlick(0.04, cos((light + view) / 2));
        double dielectric = (1 - fresnel) * 0.6 / Math.PI + fresnel * lobe;
        double metal = schlick(0.6, cos((light + view) / 2)) * lobe;
        Material material = Material.of("pbr")
                .with("baseColor", 0.6)
                .with("metallic", metallic)
                .with("roughness", roughness);
        assertThat(term(material, at(light, 0), at(view, 180)))
                .isCloseTo(
                        Math.PI * cos(light) * ((1 - metallic) * dielectric + metallic * metal), withinPercentage(0.1));
    }

    @Property(tries = 60, seed = "6")
    void cookTorranceFollowsThePaper(
            @ForAll @DoubleRange(max = 85) double light,
            @ForAll @DoubleRange(max = 85) double view,
            @ForAll @DoubleRange(min = 0.02, max = 1) double m) {
        double nDotH = cos((light - view) / 2);
        double vDotH = cos((light + view) / 2);
        double d = Math.exp((1 - 1 / (nDotH * nDotH)) / (m * m)) / (Math.PI * m * m * Math.pow(nDotH, 4));
        double g = Math.min(1, 2 * nDotH * Math.min(cos(light), cos(view)) / vDotH);
        Material material = Material.of("cook-torrance")
                .with("diffuse", 0.5)
                .with("specular", 0.3)
                .with("roughness", m);
        assertThat(term(material, at(light, 0), at(view, 180)))
                .isCloseTo(
                        0.5 * cos(light) + Math.PI * d * g * schlick(0.3, vDotH) / (4 * cos(view)),
                        withinPercentage(0.1));
    }

    @Property(tries = 60, seed = "7")
    void orenNayarFollowsThePaper(
            @ForAll @DoubleRange(max = 85) double light,
            @ForAll @DoubleRange(max = 85) double view,
            @ForAll @DoubleRange(max = 180) double azimuth,
            @ForAll @DoubleRange(max = 90) double sigma) {
        double variance = Math.pow(Math.toRadians(sigma), 2);
        double a = 1 - 0.5 * variance / (variance + 0.33);
        double b = 0.45 * variance / (variance + 0.09);
        double angles =
                Math.sin(Math.toRadians(Math.max(light, view))) * Math.tan(Math.toRadians(Math.min(light, view)));
        assertThat(term(Material.of("oren-nayar").with("sigma", sigma), at(light, 0), at(view, azimuth)))
                .isCloseTo(0.8 * cos(light) * (a + b * Math.max(0, cos(azimuth)) * angles), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"plastic, 0", "metal, 1"})
    void presetsArePbr(String preset, double metallic) {
        assertThat(term(Material.of(preset).with("color", 0.3), at(20, 0), at(50, 150)))
                .isCloseTo(
                        term(
                                Material.of("pbr").with("baseColor", 0.3).with("metallic", metallic),
                                at(20, 0),
                                at(50, 150)),
                        within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pbr", "cook-torrance"})
    void aPerfectMirrorStaysFinite(String model) {
        assertThat(term(Material.of(model).with("roughness", 0), NORMAL, NORMAL))
                .isFinite()
                .isGreaterThan(1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pbr", "plastic", "cook-torrance", "oren-nayar"})
    void lightAndEyeCanChangePlaces(String model) {
        Material material = Material.of(model);
        for (int azimuth = 0; azimuth <= 180; azimuth += 45) {
            assertThat(term(material, at(35, 0), at(75, azimuth)) / cos(35))
                    .isCloseTo(term(material, at(75, azimuth), at(35, 0)) / cos(75), withinPercentage(0.01));
        }
    }
}
