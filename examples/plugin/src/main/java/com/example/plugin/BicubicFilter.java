package com.example.plugin;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;

/** A cubic B-spline over 4 x 4 texels. It magnifies without the creases of a bilinear filter. */
public final class BicubicFilter implements TextureFilter {
    @Override
    public String name() {
        return "bicubic";
    }

    @Override
    public boolean usesMipmaps() {
        return false;
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        Vec2 point = footprint.center().mul(texture.size()).add(-0.5);
        Vec4 sum = Vec4.ZERO;
        // These loops run once, while the program is assembled.
        for (int y = -1; y <= 2; y++) {
            for (int x = -1; x <= 2; x++) {
                Vec2 texel = point.map(Scalar::floor).add(Vec2.of(x, y));
                Scalar weight = texel.sub(point).map(BicubicFilter::spline).reduce(Scalar::mul);
                sum = sum.add(texture.texel(texel, Scalar.ZERO).mul(weight));
            }
        }
        return sum;
    }

    private static Scalar spline(Scalar offset) {
        Scalar outer = Scalar.of(2).sub(offset.abs());
        Scalar inner = outer.sub(1).max(0);
        return outer.square().mul(outer).sub(inner.square().mul(inner).mul(4)).div(6);
    }
}
