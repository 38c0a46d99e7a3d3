package dev.lambent.step;

import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Ordered;
import dev.lambent.scene.Scene;
import org.apiguardian.api.API;

/**
 * Changes a scene before it is drawn, on every backend. Every installed step is asked for every frame, so one that is
 * optional declares a setting and returns the scene itself while that is off.
 */
@API(status = API.Status.STABLE)
public interface SceneStep extends Ordered {
    /** The kind of these plugins. */
    Kind<SceneStep> KIND = Kind.of("scene step", SceneStep.class);

    /** When a step runs. Within a phase, {@link #after()} and {@link #before()} decide. */
    enum Phase {
        /** Objects are added, moved or removed. The step {@code up-axis} turns them upright. */
        GEOMETRY,

        /** The step {@code framing} places the camera, around all that is there by now. */
        CAMERA,

        /** The scene has a camera, and gets its lights and background. */
        LIGHTING,

        /** The step {@code overrides} applies settings such as {@code model} and {@code effect}. */
        OVERRIDES
    }

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns when it runs. */
    default Phase phase() {
        return Phase.GEOMETRY;
    }

    /**
     * Returns the changed scene. What stays the same object from frame to frame is not prepared again, so make meshes
     * through {@link StepContext#derive}.
     */
    Scene apply(Scene scene, StepContext context);

    /**
     * Returns whether it can tell by itself what is left to do in a scene that it has changed before, such as one from {@code
     * Renderer.complete}. Otherwise it is not given such a scene.
     */
    default boolean isRepeatable() {
        return false;
    }
}
