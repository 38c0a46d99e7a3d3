package dev.lambent.prepare;

import dev.lambent.backend.ShadowFloor;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.occlusion.GroundPatch;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.Optional;

/**
 * A floor under the scene that shows only its shadow.
 *
 * @param strength a factor on the shadow's darkness
 * @param softness a factor on the blur of the contact shadow
 */
public record Ground(double strength, double softness) {
    /** The floor's half-width under lights with shadow maps, in radii of the scene. */
    private static final double REACH = 3;

    /** Returns the ground that some settings ask for. */
    static Optional<Ground> of(Settings settings) {
        return settings.get(RenderSettings.GROUND)
                ? Optional.of(new Ground(
                        settings.get(RenderSettings.GROUND_STRENGTH), settings.get(RenderSettings.GROUND_SOFTNESS)))
                : Optional.empty();
    }

    /** Returns the floor under a stage, for a tracer. */
    public ShadowFloor under(StagedScene staged) {
        GroundPatch patch = patchUnder(staged);
        return new ShadowFloor(
                patch.bounds().center(), REACH * patch.scene().radius(), strength, patch.scene(), patch.rim());
    }

    static GroundPatch patchUnder(StagedScene staged) {
        return new GroundPatch(staged.boxes().stream().reduce(staged.extent(), Bounds::union));
    }

    /** Returns the transform of the built-in plane, which must be wide if lights with shadow maps throw long shadows. */
    static Matrix4 place(GroundPatch patch, boolean wide) {
        Bounds box = patch.bounds();
        Vector3 half = box.max().sub(box.center());
        double reach = REACH * patch.scene().radius();
        return Matrix4.scaling(wide ? new Vector3(reach, reach, reach) : new Vector3(half.x(), half.x(), half.z()))
                .then(Matrix4.translation(box.center()));
    }
}
