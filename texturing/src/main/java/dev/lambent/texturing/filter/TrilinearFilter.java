package dev.lambent.texturing.filter;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;

/** Williams (1983): blends the two mip levels nearest to the footprint's longer side. It blurs at grazing angles. */
public final class TrilinearFilter implements TextureFilter {
    @Override
    public String name() {
        return "trilinear";
    }

    @Override
    public String description() {
        return "Bilinear in two mip levels";
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        return texture.interpolate(footprint.center(), footprint.mipLevel(texture));
    }
}
