package dev.lambent.lighting.lobe;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Lobe;

/** Keeps near the horizon: the density falls as 1 / (N·L + width)². */
public record HorizonLobe(Vec3 normal, Scalar width) implements Lobe {
    @Override
    public Vec3 sample(Vec2 random) {
        Scalar cosine = random.x().mul(width).div(random.x().oneMinus().add(width));
        return Polar.direction(normal, cosine, cosine.square().oneMinus().max(0).sqrt(), random.y());
    }

    @Override
    public Scalar density(Vec3 toLight) {
        Scalar cosine = normal.dot(toLight);
        Scalar density = width.mul(width.add(1)).div(cosine.add(width).square().mul(2 * Math.PI));
        return cosine.greaterThan(0).select(density, Scalar.ZERO);
    }
}
