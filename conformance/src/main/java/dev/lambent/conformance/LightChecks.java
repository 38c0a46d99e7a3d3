package dev.lambent.conformance;

import dev.lambent.light.ExtendedLight;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.LightProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** The checks of a light. */
final class LightChecks {
    private static final Material BLACK = Material.of("lambert").with("diffuse", 0);

    private final Subject subject;

    private record Place(Vector3 position, Vector3 normal) {
        Color radiance(LightProbe probe) {
            return probe.radiance(position, normal, normal);
        }

        @Override
        public String toString() {
            return "position=" + Words.of(position) + " N=V=" + Words.of(normal);
        }
    }

    LightChecks(Subject subject) {
        this.subject = subject;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("finite and non-negative", this::nonNegative),
                new Check("lights a surface, but not a black one", this::followsTheSurface)));
        if (subject.plugin() instanceof ExtendedLight) {
            checks.addAll(new ExtendedLightChecks(subject).all());
        }
        checks.addAll(Agreement.checks(
                subject, values -> Specimens.scene(Specimens.MATTE).lights(List.of(light(values)))));
        return checks;
    }

    private Light light(Values values) {
        return Light.of(subject.name()).withValues(values);
    }

    /** Returns the origin, where a light often is, then points on each axis that face it, then seeded ones. */
    private static List<Place> places() {
        List<Place> places = new ArrayList<>(List.of(new Place(Vector3.ZERO, Vector3.UP)));
        for (Vector3 axis : List.of(new Vector3(1, 0, 0), Vector3.UP, new Vector3(0, 0, 1))) {
            places.add(new Place(axis, axis.mul(-1)));
            places.add(new Place(axis.mul(-1), axis));
        }
        Random random = new Random(Cases.SEED);
        Supplier<Vector3> any = () -> new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        for (int i = 0; i < 24; i++) {
            places.add(new Place(any.get().mul(i < 20 ? 2 : 1000), any.get().normalize()));
        }
        return places;
    }

    private void nonNegative() {
        Plugins plugins = subject.plugins();
        Cases.of(subject).attemptAll(values -> {
            LightProbe probe = LightProbe.of(light(values), Specimens.MATTE, plugins);
            for (Place place : places()) {
                Color value = place.radiance(probe);
                Verdict.require(
                        Range.NON_NEGATIVE.holds(value),
                        () -> "a matte surface shows " + Words.of(value) + " at " + place);
            }
        });
    }

    private void followsTheSurface() {
        Plugins plugins = subject.plugins();
        Light light = light(Cases.of(subject).base());
        LightProbe matte = LightProbe.of(light, Specimens.MATTE, plugins);
        Verdict.require(
                places().stream().anyMatch(place -> !isDark(place.radiance(matte))),
                () -> "nothing near the origin is lit with " + Words.of(light.values()));
        LightProbe black = LightProbe.of(light, BLACK, plugins);
        for (Place place : places()) {
            Color value = place.radiance(black);
            Verdict.require(isDark(value), () -> "a black surface shows " + Words.of(value) + " at " + place);
        }
    }

    private static boolean isDark(Color color) {
        return Words.channels(color).allMatch(channel -> Math.abs(channel) <= Range.SLACK);
    }
}
