package dev.lambent.testkit;

import dev.lambent.display.FogModel;
import org.apiguardian.api.API;

/**
 * A fog stays within 0 to 1, never thins with distance, and looks the same on each backend.
 */
@API(status = API.Status.STABLE)
public abstract class FogModelContract extends PluginContract<FogModel> {
    /** Creates the contract. */
    protected FogModelContract() {}
}
