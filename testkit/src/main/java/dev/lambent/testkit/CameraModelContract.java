package dev.lambent.testkit;

import dev.lambent.camera.CameraModel;

/** A camera's rays are finite, and each backend that can follow them shows the same. */
public abstract class CameraModelContract extends PluginContract<CameraModel> {
    /** Creates the contract. */
    protected CameraModelContract() {}
}
