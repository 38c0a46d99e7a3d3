package dev.lambent.texturing.filter;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;

/** Bilinear in the one mip level nearest to the footprint's longer side. Half the work of trilinear, with visible steps. */
public final class NearestLevelFilter implements TextureFilter {
    @Override
    public String name() {
        return "bilinear-mipmap";
    }

    @Override
    public String description() {
        return "Bilinear in the nearest mip level";
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        return texture.interpolate(
                footprint.center(), footprint.mipLevel(texture).add(0.5).floor());
    }
}
