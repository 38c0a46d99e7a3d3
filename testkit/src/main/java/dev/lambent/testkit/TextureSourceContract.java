package dev.lambent.testkit;

import dev.lambent.texture.TextureSource;
import org.apiguardian.api.API;

/**
 * A texture is finite and non-negative over its ranges and any footprint, has alpha up to 1, and looks the same on each backend.
 */
@API(status = API.Status.STABLE)
public abstract class TextureSourceContract extends PluginContract<TextureSource> {
    /** Creates the contract. */
    protected TextureSourceContract() {}
}
