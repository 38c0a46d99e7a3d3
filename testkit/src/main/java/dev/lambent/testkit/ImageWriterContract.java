package dev.lambent.testkit;

import dev.lambent.io.ImageWriter;
import org.apiguardian.api.API;

/**
 * An image writer takes every pixel format, repeats its bytes, leaves the stream open, and reads back as the same picture.
 */
@API(status = API.Status.STABLE)
public abstract class ImageWriterContract extends PluginContract<ImageWriter> {
    /** Creates the contract. */
    protected ImageWriterContract() {}
}
