package dev.lambent.testkit;

import dev.lambent.step.SceneStep;
import org.apiguardian.api.API;

/** A scene step gives the same scene each time, leaves a completed one as it is, and keeps its meshes from frame to frame. */
@API(status = API.Status.STABLE)
public abstract class SceneStepContract extends PluginContract<SceneStep> {
    /** Creates the contract. */
    protected SceneStepContract() {}
}
