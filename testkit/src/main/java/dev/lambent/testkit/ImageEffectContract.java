package dev.lambent.testkit;

import dev.lambent.effect.ImageEffect;

/** An effect is finite on black and on very bright pictures, and looks the same on each backend. */
public abstract class ImageEffectContract extends PluginContract<ImageEffect> {
    /** Creates the contract. */
    protected ImageEffectContract() {}
}
