package dev.lambent.conformance;

import dev.lambent.diagnostics.Origin;
import dev.lambent.display.ToneMapper;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ToneProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The checks of a tone mapper. */
final class ToneChecks {
    /** In linear light; about 13 of 255. */
    private static final double LIGHTEST_BLACK = 0.004;

    private static final List<Double> LEVELS = DoubleStream.concat(
                    DoubleStream.of(0), DoubleStream.iterate(1e-6, level -> level < 1e6, level -> level * 1.2))
            .boxed()
            .toList();

    private final Subject subject;
    private final ToneMapper mapper;
    private @Nullable Plugins plugins;

    ToneChecks(Subject subject, ToneMapper mapper) {
        this.subject = subject;
        this.mapper = mapper;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("finite", () -> Cases.of(subject).attemptAll(this::finite)),
                new Check("greys rise from black", () -> Cases.of(subject).attemptAll(this::rises))));
        checks.addAll(Agreement.checks(
                subject,
                Specimens.SETTINGS.with("tonemap", subject.name()),
                values -> Specimens.scene(Specimens.MATTE)
                        .add(Light.of("point").with("intensity", 4))
                        .settings(Cases.asSettings("tonemap.", values))));
        return checks;
    }

    private Function<Vector3, float[]> curve(Values values) {
        if (plugins == null) {
            plugins = subject.plugins();
        }
        return ToneProbe.of(plugins.get(ToneMapper.KIND, mapper.name(), Origin.NONE), values, plugins)::map;
    }

    private void finite(Values values) {
        Function<Vector3, float[]> curve = curve(values);
        for (Vector3 hue : List.of(
                new Vector3(1, 1, 1),
                new Vector3(1, 0, 0),
                new Vector3(0, 1, 0),
                new Vector3(0, 0, 1),
                new Vector3(1, 0.5, 0.01))) {
            for (double level : LEVELS) {
                float[] shown = curve.apply(hue.mul(level));
                Verdict.require(
                        Range.FINITE.holds(shown), () -> Words.of(hue.mul(level)) + " becomes " + Words.of(shown));
            }
        }
    }

    private void rises(Values values) {
        Function<Vector3, float[]> curve = curve(values);
        List<Double> greys = LEVELS.stream()
                .map(level -> Words.channels(curve.apply(new Vector3(level, level, level)))
                        .map(channel -> Math.max(0, Math.min(1, channel)))
                        .average()
                        .orElseThrow())
                .toList();
        // A parameter may lift black or darken everything on purpose.
        boolean usual = values.equals(Cases.of(subject).base());
        Verdict.require(!usual || greys.get(0) <= LIGHTEST_BLACK, () -> "black becomes " + Words.of(greys.get(0)));
        for (int i = 1; i < greys.size(); i++) {
            if (greys.get(i) < greys.get(i - 1) - Range.SLACK) {
                throw Verdict.failed("the grey " + Words.of(LEVELS.get(i)) + " comes out darker than "
                        + Words.of(LEVELS.get(i - 1)));
            }
        }
        Verdict.require(!usual || Collections.max(greys) > LIGHTEST_BLACK, () -> "every grey becomes black");
    }
}
