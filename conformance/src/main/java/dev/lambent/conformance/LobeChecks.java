package dev.lambent.conformance;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.LobeProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks of a reflection model's lobe. The normal is +Z. */
final class LobeChecks {
    private static final List<Double> ANGLES = List.of(0.0, 50.0, 85.0);

    /** A shading normal can lean away from the eye. */
    private static final List<Double> ALL_ANGLES = List.of(0.0, 50.0, 85.0, 90.0, 100.0);

    /** How many of the cases at the ends of ranges get a chi-square test, each from one angle. */
    private static final int EXTREMES = 8;

    private static final int LATTICE = 48;

    private final Subject subject;

    LobeChecks(Subject subject) {
        this.subject = subject;
    }

    List<Check> all() {
        return List.of(
                new Check("lobe covers what is reflected", this::covers),
                new Check("lobe's samples follow its density", this::followsItsDensity));
    }

    private Material material(Values values) {
        return Material.of(subject.name()).withValues(values);
    }

    /** Tries the cases in which the model offers a lobe. */
    private void attempt(List<Values> cases, Plugins plugins, BiConsumer<Values, LobeProbe> trial) {
        List<Values> tried = new ArrayList<>();
        Cases.of(subject)
                .attempt(
                        cases,
                        values -> LobeProbe.of(material(values), plugins).ifPresent(lobe -> {
                            tried.add(values);
                            trial.accept(values, lobe);
                        }));
        if (tried.isEmpty()) {
            throw Verdict.skipped("the model offers no lobe");
        }
    }

    private static void from(double angle, LobeProbe lobe, BiConsumer<Vector3, Distribution> trial) {
        Vector3 view = Albedo.direction(angle, 25);
        Distribution distribution = new Distribution(
                (first, second) -> lobe.sample(Albedo.NORMAL, view, first, second),
                light -> lobe.density(Albedo.NORMAL, light, view),
                Math.PI / 2);
        try {
            trial.accept(view, distribution);
        } catch (Verdict verdict) {
            throw Verdict.failed("for N=[0, 0, 1] V=" + Words.of(view), verdict);
        }
    }

    private void covers() {
        Plugins plugins = subject.plugins();
        attempt(Cases.of(subject).all(), plugins, (values, lobe) -> {
            ModelProbe model = ModelProbe.of(material(values), plugins);
            ALL_ANGLES.forEach(angle -> from(angle, lobe, (view, distribution) -> covers(model, view, distribution)));
        });
    }

    private static void covers(ModelProbe model, Vector3 view, Distribution distribution) {
        List<Vector3> lights = new ArrayList<>(List.of(view, new Vector3(-view.x(), -view.y(), view.z())));
        for (int i = 0; i < LATTICE; i++) {
            lights.add(Albedo.direction(90 * Math.sqrt((i + 0.5) / LATTICE), 137.508 * i));
        }
        lights.addAll(distribution.extremes());
        for (Vector3 light : lights) {
            if (light.z() > Range.SLACK && distribution.at(light) <= 0) {
                Color value = model.reflect(Albedo.NORMAL, light, view);
                Verdict.require(
                        Words.channels(value).allMatch(channel -> channel <= Range.SLACK),
                        () -> "the density is 0 where reflect gives " + Words.of(value) + ", at L=" + Words.of(light));
            }
        }
    }

    private void followsItsDensity() {
        Cases cases = Cases.of(subject);
        List<Values> usual = cases.few();
        List<Values> all = cases.all();
        List<Values> chosen = Stream.concat(
                        usual.stream(),
                        IntStream.range(0, EXTREMES).mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * EXTREMES))))
                .distinct()
                .toList();
        attempt(chosen, subject.plugins(), (values, lobe) -> {
            int index = chosen.indexOf(values);
            boolean fromAll = index == 0 || index == usual.size() - 1;
            for (double angle : fromAll ? ANGLES : List.of(ANGLES.get(index % ANGLES.size()))) {
                from(angle, lobe, (view, distribution) -> ChiSquare.require(distribution));
            }
        });
    }
}
