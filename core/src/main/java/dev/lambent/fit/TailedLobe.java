package dev.lambent.fit;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Lobe;

/**
 * Directions about an axis, with a density that falls as 1 / (q + a)² with the squared chord q. It reaches the whole sphere.
 *
 * @param scale a
 */
record TailedLobe(Vec3 axis, Scalar scale) implements Lobe {
    @Override
    public Vec3 sample(Vec2 random) {
        Scalar share = random.x().mul(4);
        Scalar q = scale.mul(share).div(scale.add(4).sub(share));
        Scalar sine = q.mul(q.mul(-0.25).add(1)).max(0).sqrt();
        Scalar turn = random.y().mul(2 * Math.PI);
        Vec3 first = axis.perpendicular();
        return axis.mul(q.mul(-0.5).add(1))
                .add(first.mul(turn.cos().mul(sine)))
                .add(axis.cross(first).mul(turn.sin().mul(sine)));
    }

    @Override
    public Scalar density(Vec3 toLight) {
        return scale.mul(scale.add(4))
                .div(toLight.sub(axis).lengthSquared().add(scale).square().mul(4 * Math.PI));
    }
}
