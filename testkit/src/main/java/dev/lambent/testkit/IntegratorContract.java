package dev.lambent.testkit;

import dev.lambent.plugin.Plugin;
import org.apiguardian.api.API;

/**
 * An integrator finds light, leaves plain colours alone, and gives one picture whatever the threads and the earlier views.
 * The plugin's type is {@link Plugin}, so that the test kit does not bring the ray tracer to those who write no integrator.
 */
@API(status = API.Status.STABLE)
public abstract class IntegratorContract extends PluginContract<Plugin> {
    /** Creates the contract. */
    protected IntegratorContract() {}
}
