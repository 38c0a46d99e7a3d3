package dev.lambent.lighting.lobe;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Lobe;

/** Follows a power of the cosine to a unit axis. With an exponent of 0 it covers a hemisphere evenly. */
public record PowerLobe(Vec3 axis, Scalar exponent) implements Lobe {
    @Override
    public Vec3 sample(Vec2 random) {
        Scalar decay = Polar.exponential(random.x()).div(exponent.add(1));
        Scalar cosine = decay.negate().exp();
        // 1 - cos² has no digits left in a narrow lobe; its series does.
        Scalar series = decay.mul(2).mul(decay.mul(decay.mul(-2.0 / 3).add(1)).oneMinus());
        Scalar sineSquared = decay.lessThan(0.01).select(series, cosine.square().oneMinus());
        return Polar.direction(axis, cosine, sineSquared.sqrt(), random.y());
    }

    @Override
    public Scalar density(Vec3 toLight) {
        Scalar cosine = axis.dot(toLight);
        return cosine.greaterThan(0)
                .select(cosine.min(1).pow(exponent).mul(exponent.add(1).div(2 * Math.PI)), Scalar.ZERO);
    }
}
