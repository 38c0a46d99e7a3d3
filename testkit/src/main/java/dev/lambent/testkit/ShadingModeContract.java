package dev.lambent.testkit;

import dev.lambent.surface.ShadingMode;

/**
 * A shading mode is finite and non-negative over its ranges, lit or not, and looks the same on each backend.
 */
public abstract class ShadingModeContract extends PluginContract<ShadingMode> {
    /** Creates the contract. */
    protected ShadingModeContract() {}
}
