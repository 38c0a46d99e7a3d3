package dev.lambent.testkit;

import dev.lambent.output.Output;

/** An output's values suit its encoding, and are the same on each backend. */
public abstract class OutputContract extends PluginContract<Output> {
    /** Creates the contract. */
    protected OutputContract() {}
}
