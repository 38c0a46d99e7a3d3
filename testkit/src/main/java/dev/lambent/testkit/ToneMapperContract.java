package dev.lambent.testkit;

import dev.lambent.display.ToneMapper;

/**
 * A tone mapper is finite, keeps black, never darkens a grey as it grows, and looks the same on each backend.
 */
public abstract class ToneMapperContract extends PluginContract<ToneMapper> {
    /** Creates the contract. */
    protected ToneMapperContract() {}
}
