package dev.lambent.texturing.filter;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;

/** A blend of the nearest texels of two mip levels: OpenGL's NEAREST_MIPMAP_LINEAR. Blocky up close, calm far away. */
public final class NearestTexelTwoLevelsFilter implements TextureFilter {
    @Override
    public String name() {
        return "nearest-mipmap-linear";
    }

    @Override
    public String description() {
        return "The nearest texels of two mip levels";
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        Scalar level = footprint.mipLevel(texture).max(0);
        return NearestTexelAndLevelFilter.texel(texture, footprint, level.floor())
                .mix(
                        NearestTexelAndLevelFilter.texel(
                                texture, footprint, level.floor().add(1)),
                        level.fract());
    }
}
