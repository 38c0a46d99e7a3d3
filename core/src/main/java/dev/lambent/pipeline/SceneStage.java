package dev.lambent.pipeline;

import dev.lambent.scene.Scene;
import dev.lambent.step.SceneStep;
import dev.lambent.step.StepContext;
import org.apiguardian.api.API;

/** Finishes a scene. The standard one runs the scene steps. */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface SceneStage {
    /** Returns a scene after one phase. It is asked for each phase in turn. */
    Scene apply(Scene scene, SceneStep.Phase phase, StepContext context);
}
