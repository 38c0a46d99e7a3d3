package dev.lambent.texturing.filter;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Tuple;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.TextureFilter;
import java.util.function.Function;

/**
 * Greene and Heckbert's elliptical weighted average (1986): every texel under the pixel's ellipse, weighted by a
 * Gaussian, in the mip level where the ellipse is a few texels wide. It is the calmest filter, and the slowest.
 */
public final class EwaFilter implements TextureFilter {
    /** The standard deviation of the pixel's Gaussian, in pixels; a box has 0.29. */
    private static final double PIXEL_SIGMA = 0.33;

    /** That of the Gaussian which rebuilds the picture between texels, in texels. */
    private static final double TEXEL_SIGMA = 0.4;

    /** The ellipse ends at this many standard deviations. */
    private static final double REACH = 2.5;

    /** A level is at least this fine across the ellipse, in texels, and at most twice that. */
    private static final double TEXELS_ACROSS = 1.5;

    private static final int MOST_TEXELS_ACROSS =
            (int) (2 * REACH * PIXEL_SIGMA * 2 * TEXELS_ACROSS * Ellipse.MOST_ANISOTROPY) + 4;

    @Override
    public String name() {
        return "ewa";
    }

    @Override
    public String description() {
        return "Elliptical weighted average";
    }

    @Override
    public Vec4 sample(Sampler texture, Footprint footprint) {
        Ellipse ellipse = Ellipse.of(texture, footprint);
        // Past the last level, one texel is all that there is to read.
        Scalar length = ellipse.length().min(texture.size().reduce(Scalar::max).mul(2));
        Scalar width = ellipse.width().max(length.div(Ellipse.MOST_ANISOTROPY)).min(length);
        Scalar level = width.div(TEXELS_ACROSS)
                .log2()
                .floor()
                .max(0)
                .min(texture.levels().sub(1));
        Vec2 toLevel = texture.size(level)
                .div(texture.size())
                .map(ratio -> ratio.min(level.negate().exp2()))
                .mul(PIXEL_SIGMA);
        Vec2 along = ellipse.axis().mul(length).mul(toLevel);
        Vec2 across = Vec2.of(ellipse.axis().y().negate(), ellipse.axis().x())
                .mul(width)
                .mul(toLevel);
        Vec2 variance = along.mul(along).add(across.mul(across)).add(TEXEL_SIGMA * TEXEL_SIGMA);
        Scalar covariance = along.reduce(Scalar::mul).add(across.reduce(Scalar::mul));
        Vec4 average = average(texture, level, footprint.center().mul(texture.size(level)), variance, covariance);
        // Under magnification a Gaussian shows the texels as blobs.
        return texture.interpolate(footprint.center(), Scalar.ZERO)
                .mix(average, length.sub(0.75).mul(2).saturate());
    }

    /** Walks the rows of the ellipse; within a row, the Gaussian is one in x alone about a centre that slides with y. */
    private static Vec4 average(Sampler texture, Scalar level, Vec2 center, Vec2 variance, Scalar covariance) {
        Scalar slide = covariance.div(variance.y());
        Scalar rowVariance = variance.x().sub(covariance.mul(slide)).max(TEXEL_SIGMA * TEXEL_SIGMA);
        Tuple none = Tuple.of(Vec4.ZERO, Scalar.ZERO);
        Tuple sums = overSpan(center.y(), variance.y().sqrt().mul(REACH), none, y -> {
            Scalar dy = y.sub(center.y());
            Scalar used = dy.square().div(variance.y());
            Scalar middle = center.x().add(slide.mul(dy));
            return overSpan(
                    middle,
                    Scalar.of(REACH * REACH).sub(used).max(0).mul(rowVariance).sqrt(),
                    none,
                    x -> {
                        Scalar weight = x.sub(middle)
                                .square()
                                .div(rowVariance)
                                .add(used)
                                .mul(-0.5)
                                .exp()
                                .sub(StrictMath.exp(-REACH * REACH / 2))
                                .max(0);
                        return Tuple.of(texture.texel(Vec2.of(x, y), level).mul(weight), weight);
                    });
        });
        return Vec4.of(Vec3.generate(sums::get), sums.get(3)).div(sums.get(4).max(1e-9));
    }

    /** Sums a term over the texel centres within some distance of a point on one axis. */
    private static Tuple overSpan(Scalar middle, Scalar reach, Tuple start, Function<Scalar, Tuple> term) {
        Scalar first = middle.sub(reach).add(0.5).floor().add(0.5);
        return Loop.sum(middle.add(reach).sub(first), MOST_TEXELS_ACROSS, start, index -> term.apply(first.add(index)));
    }
}
