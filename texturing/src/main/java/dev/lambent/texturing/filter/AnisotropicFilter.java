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

    /** The widest step between reads, in texels of their level. */
    private static final double STEP = 1.15;

    /** The share of the way between two levels over which both are read. */
    private static final double TRANSITION = 0.7;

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
        Scalar level = withPlateaus(ellipse.width()
                .mul(TEXEL_PER_WIDTH)
                .max(ellipse.length().mul(1 / (STEP * Ellipse.MOST_ANISOTROPY)))
                .max(1)
                .log2());
        Scalar texel = level.exp2();
        // Variances add, and n reads a step apart add that of a box whose squared width is n² - 1 steps. A round
        // footprint takes one.
        Scalar lacking = ellipse.length().div(texel).square().sub(1).max(0);
        Scalar taps =
                lacking.mul(1 / (STEP * STEP)).add(1).sqrt().add(0.75).floor().clamp(1, Ellipse.MOST_ANISOTROPY);
        Vec2 step = ellipse.axis()
                .mul(lacking.div(taps.square().sub(1).max(1)).sqrt().mul(texel))
                .div(texture.size());
        Vec2 first = footprint.center().sub(step.mul(taps.sub(1).mul(0.5)));

        Vec4 sum = Loop.sum(
                taps, Ellipse.MOST_ANISOTROPY, Vec4.ZERO, tap -> texture.interpolate(first.add(step.mul(tap)), level));
        return texture.hintAnisotropic(sum.div(taps), footprint.center(), footprint.dx(), footprint.dy());
    }

    /** A whole level needs half the texels, and the number of reads makes up for its being finer or coarser. */
    private static Scalar withPlateaus(Scalar level) {
        Scalar finer = level.floor();
        return finer.add(level.sub(finer).sub(0.5).mul(1 / TRANSITION).add(0.5).saturate());
    }
}
