package dev.lambent.testkit;

import dev.lambent.io.ImageWriter;

/**
 * An image writer takes every pixel format, repeats its bytes, leaves the stream open, and reads back as the same picture.
 */
public abstract class ImageWriterContract extends PluginContract<ImageWriter> {
    /** Creates the contract. */
    protected ImageWriterContract() {}
}
