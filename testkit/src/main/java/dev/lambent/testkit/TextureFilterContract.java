package dev.lambent.testkit;

import dev.lambent.texture.TextureFilter;
import org.apiguardian.api.API;

/**
 * A filter keeps a plain colour over any footprint, reads the right place, and looks the same on each backend.
 */
@API(status = API.Status.STABLE)
public abstract class TextureFilterContract extends PluginContract<TextureFilter> {
    /** Creates the contract. */
    protected TextureFilterContract() {}
}
