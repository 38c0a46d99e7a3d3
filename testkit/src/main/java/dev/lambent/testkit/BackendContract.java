package dev.lambent.testkit;

import dev.lambent.backend.Backend;

/**
 * A backend draws small scenes as formulas and the evaluator say, repeats itself, reports progress and can be cancelled.
 */
public abstract class BackendContract extends PluginContract<Backend> {
    /** Creates the contract. */
    protected BackendContract() {}
}
