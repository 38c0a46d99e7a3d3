package dev.lambent.testkit;

import dev.lambent.texture.TextureMapping;
import org.apiguardian.api.API;

/** A mapping shows an image of one colour as that colour, and looks the same on each backend. */
@API(status = API.Status.STABLE)
public abstract class TextureMappingContract extends PluginContract<TextureMapping> {
    /** Creates the contract. */
    protected TextureMappingContract() {}
}
