package dev.lambent.testkit;

import dev.lambent.texture.TextureFilter;

/**
 * A filter keeps a plain colour over any footprint, reads the right place, and looks the same on each backend.
 */
public abstract class TextureFilterContract extends PluginContract<TextureFilter> {
    /** Creates the contract. */
    protected TextureFilterContract() {}
}
