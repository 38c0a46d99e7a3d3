package dev.lambent.testkit;

import dev.lambent.display.ToneMapper;
import org.apiguardian.api.API;

/**
 * A tone mapper is finite, keeps black, never darkens a grey as it grows, and looks the same on each backend.
 */
@API(status = API.Status.STABLE)
public abstract class ToneMapperContract extends PluginContract<ToneMapper> {
    /** Creates the contract. */
    protected ToneMapperContract() {}
}
