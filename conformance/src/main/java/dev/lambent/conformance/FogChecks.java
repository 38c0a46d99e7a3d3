package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Values;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;

/** The checks of a fog. White fog over an unlit floor shows the amount itself. */
final class FogChecks {
    private static final int ROWS = 16;

    private final Subject subject;

    FogChecks(Subject subject) {
        this.subject = subject;
    }

    List<Check> all() {
        List<Check> checks =
                new ArrayList<>(List.of(new Check("stays within 0 to 1, and never thins with distance", this::grows)));
        checks.addAll(Agreement.checks(subject, values -> floor(values, 0.3)));
        return checks;
    }

    /** The top edge of the picture is the horizon, and the bottom edge is straight down. */
    private Scene.Builder floor(Values values, double height) {
        Matrix4 size = Matrix4.scaling(new Vector3(50 * height, 1, 50 * height));
        return Scene.builder()
                .camera(Camera.of(new Vector3(0, height, 0), new Vector3(0, 0, -height))
                        .withFov(90))
                .add(SceneObject.of(Shapes.plane(), Specimens.MATTE).transformed(size))
                .lights(List.of())
                .fog(Fog.of(subject.name()).withValues(values).with(CommonParameters.FOG_COLOR.name(), 1));
    }

    private static double distance(int row, double height) {
        double belowHorizon = Math.PI / 4 - StrictMath.atan(1 - (2 * row + 1.0) / ROWS);
        return height / StrictMath.sin(belowHorizon);
    }

    private void grows() {
        Settings column = Specimens.SETTINGS.with("size", "1x" + ROWS);
        try (Renderer renderer = subject.rendererOn(new ReferenceDevice())) {
            Cases.of(subject).attemptAll(values -> {
                double most = 0;
                // A picture spans distances from 1 to 31 heights, so each begins where the last one ends.
                for (double height = 1.0 / 32; height < 1e4; height *= 32) {
                    Image picture = renderer.render(floor(values, height).build(), column)
                            .image();
                    for (int row = ROWS - 1; row >= 0; row--) {
                        double amount = picture.get(0, row, 0);
                        if (!Range.FRACTION.holds(amount) || amount < most - Range.SLACK) {
                            throw Verdict.failed("the amount is " + Words.of(amount) + " at the distance "
                                    + Words.of(distance(row, height)) + ", after " + Words.of(most));
                        }
                        most = Math.max(most, amount);
                    }
                }
            });
        }
    }
}
