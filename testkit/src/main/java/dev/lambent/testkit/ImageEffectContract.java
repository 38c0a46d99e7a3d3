package dev.lambent.testkit;

import dev.lambent.effect.ImageEffect;
import org.apiguardian.api.API;

/** An effect is finite on black and on very bright pictures, and looks the same on each backend. */
@API(status = API.Status.STABLE)
public abstract class ImageEffectContract extends PluginContract<ImageEffect> {
    /** Creates the contract. */
    protected ImageEffectContract() {}
}
