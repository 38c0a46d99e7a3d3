package dev.lambent.conformance;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ExtendedLightProbe;
import dev.lambent.probe.LightProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks of a light that a ray tracer can sample. */
final class ExtendedLightChecks {
    private static final Material WHITE = Material.of("lambert").with("diffuse", 1);

    /** One on each side of each axis, and in no plane that a light is likely to have. */
    private static final List<Vector3> POSITIONS = List.of(
            new Vector3(0.2, -0.7, 0.1),
            new Vector3(-1.9, 1.3, 0.8),
            new Vector3(1.2, -2.1, -3.4),
            new Vector3(-0.4, -0.6, 1.7));

    private static final int SAMPLES = 4000;
    private static final int NORMALS = 6;

    /** {@code illuminate} may approximate by this share of the light on the brightest side. */
    private static final double TOLERANCE = 0.04;

    private final Subject subject;

    private record Trial(Light light, ExtendedLightProbe probe, Vector3 position) {
        Distribution distribution() {
            return new Distribution(
                    (first, second) -> probe.sample(position, first, second),
                    direction -> probe.density(position, direction),
                    Math.PI);
        }

        boolean shines(Vector3 direction) {
            return Words.channels(probe.radiance(position, direction)).anyMatch(channel -> channel > 0);
        }
    }

    /** A direction, and its radiance over its density and pi. */
    private record Ray(Vector3 direction, List<Double> weight) {}

    ExtendedLightChecks(Subject subject) {
        this.subject = subject;
    }

    List<Check> all() {
        Cases cases = Cases.of(subject);
        return List.of(
                new Check(
                        "rays meet finite light",
                        () -> attempt(cases.all(), subject.plugins(), ExtendedLightChecks::finite)),
                new Check(
                        "samples follow their density",
                        () -> attempt(cases.few(), subject.plugins(), ExtendedLightChecks::followsItsDensity)),
                new Check("samples add up to what it illuminates", () -> {
                    Plugins plugins = subject.plugins();
                    attempt(cases.few(), plugins, trial -> addsUp(trial, LightProbe.of(trial.light, WHITE, plugins)));
                }));
    }

    private void attempt(List<Values> cases, Plugins plugins, Consumer<Trial> body) {
        Cases.of(subject).attempt(cases, values -> {
            Light light = Light.of(subject.name()).withValues(values);
            ExtendedLightProbe probe = ExtendedLightProbe.of(light, plugins);
            for (Vector3 position : POSITIONS) {
                try {
                    body.accept(new Trial(light, probe, position));
                } catch (Verdict verdict) {
                    throw Verdict.failed("from position=" + Words.of(position), verdict);
                }
            }
        });
    }

    private static List<Vector3> lattice(int count) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        Albedo.direction(Math.toDegrees(StrictMath.acos(1 - (2.0 * i + 1) / count)), 137.508 * i))
                .toList();
    }

    private static void finite(Trial trial) {
        Distribution distribution = trial.distribution();
        for (Vector3 direction : Stream.concat(distribution.extremes().stream(), lattice(64).stream())
                .toList()) {
            Color radiance = trial.probe.radiance(trial.position, direction);
            double distance = trial.probe.distance(trial.position, direction);
            double density = distribution.at(direction);
            Verdict.require(
                    Range.NON_NEGATIVE.holds(radiance)
                            && (!trial.shines(direction) || (Range.NON_NEGATIVE.holds(distance) && density > 0)),
                    () -> "a ray meets " + Words.of(radiance) + " at a distance of " + Words.of(distance)
                            + " and a density of " + Words.of(density) + " along L=" + Words.of(direction));
        }
    }

    /** Where a light is dark, as behind a panel, its density does not matter. */
    private static void followsItsDensity(Trial trial) {
        if (trial.distribution().draw(100, new Random(Cases.SEED)).stream().anyMatch(trial::shines)) {
            ChiSquare.require(trial.distribution());
        }
    }

    private static void addsUp(Trial trial, LightProbe matte) {
        Distribution distribution = trial.distribution();
        List<Ray> rays = new ArrayList<>();
        for (Vector3 direction : distribution.draw(SAMPLES, new Random(Cases.SEED))) {
            double density = distribution.at(direction);
            DoubleStream radiance = Words.channels(trial.probe.radiance(trial.position, direction));
            rays.add(new Ray(
                    direction,
                    radiance.map(value -> density > 0 ? value / (density * Math.PI) : 0)
                            .boxed()
                            .toList()));
        }
        List<Vector3> normals = lattice(NORMALS);
        List<double[]> shown = normals.stream()
                .map(normal -> Words.channels(matte.radiance(trial.position, normal, normal))
                        .toArray())
                .toList();
        double slack =
                TOLERANCE * shown.stream().flatMapToDouble(Arrays::stream).max().orElseThrow();
        for (int side = 0; side < NORMALS; side++) {
            for (int channel = 0; channel < 3; channel++) {
                compare(rays, normals.get(side), channel, shown.get(side)[channel], slack);
            }
        }
    }

    private static void compare(List<Ray> rays, Vector3 normal, int channel, double shown, double slack) {
        double[] terms = rays.stream()
                .mapToDouble(ray -> ray.weight.get(channel) * Math.max(0, ray.direction.dot(normal)))
                .toArray();
        double mean = Arrays.stream(terms).sum() / terms.length;
        double noise = Math.sqrt(Arrays.stream(terms)
                        .map(term -> (term - mean) * (term - mean))
                        .sum())
                / terms.length;
        Verdict.require(
                Math.abs(mean - shown) <= slack + 4 * noise + Range.SLACK,
                () -> "on a white matte surface the samples add up to " + Words.of(mean) + ", but illuminate gives "
                        + Words.of(shown) + ", in "
                        + List.of("red", "green", "blue").get(channel) + " at N=" + Words.of(normal));
    }
}
