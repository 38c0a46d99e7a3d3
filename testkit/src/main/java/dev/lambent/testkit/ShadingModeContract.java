package dev.lambent.testkit;

import dev.lambent.surface.ShadingMode;
import org.apiguardian.api.API;

/**
 * A shading mode is finite and non-negative over its ranges, lit or not, and looks the same on each backend.
 */
@API(status = API.Status.STABLE)
public abstract class ShadingModeContract extends PluginContract<ShadingMode> {
    /** Creates the contract. */
    protected ShadingModeContract() {}
}
