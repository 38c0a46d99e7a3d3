package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.image.Image;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Values;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;

/** The checks of a shading mode. */
final class ShadingChecks {
    private final Subject subject;

    ShadingChecks(Subject subject) {
        this.subject = subject;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(new Check("finite and non-negative", this::nonNegative)));
        checks.addAll(Agreement.checks(subject, this::scene));
        return checks;
    }

    private Scene.Builder scene(Values values) {
        return Specimens.scene(
                Material.of("lambert").withValues(values).with(CommonParameters.SHADING.name(), subject.name()));
    }

    private void nonNegative() {
        Settings small = Specimens.SETTINGS.with("size", "12x12");
        try (Renderer renderer = subject.rendererOn(new ReferenceDevice())) {
            Cases.of(subject).attemptAll(values -> {
                check(renderer.render(scene(values).build(), small).image(), "a lit surface");
                check(
                        renderer.render(scene(values).lights(List.of()).build(), small)
                                .image(),
                        "a surface in the dark");
            });
        }
    }

    private static void check(Image picture, String what) {
        for (float channel : picture.toLinear().floats()) {
            Verdict.require(Range.NON_NEGATIVE.holds(channel), () -> what + " shows " + Words.of(channel));
        }
    }
}
