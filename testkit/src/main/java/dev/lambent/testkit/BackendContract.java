package dev.lambent.testkit;

import dev.lambent.backend.Backend;
import org.apiguardian.api.API;

/**
 * A backend draws small scenes as formulas and the evaluator say, repeats itself, reports progress and can be cancelled.
 * It runs chains of image passes and, if it rasterises, draws several targets and resolves their samples.
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class BackendContract extends PluginContract<Backend> {
    /** Creates the contract. */
    protected BackendContract() {}
}
