package dev.lambent.texturing.filter;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;

/** Up to 16 trilinear reads along the footprint's length, as graphics cards take them. It stays sharp at grazing angles. */
public final class AnisotropicFilter implements TextureFilter {
    /** A bilinear read of a mip level blurs about 1.7 times as widely as its texels, so a finer level is taken. */
    private static final double TEXEL_PER_WIDTH = 0.6;

    @Override
    public String name() {
        return "anisotropic";
    }

    @Override
    public String description() {
        return "Up to 16 trilinear reads along the footprint";
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        Ellipse ellipse = Ellipse.of(texture, footprint);
        Scalar texel = ellipse.width()
                .mul(TEXEL_PER_WIDTH)
                .max(ellipse.length().div(Ellipse.MOST_ANISOTROPY))
                .max(1);
        Scalar taps = ellipse.length().div(texel).add(0.75).floor().clamp(1, Ellipse.MOST_ANISOTROPY);
        Vec2 step = ellipse.axis().mul(ellipse.length().div(taps)).div(texture.size());
        Vec2 first = footprint.center().sub(step.mul(taps.sub(1).mul(0.5)));
        Scalar level = texel.log2();
        Vec4 sum = Loop.sum(
                taps, Ellipse.MOST_ANISOTROPY, Vec4.ZERO, tap -> texture.interpolate(first.add(step.mul(tap)), level));
        return texture.hintAnisotropic(sum.div(taps), footprint.center(), footprint.dx(), footprint.dy());
    }
}
