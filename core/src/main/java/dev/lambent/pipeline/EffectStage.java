package dev.lambent.pipeline;

import dev.lambent.effect.Buffers;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.plugin.Arguments;
import org.apiguardian.api.API;

/** Applies effects. The standard one asks the plugin. */
@API(status = API.Status.EXPERIMENTAL)
@FunctionalInterface
public interface EffectStage {
    /** Returns the pixel after one effect. It is asked while programs are assembled, not for each pixel. */
    Pixel apply(ImageEffect effect, Arguments values, Buffers buffers);
}
