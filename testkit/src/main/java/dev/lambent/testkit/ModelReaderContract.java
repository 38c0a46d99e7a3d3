package dev.lambent.testkit;

import dev.lambent.io.ModelReader;
import org.apiguardian.api.API;

/**
 * A model reader refuses junk with an error that names the file. Given a {@linkplain dev.lambent.conformance.Conformance#withFile sample}, it reads it and survives damaged copies.
 */
@API(status = API.Status.STABLE)
public abstract class ModelReaderContract extends PluginContract<ModelReader> {
    /** Creates the contract. */
    protected ModelReaderContract() {}
}
