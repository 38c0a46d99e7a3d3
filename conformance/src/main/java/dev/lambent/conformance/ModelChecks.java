package dev.lambent.conformance;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The checks of a reflection model. The normal is +Z. */
final class ModelChecks {
    private static final double MOST_ALBEDO = 1.01;

    /** A float's rounding, raised to a shininess of 100,000, is about 1%. */
    private static final double MOST_ASYMMETRY = 0.02;

    private static final List<Double> ANGLES = List.of(0.0, 30.0, 60.0, 80.0, 88.0);
    private static final List<Double> GRAZING = List.of(89.9, 89.99999, 90.0, 100.0);
    private static final List<Double> BEHIND = List.of(120.0, 150.0, 180.0);
    private static final int ROUGH_POINTS = 250;
    private static final int FINE_POINTS = 6000;
    private static final int SUSPECTS = 6;

    private final Subject subject;
    private final ReflectionModel model;

    private record Pair(Vector3 light, Vector3 view) {
        @Override
        public String toString() {
            return "N=[0, 0, 1] L=" + Words.of(light) + " V=" + Words.of(view);
        }
    }

    private record Estimate(Values values, ModelProbe probe, Vector3 view, double albedo) {}

    ModelChecks(Subject subject, ReflectionModel model) {
        this.subject = subject;
        this.model = model;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("finite", () -> within(Range.FINITE, Cases.withBrightColors(subject))),
                new Check("non-negative", () -> within(Range.NON_NEGATIVE, Cases.of(subject))),
                new Check("reciprocal", this::reciprocal),
                new Check("conserves energy", this::conservesEnergy),
                Check.measuring("albedo", this::albedoByAngle)));
        checks.addAll(new LobeChecks(subject).all());
        checks.addAll(Agreement.checks(subject, values -> Specimens.scene(material(values))));
        return checks;
    }

    private Material material(Values values) {
        return Material.of(subject.name()).withValues(values);
    }

    /** Returns light and eye together, mirrored and askew at each pair of angles, then at random. */
    private static List<Pair> pairs(List<Double> angles) {
        List<Pair> pairs = new ArrayList<>();
        for (double light : angles) {
            for (double view : angles) {
                DoubleStream.of(0, 70, 180)
                        .forEach(azimuth ->
                                pairs.add(new Pair(Albedo.direction(light, azimuth), Albedo.direction(view, 0))));
            }
        }
        Random random = new Random(Cases.SEED);
        Supplier<Vector3> any = () -> Albedo.direction(88 * random.nextDouble(), 360 * random.nextDouble());
        Stream.generate(() -> new Pair(any.get(), any.get())).limit(100).forEachOrdered(pairs::add);
        return pairs;
    }

    private void within(Range range, Cases cases) {
        Plugins plugins = subject.plugins();
        List<Pair> pairs = pairs(Stream.of(ANGLES, GRAZING, model.wraps() ? BEHIND : List.<Double>of())
                .flatMap(List::stream)
                .toList());
        cases.attemptAll(values -> {
            ModelProbe probe = ModelProbe.of(material(values), plugins);
            for (Pair pair : pairs) {
                Color value = probe.reflect(Albedo.NORMAL, pair.light, pair.view);
                Verdict.require(range.holds(value), () -> "reflect gives " + Words.of(value) + " at " + pair);
            }
        });
    }

    private void requireClaim() {
        if (!model.isPhysical()) {
            throw Verdict.skipped("the model does not claim to be physical");
        }
    }

    private void reciprocal() {
        if (!model.isReciprocal() && !model.isPhysical()) {
            throw Verdict.skipped("the model does not claim to be reciprocal");
        }
        Plugins plugins = subject.plugins();
        List<Pair> pairs = pairs(ANGLES);
        Cases.of(subject).attemptAll(values -> {
            ModelProbe probe = ModelProbe.of(material(values), plugins);
            for (Pair pair : pairs) {
                Vector3 forth = brdf(probe, pair.light, pair.view);
                Vector3 back = brdf(probe, pair.view, pair.light);
                Verdict.require(
                        forth.sub(back).length() <= MOST_ASYMMETRY * forth.length() + Range.SLACK,
                        () -> "the BRDF is " + Words.of(forth) + ", but " + Words.of(back)
                                + " with L and V swapped, at " + pair);
            }
        });
    }

    private static Vector3 brdf(ModelProbe probe, Vector3 light, Vector3 view) {
        Color value = probe.reflect(Albedo.NORMAL, light, view);
        return new Vector3(value.red(), value.green(), value.blue()).mul(1 / light.z());
    }

    /** A rough integral of every case finds the suspects, and a fine one judges them. */
    private void conservesEnergy() {
        requireClaim();
        Plugins plugins = subject.plugins();
        List<Estimate> estimates = new ArrayList<>();
        Cases.of(subject).attemptAll(values -> {
            ModelProbe probe = ModelProbe.of(material(values), plugins);
            for (double angle : ANGLES) {
                // The azimuth varies too, for the sake of anisotropic models.
                Vector3 view = Albedo.direction(angle, 37.0 * estimates.size());
                estimates.add(new Estimate(values, probe, view, brightest(Albedo.of(probe, view, ROUGH_POINTS))));
            }
        });
        estimates.sort(Comparator.comparingDouble(Estimate::albedo).reversed());
        for (Estimate suspect : estimates.subList(0, Math.min(SUSPECTS, estimates.size()))) {
            double albedo = brightest(Albedo.of(suspect.probe, suspect.view, FINE_POINTS));
            Verdict.require(
                    albedo <= MOST_ALBEDO,
                    () -> "the albedo is " + Words.of(albedo) + " at N=[0, 0, 1] V=" + Words.of(suspect.view) + " with "
                            + Words.of(suspect.values));
        }
    }

    /** Reports the brightest channel at the parameters' defaults, whatever the model claims. */
    private String albedoByAngle() {
        if (!model.isLit()) {
            throw Verdict.skipped("the model ignores lights");
        }
        ModelProbe probe = ModelProbe.of(material(Cases.of(subject).base()), subject.plugins());
        StringJoiner report = new StringJoiner(", ", "", " degrees from the normal");
        double most = 0;
        for (double angle : ANGLES) {
            double albedo = brightest(Albedo.of(probe, angle));
            Verdict.require(Double.isFinite(albedo), () -> "it is " + albedo + " at " + Words.of(angle) + " degrees");
            report.add(String.format(Locale.ROOT, "%.2f at %.0f", albedo, angle));
            most = Math.max(most, albedo);
        }
        return report + (most > MOST_ALBEDO ? "; where light bounces, what exceeds 1 is scaled down" : "");
    }

    private static double brightest(Color color) {
        return Words.channels(color).max().orElseThrow();
    }
}
