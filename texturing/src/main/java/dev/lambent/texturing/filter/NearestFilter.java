package dev.lambent.texturing.filter;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;

/** Takes the texel under the pixel's centre. It keeps pixel art sharp, and shimmers at a distance. */
public final class NearestFilter implements TextureFilter {
    @Override
    public String name() {
        return "nearest";
    }

    @Override
    public String description() {
        return "The nearest texel";
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        return texture.texel(footprint.center().mul(texture.size()), Scalar.ZERO);
    }

    @Override
    public boolean usesMipmaps() {
        return false;
    }
}
