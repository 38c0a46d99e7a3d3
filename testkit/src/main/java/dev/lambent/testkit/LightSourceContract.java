package dev.lambent.testkit;

import dev.lambent.light.LightSource;
import org.apiguardian.api.API;

/**
 * A light is finite and non-negative over its ranges, lights a matte surface but not a black one, and looks the same on each backend. The samples of an extended light follow their density by a chi-square test, and add up to what it illuminates.
 */
@API(status = API.Status.STABLE)
public abstract class LightSourceContract extends PluginContract<LightSource> {
    /** Creates the contract. */
    protected LightSourceContract() {}
}
