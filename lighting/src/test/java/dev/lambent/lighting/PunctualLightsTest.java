package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static dev.lambent.lighting.Angles.cos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.math.Vector3;
import dev.lambent.probe.LightProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PunctualLightsTest {
    private static final Material WHITE = Material.of("lambert").with("diffuse", 1);

    private static double lit(Light light, Material material, Vector3 position) {
        return LightProbe.of(light, material, PLUGINS)
                .radiance(position, NORMAL, NORMAL)
                .red();
    }

    @Test
    void aUnitLightMakesAWhiteSurfaceOne() {
        assertThat(lit(Light.of("directional").with("direction", 0, 0, -5), WHITE, Vector3.ZERO))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void colourAndIntensityMultiply() {
        Light light = Light.of("directional")
                .with("direction", at(60, 10).mul(-1))
                .with("color", 0.5, 1, 1)
                .with("intensity", 3);
        assertThat(lit(light, WHITE, Vector3.ZERO)).isCloseTo(0.5 * 3 * 0.5, within(1e-6));
    }

    @Test
    void ambientDefaultsToTheDiffuseColour() {
        Light light = Light.of("ambient").with("intensity", 0.5);
        Material red = Material.of("lambert").with("diffuse", 0.6, 0, 0);
        assertThat(lit(light, red, Vector3.ZERO)).isCloseTo(0.3, within(1e-6));
        assertThat(lit(light, red.with("ambient", 0.2), Vector3.ZERO)).isCloseTo(0.1, within(1e-6));
    }

    @Property(tries = 40, seed = "2")
    void pointLightsFallOff(@ForAll @DoubleRange(min = 0.01, max = 500) double d) {
        Light light = Light.of("point").with("position", 0, 0, d);
        assertThat(lit(light, WHITE, Vector3.ZERO)).isCloseTo(1 / (d * d), withinPercentage(0.001));
        assertThat(lit(light.with("attenuation", 1, 0.2, 0.15), WHITE, Vector3.ZERO))
                .isCloseTo(1 / (1 + 0.2 * d + 0.15 * d * d), withinPercentage(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10, 29.9, 30.1, 60})
    void aSpotFallsOffFromItsAxisAndEndsAtItsAngle(double angle) {
        Light light =
                Light.of("spot").with("direction", 0, 0, -1).with("angle", 30).with("exponent", 8);
        double expected = angle > 30 ? 0 : Math.pow(cos(angle), 8) * cos(angle);
        assertThat(lit(light, WHITE, at(angle, 25).mul(-1))).isCloseTo(expected, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 19, 25, 35, 41})
    void aSpotFadesBetweenItsTwoAngles(double angle) {
        Light light =
                Light.of("spot").with("direction", 0, 0, -1).with("angle", 40).with("innerAngle", 20);
        double t = Math.max(0, Math.min(1, (cos(angle) - cos(40)) / (cos(20) - cos(40))));
        assertThat(lit(light, WHITE, at(angle, 25).mul(-1))).isCloseTo(t * t * cos(angle), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "30, 2", "60, 3", "80, 2"})
    void aProfileIsInterpolatedOverTheAngleFromItsAxis(double angle, double factor) {
        Light light = Light.of("point").with("direction", 0, 0, -1).with("profile", 1, 3, 0, 0);
        assertThat(lit(light, WHITE, at(angle, 25).mul(-1))).isCloseTo(factor * cos(angle), within(1e-3));
    }

    @Test
    void aProfileImageAboutPlusYIsReadAsAnEnvironment() {
        Vector3 slope = new Vector3(0.2, 0.5, -0.7);
        Light light =
                Light.of("point").with("direction", 0, 1, 0).with("file", Skies.panorama(128, d -> 1 + d.dot(slope)));
        for (Vector3 toLight : Skies.sphere(10)) {
            assertThat(lit(light, WHITE, toLight.mul(-1)))
                    .isCloseTo((1 - toLight.dot(slope)) * toLight.z(), within(2e-3));
        }
    }

    @Test
    void aNegativeProfileIsRefused() {
        assertThatThrownBy(() -> lit(Light.of("point").with("profile", 1, -1), WHITE, NORMAL))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("profile");
    }
}
