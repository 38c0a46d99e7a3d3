package dev.lambent.testkit;

import dev.lambent.backend.Backend;

/**
 * A backend draws small scenes as formulas and the evaluator say, repeats itself, reports progress and can be cancelled.
 * It runs chains of image passes and, if it rasterises, draws several targets and resolves their samples.
 */
public abstract class BackendContract extends PluginContract<Backend> {
    /** Creates the contract. */
    protected BackendContract() {}
}
