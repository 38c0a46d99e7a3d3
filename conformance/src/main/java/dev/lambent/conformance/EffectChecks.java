package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Origin;
import dev.lambent.scene.Background;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The checks of an effect on the picture. */
record EffectChecks(Subject subject) {
    private static final Settings SMALL =
            Specimens.SETTINGS.with("size", "12x9").with(RenderSettings.FLOAT_PIXELS.name(), "true");

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(new Check("finite", this::finite)));
        checks.addAll(Agreement.checks(
                subject, values -> scene(values, 4).background(Background.parse("#406080", Origin.NONE))));
        return checks;
    }

    /** The sphere gives it an edge, a step in depth and a highlight to work on. */
    private Scene.Builder scene(Values values, double intensity) {
        return Specimens.withBall()
                .add(Light.of("point").with("position", 1, 1, 1).with("intensity", intensity))
                .effects(List.of(Effect.of(subject.name()).withValues(values)));
    }

    private void finite() {
        try (Renderer renderer = subject.rendererOn(new ReferenceDevice())) {
            Cases.of(subject).attemptAll(values -> {
                check(renderer, scene(values, 1e4).background(Background.TRANSPARENT), "a very bright picture");
                check(
                        renderer,
                        scene(values, 0).lights(List.of()).background(Background.parse("#000000", Origin.NONE)),
                        "a black picture");
            });
        }
    }

    private static void check(Renderer renderer, Scene.Builder scene, String kind) {
        float[] rgba = renderer.render(scene.build(), SMALL).image().floats();
        for (int at = 0; at < rgba.length; at += 4) {
            float[] pixel = Arrays.copyOfRange(rgba, at, at + 4);
            Verdict.require(Range.FINITE.holds(pixel), () -> "a pixel of " + kind + " becomes " + Words.of(pixel));
        }
    }
}
