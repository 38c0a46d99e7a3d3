package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static dev.lambent.lighting.Angles.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.LightProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LayeredModelsTest {
    private static final Parameter<String> INNER = Submaterial.parameter("inner", "lambert", "What is dimmed");
    private static final Plugins ALL = PLUGINS.with(List.of(new Limb(), new Shaped(), new Halved()));
    private static final Material BRUSHED = Material.of("ward")
            .with("diffuse", 0.1)
            .with("specular", 0.6)
            .with("alphaX", 0.3)
            .with("alphaY", 0.15);
    private static final Material DUSTY =
            Material.of("eon").with("diffuse", 0.4).with("diffuseRoughness", 1);

    /** An outside model that holds a material and has only {@code reflect}. */
    private static final class Limb implements ReflectionModel {
        @Override
        public String name() {
            return "limb";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(INNER);
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Submaterial.of(surface, INNER).reflect(at).mul(at.nDotL());
        }
    }

    /** A kind of plugin of an outside author's own. */
    private interface Term extends Plugin {
        Kind<Term> KIND = Kind.of("term", Term.class);

        @Override
        default Kind<?> kind() {
            return KIND;
        }

        Scalar value(Surface surface);
    }

    private static final class Halved implements Term {
        private static final Parameter<Scalar> WHOLE = Parameter.number("whole", 1, "What is halved");

        @Override
        public String name() {
            return "halved";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(WHOLE);
        }

        @Override
        public Scalar value(Surface surface) {
            return surface.get(WHOLE).div(2);
        }
    }

    private static final class Shaped implements ReflectionModel {
        private static final Parameter<String> TERM = Parameter.plugin("term", Term.KIND, "halved", "The term");

        @Override
        public String name() {
            return "shaped";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(TERM);
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Vec3.all(surface.plugin(Term.KIND, TERM).value(surface));
        }
    }

    private static double red(Material material, Vector3 light, Vector3 view) {
        return ModelProbe.of(material, ALL).reflect(NORMAL, light, view).red();
    }

    @Test
    void aNamedPluginsParametersAreSetBesideIt() {
        Material shaped = Material.of("shaped").with("whole", 0.6);
        assertThat(red(shaped, NORMAL, NORMAL)).isCloseTo(0.3, within(1e-6));
        assertThat(red(Material.of("limb").with("inner", shaped), NORMAL, NORMAL))
                .isCloseTo(0.3, within(1e-6));
    }

    @Property(tries = 20, seed = "1")
    void aMixIsTheWeightedSumAlsoBelowTheHorizon(
            @ForAll @DoubleRange(max = 1) double amount, @ForAll @DoubleRange(max = 170) double light) {
        Material gooch = Material.of("gooch");
        Material mix =
                Material.of("mix").with("first", BRUSHED).with("second", gooch).with("amount", amount);
        assertThat(red(mix, at(light, 0), at(30, 170)))
                .isCloseTo(
                        (1 - amount) * red(BRUSHED, at(light, 0), at(30, 170))
                                + amount * red(gooch, at(light, 0), at(30, 170)),
                        within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0, 1.5, 0.5", "60, 1.5, 0.4", "80, 1.33, 0.6", "45, 2.4, 1", "75, 1.05, 0.5", "70, 1, 0.5"})
    void aCoatOverWhiteReflectsAllLight(double view, double ior, double roughness) {
        Material coat = Material.of("coat")
                .with("ior", ior)
                .with("roughness", roughness)
                .with("base.diffuse", 1);
        assertThat(Angles.albedo(coat, at(view, 0))).isCloseTo(1, within(0.006));
    }

    @Test
    void aSmoothCoatTakesFresnelsShareAtBrewstersAngle() {
        double brewster = Math.toDegrees(Math.atan(1.7));
        double reflected = Math.pow((1.7 * 1.7 - 1) / (1.7 * 1.7 + 1), 2) / 2;
        Material coat =
                Material.of("coat").with("ior", 1.7).with("roughness", 0).with("base.diffuse", 1);
        assertThat(term(coat, NORMAL, at(brewster, 0))).isCloseTo(1 - reflected, within(0.003));
    }

    static Stream<Material> layered() {
        Material mix =
                Material.of("mix").with("first", BRUSHED).with("second", DUSTY).with("amount", 0.3);
        return Stream.of(
                mix,
                Material.of("coat").with("roughness", 0.35).with("base", mix),
                Material.of("coat")
                        .with("roughness", 0.35)
                        .with("base", Material.of("limb").with("inner", BRUSHED)));
    }

    @ParameterizedTest
    @MethodSource("layered")
    void underAPanoramaTheyAreNearTheFullSum(Material material) {
        Vector3 window = new Vector3(1, 2, 2).normalize();
        Image sky =
                Skies.panorama(128, direction -> 0.3 + 0.2 * direction.y() + (direction.dot(window) > 0.93 ? 8 : 0));
        LightProbe probe = LightProbe.of(Light.of("environment").with("file", sky), material, ALL);
        ModelProbe model = ModelProbe.of(material, ALL);
        assertThat(Skies.meanError(
                        Skies.sphere(30),
                        normal -> probe.radiance(Vector3.ZERO, normal, NORMAL).red(),
                        normal -> Skies.integrate(sky, model, normal, NORMAL)))
                .isLessThan(0.06);
    }

    @Test
    void aModelThatIsNotLayeredRefusesWhatItWouldLose() {
        Material pbr = Material.of("pbr");
        for (String key : List.of("opacity", "emission", "transmission")) {
            assertThatThrownBy(() -> ModelProbe.of(Material.of("limb").with("inner", pbr.with(key, 0.5)), ALL))
                    .hasMessage("limb takes only the reflection of inner, not its " + key);
        }
    }
}
