package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.LightProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Models of many shapes that have only {@code reflect}, against sums over every part of the light. */
class OutsideModelsTest {
    private static final Vector3 VIEW = at(20, 40);

    private static final float[] TABLE = {4, 3, 1.5f, 0.8f, 0.4f, 0.2f, 0.1f, 0.05f, 0};

    private static final Image SKY = Skies.panorama(
            128,
            direction -> 0.2
                    + 6 * Math.exp(40 * (direction.dot(at(35, 100)) - 1))
                    + 3 * Math.exp(15 * (direction.dot(at(75, 290)) - 1)));

    private record Model(String name, BiFunction<Surface, Directions, Scalar> brdf) implements ReflectionModel {
        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Vec3.all(brdf.apply(surface, at).add(0.01).mul(at.nDotL()));
        }

        Plugins plugins() {
            return Plugins.of(List.of(this, new EnvironmentLight(), new AreaLight()));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static Scalar bell(Scalar offset, double width) {
        return offset.div(width).square().negate().exp();
    }

    private static Scalar place(Directions at) {
        return at.nDotH().oneMinus().max(0).sqrt().mul(25);
    }

    private static Scalar row(Surface surface, Scalar place) {
        return surface.resources().table(TABLE).apply(place);
    }

    static Stream<Model> models() {
        return Stream.of(
                new Model(
                        "hazy",
                        (surface, at) -> at.nDotH()
                                .pow(400)
                                .mul(8)
                                .add(at.nDotH().pow(15).mul(0.3))),
                new Model("retro", (surface, at) -> at.lDotV().max(0).pow(80).mul(5)),
                new Model(
                        "both",
                        (surface, at) ->
                                at.lDotV().max(0).pow(30).add(at.nDotH().pow(100))),
                new Model(
                        "off-specular",
                        (surface, at) -> at.view()
                                .mirrorAbout(at.normal())
                                .add(surface.point().tangent().mul(0.5))
                                .normalize()
                                .dot(at.light())
                                .max(0)
                                .pow(50)
                                .mul(4)),
                new Model(
                        "brushed",
                        (surface, at) -> bell(at.halfway().dot(surface.point().tangent()), 0.25)
                                .mul(bell(at.halfway().dot(surface.point().bitangent()), 0.1))),
                new Model(
                        "tabulated",
                        (surface, at) -> row(surface, place(at))
                                .mix(row(surface, place(at).add(1)), place(at).fract())),
                new Model("stepped", (surface, at) -> row(surface, place(at))),
                // No few round lobes fit this one, so it must be noticed and summed.
                new Model("ring", (surface, at) -> bell(at.nDotH().min(1).acos().sub(0.3), 0.06)),
                // Nor can a table hold one that depends on where the surface faces.
                new Model(
                        "facing",
                        (surface, at) -> at.nDotH().pow(at.normal().y().mul(10).add(20))));
    }

    private static double error(Model model, Light light, BiFunction<ModelProbe, Vector3, Double> expected) {
        Material material = Material.of(model.name());
        LightProbe probe = LightProbe.of(light, material, model.plugins());
        ModelProbe exact = ModelProbe.of(material, model.plugins());
        return Skies.meanError(
                Skies.sphere(40).stream()
                        .filter(normal -> normal.dot(VIEW) > 0.1)
                        .toList(),
                normal -> probe.radiance(Vector3.ZERO, normal, VIEW).red(),
                normal -> expected.apply(exact, normal));
    }

    @ParameterizedTest
    @MethodSource("models")
    void underAPanorama(Model model) {
        assertThat(error(
                        model,
                        Light.of("environment").with("file", SKY),
                        (exact, normal) -> Skies.integrate(SKY, exact, normal, VIEW)))
                .isLessThan(0.06);
    }

    @ParameterizedTest
    @MethodSource("models")
    void underAreaLightsNearAndFar(Model model) {
        for (double height : new double[] {1.2, 5}) {
            assertThat(error(
                            model,
                            AreaLightTest.square(2, height),
                            (exact, normal) -> AreaLightTest.bruteForce(exact, height, normal, VIEW)))
                    .isLessThan(0.03);
        }
    }
}
