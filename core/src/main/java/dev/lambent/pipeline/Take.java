package dev.lambent.pipeline;

import dev.lambent.backend.Job;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One camera set-up and one floor for all the poses of a scene, found by looking at each pose in turn. */
public final class Take {
    private final Upright upright;
    private final Settings settings;
    private final IntFunction<Scene> poses;
    private final int count;
    private final Pipeline pipeline;
    private final boolean ownCamera;
    private final Camera first;
    private Bounds extent = Bounds.EMPTY;
    private @Nullable Framing framing;

    /**
     * Looks at all poses.
     *
     * @param turns whether the camera will go round them
     */
    public Take(
            IntFunction<Scene> poses,
            int count,
            boolean turns,
            Settings settings,
            Plugins plugins,
            Diagnostics diagnostics,
            Monitor monitor) {
        this.poses = poses;
        this.count = count;
        this.settings = settings;
        upright = new Upright(plugins);
        Scene opening = upright.turn(poses.apply(0), settings);
        ownCamera = Framing.keepsCamera(opening, settings);
        // The axis of a turn must be known before anything is measured from it.
        boolean twice = turns && !ownCamera;
        survey(twice ? monitor.part(0, 0.5) : monitor, scene -> {
            extent = extent.union(scene.bounds());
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
        first = framing != null ? framing.around(extent) : opening.camera().orElseThrow();
        pipeline = new Pipeline(plugins, diagnostics, count > 1 ? extent : Bounds.EMPTY);
    }

    private void survey(Monitor monitor, Consumer<Scene> look) {
        for (int pose = 0; pose < count; pose++) {
            if (monitor.isCancelled()) {
                throw new CancellationException("the render was cancelled");
            }
            Scene scene = upright.turn(poses.apply(pose), settings);
            if (!scene.bounds().isEmpty()) {
                look.accept(scene);
            }
            monitor.progress((pose + 1.0) / count);
        }
    }

    private void frame(Scene scene, boolean turns) {
        if (framing == null) {
            framing = new Framing(settings, extent.center(), turns);
        }
        framing.include(scene);
    }

    /**
     * Returns the job of one frame.
     *
     * @param degrees how far the camera has gone round
     * @param extra settings that leave the camera alone
     */
    public Job job(int pose, double degrees, Settings extra, Monitor monitor) {
        Scene scene = upright.turn(poses.apply(pose), settings);
        Scene.Builder shot =
                scene.toBuilder().camera(camera(scene, degrees)).viewpoint(Viewpoint.after(scene, settings));
        Settings all = settings.overriddenBy(extra);
        if (scene.bounds().isEmpty()) {
            // A clip may hide everything for a while. A box without area leaves the background to be drawn as ever.
            Vector3 needle = new Vector3(0, extent.max().y() - extent.center().y(), 0);
            shot.objects(List.of(SceneObject.of(Shapes.box(), Material.DEFAULT)
                    .transformed(Matrix4.scaling(needle).then(Matrix4.translation(extent.center())))));
            all = all.without(RenderSettings.DRAW.name());
        }
        return pipeline.job(shot.build(), all, monitor);
    }

    private Camera camera(Scene scene, double degrees) {
        if (ownCamera) {
            return steady(scene.camera().orElse(first)).orbited(degrees);
        }
        Matrix4 turn = Matrix4.translation(extent.center().mul(-1))
                .then(Matrix4.rotation(new Vector3(0, degrees, 0)))
                .then(Matrix4.translation(extent.center()));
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
