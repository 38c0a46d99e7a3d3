package dev.lambent.testkit;

import dev.lambent.texture.TextureMapping;

/** A mapping shows an image of one colour as that colour, and looks the same on each backend. */
public abstract class TextureMappingContract extends PluginContract<TextureMapping> {
    /** Creates the contract. */
    protected TextureMappingContract() {}
}
