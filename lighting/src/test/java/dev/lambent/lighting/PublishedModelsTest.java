package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static dev.lambent.lighting.Angles.cos;
import static dev.lambent.lighting.Angles.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.expr.Vec3;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each model against its paper's formula, written in angles. */
class PublishedModelsTest {
    private static final Offset<Double> CLOSE = within(2e-3);

    /** Returns the angle between the probe's tangent and a vector, about the normal. */
    private static double azimuth(Vector3 vector) {
        float[] tangent = Vec3.of(0, 0, 1).perpendicular().evaluate();
        return Math.atan2(vector.y(), vector.x()) - Math.atan2(tangent[1], tangent[0]);
    }

    private static double square(double value) {
        return value * value;
    }

    @Property(tries = 40, seed = "1")
    void wardIsAGaussianInTheSlope(
            @ForAll @DoubleRange(max = 80) double light,
            @ForAll @DoubleRange(max = 80) double view,
            @ForAll @DoubleRange(min = 120, max = 240) double turn,
            @ForAll boolean stretched) {
        Vector3 halfway = at(light, 25).add(at(view, 25 + turn)).normalize();
        double y = stretched ? 0.15 : 0.4;
        double exponent = square(Math.tan(Math.acos(Math.min(1, halfway.z()))))
                * (square(Math.cos(azimuth(halfway)) / 0.4) + square(Math.sin(azimuth(halfway)) / y));
        double brdf =
                0.3 / Math.PI + 0.2 * Math.exp(-exponent) / (4 * Math.PI * 0.4 * y * Math.sqrt(cos(light) * cos(view)));
        Material ward =
                Material.of("ward").with("diffuse", 0.3).with("specular", 0.2).with("alphaX", 0.4);
        assertThat(term(stretched ? ward.with("alphaY", y) : ward, at(light, 25), at(view, 25 + turn)))
                .isCloseTo(Math.PI * brdf * cos(light), CLOSE);
    }

    @Property(tries = 40, seed = "2")
    void ashikhminShirleyBlendsTwoExponents(
            @ForAll @DoubleRange(max = 80) double light,
            @ForAll @DoubleRange(max = 80) double view,
            @ForAll @DoubleRange(min = 120, max = 240) double turn,
            @ForAll boolean stretched) {
        Vector3 halfway = at(light, 25).add(at(view, 25 + turn)).normalize();
        double nv = stretched ? 60 : 8;
        double exponent = 8 * square(Math.cos(azimuth(halfway))) + nv * square(Math.sin(azimuth(halfway)));
        double facing = halfway.dot(at(light, 25));
        double highlight = Math.sqrt(9 * (nv + 1))
                / (8 * Math.PI)
                * Math.pow(halfway.z(), exponent)
                / (facing * Math.max(cos(light), cos(view)))
                * (0.2 + 0.8 * Math.pow(1 - facing, 5));
        double base = 28
                * 0.3
                / (23 * Math.PI)
                * 0.8
                * (1 - Math.pow(1 - cos(light) / 2, 5))
                * (1 - Math.pow(1 - cos(view) / 2, 5));
        Material model = Material.of("ashikhmin-shirley")
                .with("diffuse", 0.3)
                .with("specular", 0.2)
                .with("nu", 8);
        assertThat(term(stretched ? model.with("nv", nv) : model, at(light, 25), at(view, 25 + turn)))
                .isCloseTo(Math.PI * (highlight + base) * cos(light), CLOSE);
    }

    /** The albedo of Fujii's term in closed form, which the model has only a fit of. */
    private static double fujiiAlbedo(double degrees, double roughness) {
        double angle = Math.toRadians(degrees);
        double sin = Math.sin(angle);
        double g = sin * (angle - sin * cos(degrees)) + 2.0 / 3 * (Math.tan(angle) * (1 - sin * sin * sin) - sin);
        return (1 + roughness * g / Math.PI) / (1 + (0.5 - 2 / (3 * Math.PI)) * roughness);
    }

    @Property(tries = 40, seed = "3")
    void eonAddsWhatFujiisTermLoses(
            @ForAll @DoubleRange(max = 85) double light,
            @ForAll @DoubleRange(max = 85) double view,
            @ForAll @DoubleRange(max = 180) double turn,
            @ForAll @DoubleRange(min = 0.05, max = 1) double roughness) {
        double a = fujiiAlbedo(0, roughness);
        double s = cos(turn) * cos(90 - light) * cos(90 - view);
        double single = 0.7 * a * (1 + roughness * (s > 0 ? s / Math.max(cos(light), cos(view)) : s));
        double mean = a * (1 + (2.0 / 3 - 28 / (15 * Math.PI)) * roughness);
        double multiple = 0.49
                * mean
                / (1 - 0.7 * (1 - mean))
                * (1 - fujiiAlbedo(light, roughness))
                * (1 - fujiiAlbedo(view, roughness))
                / (1 - mean);
        assertThat(term(
                        Material.of("eon").with("diffuse", 0.7).with("diffuseRoughness", roughness),
                        at(light, 0),
                        at(view, turn)))
                .isCloseTo((single + multiple) * cos(light), CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "50, 1", "85, 1", "70, 0.4", "30, 0"})
    void whiteEonReflectsAllLight(double view, double roughness) {
        Material white = Material.of("eon").with("diffuse", 1).with("diffuseRoughness", roughness);
        assertThat(Angles.albedo(white, at(view, 0))).isCloseTo(1, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "60, 0", "90, 0", "130, 0", "180, 0", "40, 0.25"})
    void goochRunsFromWarmToCoolAllTheWayRound(double light, double specular) {
        Material gooch = Material.of("gooch").with("diffuse", 0.5).with("specular", specular);
        Color term = ModelProbe.of(gooch, PLUGINS).reflect(NORMAL, at(light, 0), at(40, 180));
        double warmth = (1 + cos(light)) / 2;
        assertThat(Math.PI * term.red()).isCloseTo(warmth * (0.4 + 0.3) + (1 - warmth) * 0.1 + specular, CLOSE);
        assertThat(Math.PI * term.blue()).isCloseTo(warmth * 0.3 + (1 - warmth) * (0.4 + 0.1) + specular, CLOSE);
    }
}
