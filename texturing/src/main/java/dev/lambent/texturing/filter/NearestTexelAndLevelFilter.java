package dev.lambent.texturing.filter;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;

/** The nearest texel of the nearest mip level: OpenGL's NEAREST_MIPMAP_NEAREST. */
public final class NearestTexelAndLevelFilter implements TextureFilter {
    @Override
    public String name() {
        return "nearest-mipmap";
    }

    @Override
    public String description() {
        return "The nearest texel of the nearest mip level";
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        return texel(texture, footprint, footprint.mipLevel(texture).add(0.5).floor());
    }

    static Vec4 texel(Sampler texture, Footprint footprint, Scalar level) {
        return texture.texel(footprint.center().mul(texture.size(level)), level);
    }
}
