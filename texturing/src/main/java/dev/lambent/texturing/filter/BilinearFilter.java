package dev.lambent.texturing.filter;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;

/** Blends the four texels around the pixel's centre. It is smooth up close, and shimmers at a distance. */
public final class BilinearFilter implements TextureFilter {
    @Override
    public String name() {
        return "bilinear";
    }

    @Override
    public String description() {
        return "A blend of four texels";
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        return texture.interpolate(footprint.center(), Scalar.ZERO);
    }

    @Override
    public boolean usesMipmaps() {
        return false;
    }
}
