package dev.lambent.testkit;

import dev.lambent.io.ImageReader;
import org.apiguardian.api.API;

/**
 * An image reader refuses junk with an error that names the file. Given a {@linkplain dev.lambent.conformance.Conformance#withFile sample}, or a writer of its format, it reads that and survives damaged copies.
 */
@API(status = API.Status.STABLE)
public abstract class ImageReaderContract extends PluginContract<ImageReader> {
    /** Creates the contract. */
    protected ImageReaderContract() {}
}
