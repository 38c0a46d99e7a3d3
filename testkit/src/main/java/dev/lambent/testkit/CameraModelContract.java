package dev.lambent.testkit;

import dev.lambent.camera.CameraModel;
import org.apiguardian.api.API;

/** A camera's rays are finite, and each backend that can follow them shows the same. */
@API(status = API.Status.STABLE)
public abstract class CameraModelContract extends PluginContract<CameraModel> {
    /** Creates the contract. */
    protected CameraModelContract() {}
}
