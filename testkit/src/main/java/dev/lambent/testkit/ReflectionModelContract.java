package dev.lambent.testkit;

import dev.lambent.surface.ReflectionModel;
import org.apiguardian.api.API;

/**
 * A reflection model is finite and non-negative over its ranges and at grazing angles, and looks the same on each backend. One that claims to be physical is also reciprocal, and has an albedo of at most 1.01. If it offers a lobe, that covers all that is reflected, and its samples follow its density by a chi-square test.
 */
@API(status = API.Status.STABLE)
public abstract class ReflectionModelContract extends PluginContract<ReflectionModel> {
    /** Creates the contract. */
    protected ReflectionModelContract() {}
}
