package dev.lambent.effect;

import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import org.apiguardian.api.API;

/**
 * Computes a new picture from a frame's buffers, in linear light and before the tone mapper. Like a reflection model it
 * records an expression once, which every backend compiles.
 */
@API(status = API.Status.STABLE)
public interface ImageEffect extends Plugin {
    /** The kind of these plugins. */
    Kind<ImageEffect> KIND = Kind.of("effect", ImageEffect.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the new pixel at {@link Buffers#uv()}. */
    Pixel apply(Arguments effect, Buffers buffers);
}
