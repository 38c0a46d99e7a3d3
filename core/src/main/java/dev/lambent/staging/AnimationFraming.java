package dev.lambent.staging;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One camera set-up and one floor for all the poses of a scene, found by looking at each pose in turn. */
public final class AnimationFraming {
    private final StepContext context;
    private final Settings settings;
    private final IntFunction<Scene> poses;
    private final int count;
    private final boolean ownCamera;
    private final Camera first;
    private Bounds extent = Bounds.EMPTY;
    private Bounds framed = Bounds.EMPTY;
    private @Nullable Framing framing;

    /** One factor for the lamps of all poses, so that the picture does not flicker. */
    private double gain = 1;

    /**
     * Looks at all poses.
     *
     * @param poses gives each after the steps that move objects
     * @param turns whether the camera will go round them
     */
    public AnimationFraming(IntFunction<Scene> poses, int count, boolean turns, StepContext context, Monitor monitor) {
        this.poses = poses;
        this.count = count;
        this.context = context;
        settings = context.settings();
        Scene opening = poses.apply(0);
        ownCamera = Framing.keepsCamera(opening, settings);
        // The axis of a turn must be known before anything is measured from it.
        boolean twice = turns && !ownCamera;
        survey(twice ? monitor.part(0, 0.5) : monitor, scene -> {
            extent = extent.union(scene.bounds());
            framed = framed.union(Framing.subject(scene, settings).bounds());
            gain = Math.min(gain, Metering.gain(scene, context));
            if (!turns && !ownCamera) {
                frame(scene, false);
            }
        });
        if (extent.isEmpty()) {
            throw opening.origin().error("there is nothing to draw");
        }
        if (twice) {
            survey(monitor.part(0.5, 1), scene -> frame(scene, true));
        }
        first = framing != null ? framing.around(framed) : opening.camera().orElseThrow();
    }

    private void survey(Monitor monitor, Consumer<Scene> look) {
        for (int pose = 0; pose < count; pose++) {
            monitor.check();
            Scene scene = poses.apply(pose);
            if (!scene.bounds().isEmpty()) {
                look.accept(scene);
            }
            monitor.progress((pose + 1.0) / count);
        }
    }

    private void frame(Scene scene, boolean turns) {
        Scene subject = Framing.subject(scene, settings);
        if (framing == null) {
            framing = new Framing(ShowingSide.of(subject.objects(), settings), FieldOfView.of(context), pivot(), turns);
        }
        framing.include(subject);
    }

    private Vector3 pivot() {
        return Viewpoint.point(RenderSettings.TARGET, settings).orElse(framed.center());
    }

    /** Returns the box that holds all poses, or an empty one if there is only one. */
    public Bounds extent() {
        return count > 1 ? extent : Bounds.EMPTY;
    }

    /** Returns one pose with its camera, which has gone round by some degrees. */
    public Scene scene(int pose, double degrees) {
        Scene scene = poses.apply(pose);
        return Metering.dimmed(scene, gain).toBuilder()
                .camera(camera(scene, degrees))
                .viewpoint(Viewpoint.after(scene, settings))
                .build();
    }

    private Camera camera(Scene scene, double degrees) {
        if (ownCamera) {
            return steady(scene.camera().orElse(first)).orbited(degrees);
        }
        Matrix4 turn = Matrix4.translation(pivot().mul(-1))
                .then(Matrix4.rotation(new Vector3(0, degrees, 0)))
                .then(Matrix4.translation(pivot()));
        return first.moved(turn.point(first.position()), turn.point(first.target()))
                .withUp(turn.direction(first.up()));
    }

    /** A reader may put the target as deep as the middle of each pose, which would shake the turn and the focus. */
    private Camera steady(Camera camera) {
        double distance = first.target().sub(first.position()).length();
        Vector3 sight = camera.target().sub(camera.position());
        return sight.length() == distance
                ? camera
                : camera.moved(
                        camera.position(),
                        camera.position().add(sight.normalize().mul(distance)));
    }
}
