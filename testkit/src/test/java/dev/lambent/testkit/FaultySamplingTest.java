package dev.lambent.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.conformance.Conformance;
import dev.lambent.conformance.Outcome;
import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.light.Arrival;
import dev.lambent.light.ExtendedLight;
import dev.lambent.light.LightSource;
import dev.lambent.light.Receiver;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Value;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultySamplingTest {
    private static final String FOLLOWS = "lobe's samples follow";

    private record Custom(Function<Vec2, Vec3> sampler, Function<Vec3, Scalar> claim) implements Lobe {
        @Override
        public Vec3 sample(Vec2 random) {
            return sampler.apply(random);
        }

        @Override
        public Scalar density(Vec3 toLight) {
            return claim.apply(toLight);
        }
    }

    private record Matte(Function<SurfacePoint, Lobe> offer) implements ReflectionModel {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Vec3.all(at.nDotL().div(Math.PI));
        }

        @Override
        public Optional<Lobe> lobe(Surface surface) {
            return Optional.of(offer.apply(surface.point()));
        }
    }

    /** An even sky of radiance 1, which is right with a warp of 1 and an arrival of 1 and 1 / 4 pi. */
    private record Sky(double warp, double radiance, double density) implements ExtendedLight {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public Vec3 illuminate(Arguments light, Receiver receiver) {
            return receiver.ambient();
        }

        @Override
        public Vec3 sample(Arguments light, Vec3 position, Vec2 random) {
            Scalar height = random.x().pow(warp).mul(2).sub(1);
            Scalar radius = height.square().oneMinus().max(0).sqrt();
            Scalar angle = random.y().mul(2 * Math.PI);
            return Vec3.of(radius.mul(angle.cos()), height, radius.mul(angle.sin()));
        }

        @Override
        public Arrival along(Arguments light, Vec3 position, Vec3 direction) {
            return Arrival.of(Vec3.ONE.mul(radiance), Arrival.FAR, Scalar.of(density / (4 * Math.PI)));
        }
    }

    private static Outcome run(Conformance checks, String name) {
        return checks.checks().stream()
                .filter(check -> check.name().startsWith(name))
                .findFirst()
                .orElseThrow()
                .run();
    }

    private static void rejects(String check, String detail, Plugin plugin) {
        Outcome outcome = run(Conformance.of(plugin), check);
        assertThat(outcome.status()).isEqualTo(Outcome.Status.FAILED);
        assertThat(outcome.detail()).contains(detail);
    }

    private static void accepts(String check, Conformance checks) {
        Outcome outcome = run(checks, check);
        assertThat(outcome.status()).as(outcome.detail()).isEqualTo(Outcome.Status.PASSED);
    }

    private static Matte ggx(double sampled, double claimed) {
        return new Matte(point -> new Custom(
                Lobe.ggx(point.normal(), point.view(), Scalar.of(sampled))::sample,
                Lobe.ggx(point.normal(), point.view(), Scalar.of(claimed))::density));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.03, 0.2})
    void aLobeOfTheWrongWidth(double alpha) {
        accepts(FOLLOWS, Conformance.of(ggx(alpha, alpha)));
        rejects(FOLLOWS, "chi-square", ggx(alpha, 1.2 * alpha));
    }

    /** The manual's recipe. From 85 degrees, its highlight is a ridge that passes between the nodes of a cell. */
    @ParameterizedTest
    @ValueSource(doubles = {0.084, 0.03})
    void aThinLobeOverABroadOne(double roughness) {
        BiFunction<SurfacePoint, Double, Lobe> recipe = (point, alpha) -> Lobe.cosine(point.normal())
                .mix(Lobe.ggx(point.normal(), point.view(), Scalar.of(alpha)), Scalar.of(0.3));
        double alpha = roughness * roughness;
        accepts(FOLLOWS, Conformance.of(new Matte(point -> recipe.apply(point, alpha))));
        rejects(
                FOLLOWS,
                "chi-square",
                new Matte(point ->
                        new Custom(recipe.apply(point, alpha)::sample, recipe.apply(point, 1.3 * alpha)::density)));
    }

    @Test
    void aDensityOfTheWrongSize() {
        rejects(FOLLOWS, "integrates to 1.0", new Matte(point -> {
            Lobe right = Lobe.cosine(point.normal());
            return new Custom(right::sample, light -> right.density(light).mul(1.05));
        }));
    }

    @Test
    void aLobeThatLeavesOutWhatIsReflected() {
        Matte tilted = new Matte(point -> Lobe.cosine(point.view()));
        accepts(FOLLOWS, Conformance.of(tilted));
        rejects("lobe covers", "the density is 0", tilted);
    }

    @Test
    void aSampleThatBreaksAtTheEndOfTheRange() {
        rejects("lobe covers", "not a unit vector", new Matte(point -> {
            Lobe right = Lobe.cosine(point.normal());
            return new Custom(random -> right.sample(random).mul(random.x()).normalize(), right::density);
        }));
    }

    @Test
    void faultyExtendedLights() {
        for (String check : List.of("rays meet", "samples follow", "samples add up")) {
            accepts(check, Conformance.of(new Sky(1, 1, 1)));
        }
        rejects("rays meet", "a density of 0", new Sky(1, 1, 0));
        rejects("samples follow", "chi-square", new Sky(1.2, 1, 1));
        rejects("samples follow", "integrates to 0.5", new Sky(1, 0.5, 0.5));
        rejects("samples add up", "illuminate gives 1", new Sky(1, 1.2, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6})
    void theStudioAPanoramaAndACubeWithASunPass(int images) {
        float[] texels = new float[32 * 32];
        Arrays.fill(texels, 0.5f);
        texels[32 * 9 + 31] = 5000;
        Value file = new Value.Images(Collections.nCopies(images, Image.ofGray(32, 32, texels)));
        Plugin environment = Plugins.discover().get(LightSource.KIND, "environment", Origin.NONE);
        Conformance checks = Conformance.of(environment).withValue("rotation", 40);
        accepts("samples follow", checks.withValue("file", file).withValue("blur", 0));
    }
}
