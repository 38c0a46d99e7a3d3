package dev.lambent.lighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.LobeProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LobesTest {
    private static final Plugins PLUGINS = Plugins.discover();
    private static final Vector3 NORMAL = new Vector3(1, 2, 3).normalize();
    private static final Vector3 TANGENT = NORMAL.cross(Vector3.UP).normalize();
    private static final int SAMPLES = 1000;

    static Stream<Material> materials() {
        Material pbr = Material.of("pbr");
        return Stream.of(0.0, 0.1, 0.5, 1.0)
                .flatMap(roughness -> Stream.of(
                        Material.of("oren-nayar").with("sigma", 90 * roughness),
                        Material.of("phong").with("diffuse", 0).with("shininess", 1e5 * Math.pow(1 - roughness, 12)),
                        Material.of("blinn-phong")
                                .with("diffuse", 0)
                                .with("shininess", 1e5 * Math.pow(1 - roughness, 12)),
                        Material.of("cook-torrance").with("specular", 0.5).with("roughness", roughness),
                        Material.of("plastic").with("roughness", roughness),
                        Material.of("metal").with("roughness", roughness),
                        pbr.with("transmission", 1).with("roughness", roughness),
                        pbr.with("metallic", 1)
                                .with("anisotropy", 0.8)
                                .with("anisotropyRotation", 30)
                                .with("roughness", roughness),
                        pbr.with("clearcoat", 1).with("clearcoatRoughness", roughness),
                        pbr.with("baseColor", 0.1).with("sheenColor", 1).with("sheenRoughness", roughness)));
    }

    /** Returns reflect over density for a lattice of random numbers, about a normal that is no axis. */
    private static DoubleSummaryStatistics weights(Material material, double degrees) {
        ModelProbe model = ModelProbe.of(material, PLUGINS);
        LobeProbe lobe = LobeProbe.of(material, PLUGINS).orElseThrow();
        Vector3 view =
                NORMAL.mul(Math.cos(Math.toRadians(degrees))).add(TANGENT.mul(Math.sin(Math.toRadians(degrees))));
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> lobe.sample(NORMAL, view, (i + 0.5) / SAMPLES, i * 0.6180339887 % 1))
                .mapToDouble(light -> light.dot(NORMAL) > 0
                        ? model.reflect(NORMAL, light, view).red() / lobe.density(NORMAL, light, view)
                        : 0)
                .summaryStatistics();
    }

    @ParameterizedTest
    @MethodSource("materials")
    void noPathWeighsMuchMoreThanTheMean(Material material) {
        for (double degrees : List.of(0.0, 45.0, 80.0, 89.0)) {
            DoubleSummaryStatistics weights = weights(material, degrees);
            assertThat(weights.getMax()).as("at %s degrees", degrees).isFinite().isLessThan(8 * weights.getAverage());
        }
        assertThat(weights(material, 100).getMax()).as("from below the horizon").isFinite();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 45, 80})
    void aWhiteMirrorKeepsAllLight(double degrees) {
        DoubleSummaryStatistics weights =
                weights(Material.of("metal").with("color", 1).with("roughness", 0), degrees);
        assertThat(weights.getMin()).isGreaterThan(0.99);
        assertThat(weights.getMax()).isLessThan(1.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 100, 100_000})
    void everyPathOfPhongsHighlightWeighsItsIntegral(double n) {
        DoubleSummaryStatistics weights = weights(
                Material.of("phong").with("diffuse", 0).with("specular", 1).with("shininess", n), 0);
        assertThat(weights.getMin()).isCloseTo(2 / (n + 1), withinPercentage(0.1));
        assertThat(weights.getMax()).isCloseTo(2 / (n + 1), withinPercentage(0.1));
    }
}
