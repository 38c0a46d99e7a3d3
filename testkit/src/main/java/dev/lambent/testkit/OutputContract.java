package dev.lambent.testkit;

import dev.lambent.output.Output;
import org.apiguardian.api.API;

/** An output's values suit its encoding, and are the same on each backend. */
@API(status = API.Status.STABLE)
public abstract class OutputContract extends PluginContract<Output> {
    /** Creates the contract. */
    protected OutputContract() {}
}
