package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static dev.lambent.lighting.Angles.cos;
import static dev.lambent.lighting.Angles.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Vector3;
import dev.lambent.probe.LightProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Against the formulas of the specification. */
class OpenPbrTest {
    private static final Material WHITE =
            Material.of("openpbr").with("baseColor", 1).with("specularRoughness", 0.5);
    private static final Material METAL = WHITE.with("baseMetalness", 1);
    private static final Light EVEN = Light.of("environment").with("file", Skies.panorama(8, direction -> 1));

    private static double underEvenLight(Material material, double view) {
        return LightProbe.of(EVEN, material, PLUGINS)
                .radiance(Vector3.ZERO, NORMAL, at(view, 0))
                .red();
    }

    private static double fresnel(double ior, double degrees) {
        double refracted = Math.asin(cos(90 - degrees) / ior);
        double angle = Math.toRadians(degrees);
        return (Math.pow(Math.sin(angle - refracted) / Math.sin(angle + refracted), 2)
                        + Math.pow(Math.tan(angle - refracted) / Math.tan(angle + refracted), 2))
                / 2;
    }

    /** Returns the term in the mirror direction over that of a white metal, which leaves the Fresnel factor. */
    private static double mirrored(Material material, double angle) {
        return term(material.with("specularRoughness", 0.05), at(angle, 0), at(angle, 180))
                / term(METAL.with("specularRoughness", 0.05), at(angle, 0), at(angle, 180));
    }

    static Stream<Material> white() {
        Material coated = WHITE.with("coatWeight", 0.8).with("coatRoughness", 0.4);
        return Stream.of(
                WHITE.with("baseDiffuseRoughness", 1).with("specularIor", 2),
                WHITE.with("subsurfaceWeight", 0.6).with("subsurfaceColor", 1).with("specularWeight", 0.4),
                METAL.with("specularRoughness", 1),
                WHITE.with("fuzzWeight", 1).with("fuzzRoughness", 0.4),
                coated.with("baseMetalness", 0.5).with("fuzzWeight", 0.5).with("fuzzRoughness", 0.9),
                WHITE.with("thinFilmWeight", 1).with("thinFilmThickness", 0.3).with("specularRoughness", 0.3));
    }

    @ParameterizedTest
    @MethodSource("white")
    void whitePassesTheFurnace(Material material) {
        for (double view : new double[] {10, 70}) {
            assertThat(Angles.albedo(material, at(view, 0))).isCloseTo(1, within(0.02));
        }
    }

    @Test
    void theShortcutForEnvironmentsHasTheAlbedoOfTheFormula() {
        Material all = WHITE.with("baseColor", 0.4)
                .with("baseMetalness", 0.5)
                .with("baseDiffuseRoughness", 0.7)
                .with("specularColor", 0.6)
                .with("coatWeight", 0.5)
                .with("coatRoughness", 0.4)
                .with("coatColor", 0.7)
                .with("fuzzWeight", 0.6)
                .with("fuzzColor", 0.3);
        assertThat(underEvenLight(all, 65)).isCloseTo(Angles.albedo(all, at(65, 0)), within(0.004));
    }

    @ParameterizedTest
    @CsvSource({"20, 1.5, 1", "75, 1.5, 1", "60, 2.42, 1", "60, 1.5, 0.25", "60, 1.5, 4", "80, 1.5, 0"})
    void specularWeightChangesTheIndexOfRefraction(double angle, double ior, double weight) {
        double amplitude = Math.sqrt(weight) * (ior - 1) / (ior + 1);
        Material black = WHITE.with("baseColor", 0).with("specularIor", ior).with("specularWeight", weight);
        assertThat(mirrored(black, angle)).isCloseTo(fresnel((1 + amplitude) / (1 - amplitude), angle), within(1e-3));
    }

    @Test
    void aMetalHasItsTintAtTheCosineOfOneSeventh() {
        Material tinted = METAL.with("baseColor", 0.5).with("specularColor", 0.7);
        assertThat(mirrored(tinted, 0)).isCloseTo(0.5, within(1e-3));
        assertThat(mirrored(tinted, Math.toDegrees(Math.acos(1.0 / 7))))
                .isCloseTo(0.7 * (0.5 + 0.5 * Math.pow(6.0 / 7, 5)), within(2e-3));
    }

    @Test
    void anisotropyKeepsTheMeanOfTheSquaredWidths() {
        // At the peak, D is 1 / (pi alpha_t alpha_b).
        double along = Math.sqrt(2 / (1 + 0.4 * 0.4));
        assertThat(mirrored(METAL.with("specularRoughnessAnisotropy", 0.6), 0))
                .isCloseTo(1 / (along * along * 0.4), within(2e-3));
    }

    @Test
    void aCoatDarkensAMatteBaseAsTheInterfacedLambertianModelSays() {
        Material coated = WHITE.with("baseColor", 0.5)
                .with("specularWeight", 0)
                .with("coatWeight", 1)
                .with("coatIor", 1.5);
        double meanFresnel = IntStream.range(0, 900)
                .mapToDouble(i -> fresnel(1.5, (i + 0.5) / 10) * Math.sin(Math.PI * (i + 0.5) / 900) * Math.PI / 1800)
                .sum();
        double k = 1 - (1 - meanFresnel) / 2.25;
        assertThat(underEvenLight(coated, 0)).isCloseTo(0.04 + 0.96 * 0.5 * (1 - k) / (1 - 0.5 * k), within(2e-3));
        assertThat(underEvenLight(coated.with("coatDarkening", 0).with("coatColor", 0.6), 0))
                .isCloseTo(0.04 + 0.96 * 0.5 * 0.6, within(2e-3));
    }

    @Test
    void aFilmReflectsMostGreenAtAQuarterOfItsWavelengthAndLeastAtAHalf() {
        Material bubble = WHITE.with("baseColor", 0)
                .with("specularIor", 1)
                .with("specularRoughness", 0)
                .with("thinFilmWeight", 1);
        DoubleUnaryOperator green =
                waves -> LightProbe.of(EVEN, bubble.with("thinFilmThickness", waves * 0.55 / 1.4), PLUGINS)
                        .radiance(Vector3.ZERO, NORMAL, NORMAL)
                        .green();
        assertThat(green.applyAsDouble(0.25)).isCloseTo(Math.pow((1.96 - 1) / (1.96 + 1), 2), within(0.01));
        assertThat(green.applyAsDouble(0.5)).isLessThan(0.01);
    }
}
