package dev.lambent.lighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ExtendedLightProbe;
import dev.lambent.scene.Light;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtendedLightsTest {
    private static final Plugins PLUGINS = Plugins.discover();

    /** Returns the irradiance from a lattice of samples. */
    private static double irradiance(Light light, Vector3 normal, int samples) {
        ExtendedLightProbe probe = ExtendedLightProbe.of(light, PLUGINS);
        return IntStream.range(0, samples)
                .mapToObj(i -> probe.sample(Vector3.ZERO, (i + 0.5) / samples, (i + 0.5) * 0.6180339887 % 1))
                .mapToDouble(toLight -> probe.radiance(Vector3.ZERO, toLight).red()
                        * Math.max(0, toLight.dot(normal))
                        / probe.density(Vector3.ZERO, toLight))
                .average()
                .orElseThrow();
    }

    private static Light panel(double size) {
        return Light.of("area").with("position", 0, size, 0).with("edges", 2 * size, 0, 0, 0, 0, 2 * size);
    }

    /** A face of a cube has the form factor 2 sqrt(2) atan(1 / sqrt(2)) / pi from its middle. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void aPanelGivesItsFormFactorInAnyUnit(double size) {
        assertThat(irradiance(panel(size), Vector3.UP, 1000))
                .isCloseTo(2 * Math.sqrt(2) * Math.atan(Math.sqrt(0.5)), withinPercentage(0.5));
        assertThat(ExtendedLightProbe.of(panel(size), PLUGINS).distance(Vector3.ZERO, new Vector3(3, 4, 0)))
                .isCloseTo(1.25 * size, withinPercentage(0.001));
    }

    @Test
    void aPanelIsDarkFromBehindAndBeside() {
        ExtendedLightProbe probe = ExtendedLightProbe.of(panel(1), PLUGINS);
        assertThat(probe.radiance(new Vector3(0, 2, 0), new Vector3(0, -1, 0)).red())
                .isZero();
        assertThat(probe.radiance(Vector3.ZERO, new Vector3(1.1, 1, 0)).red()).isZero();
        assertThat(probe.radiance(Vector3.ZERO, new Vector3(0, -1, 0)).red()).isZero();
    }

    /** The sun is one texel on the seam, and a quarter turn takes it from -X to +Z. */
    @ParameterizedTest
    @ValueSource(ints = {100, 1024, 2500})
    void aSunConvergesInAFewHundredSamples(int width) {
        int height = width / 2;
        int row = height / 4;
        double polar = Math.PI * (row + 0.5) / height;
        float[] texels = new float[width * height];
        Arrays.fill(texels, 0.1f);
        texels[row * width] += (float) (10 / (Math.sin(polar) * 2 * Math.PI * Math.PI / (width * height)));
        Light sky = Light.of("environment")
                .with("file", Image.ofGray(width, height, texels))
                .with("rotation", 90);
        assertThat(irradiance(sky, new Vector3(0, Math.cos(polar), Math.sin(polar)), 400))
                .isCloseTo(10 + 0.1 * Math.PI, withinPercentage(3));
    }

    @Test
    void aBlackSkyCanStillBeSampled() {
        assertThat(irradiance(Light.of("environment").with("file", Image.ofGray(2, 1, new float[2])), Vector3.UP, 50))
                .isZero();
    }
}
