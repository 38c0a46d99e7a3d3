package dev.lambent.testkit;

import dev.lambent.surface.SurfaceEffect;

/** An effect changes a material that sets its first parameter, and looks the same on each backend. */
public abstract class SurfaceEffectContract extends PluginContract<SurfaceEffect> {
    /** Creates the contract. */
    protected SurfaceEffectContract() {}
}
