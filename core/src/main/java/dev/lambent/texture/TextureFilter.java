package dev.lambent.texture;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import org.apiguardian.api.API;

/** Estimates an image's mean colour over the area that a pixel covers. */
@API(status = API.Status.STABLE)
public interface TextureFilter extends Plugin {
    /** The kind of these plugins. */
    Kind<TextureFilter> KIND = Kind.of("texture filter", TextureFilter.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the linear colour and alpha. */
    Vec4 sample(Sampler texture, Footprint footprint);

    /** Returns the same for a filter that has {@link #parameters()}, which a map sets beside its {@code filter}. */
    default Vec4 sample(Arguments map, Sampler texture, Footprint footprint) {
        return sample(texture, footprint);
    }

    /** Returns whether the filter reads any level but 0. If not, none is built. */
    default boolean usesMipmaps() {
        return true;
    }
}
