package dev.lambent.testkit;

import dev.lambent.surface.SurfaceEffect;
import org.apiguardian.api.API;

/** An effect changes a material that sets its first parameter, and looks the same on each backend. */
@API(status = API.Status.STABLE)
public abstract class SurfaceEffectContract extends PluginContract<SurfaceEffect> {
    /** Creates the contract. */
    protected SurfaceEffectContract() {}
}
