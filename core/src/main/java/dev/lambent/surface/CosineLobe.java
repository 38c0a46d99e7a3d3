package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;

/** Lifts an even point of the unit disc onto the hemisphere (Malley 1988). */
record CosineLobe(Vec3 normal) implements Lobe {
    @Override
    public Vec3 sample(Vec2 random) {
        Scalar radius = random.x().sqrt();
        Scalar angle = random.y().mul(2 * Math.PI);
        Vec3 tangent = normal.perpendicular();
        return tangent.mul(radius.mul(angle.cos()))
                .add(normal.cross(tangent).mul(radius.mul(angle.sin())))
                .add(normal.mul(random.x().oneMinus().max(0).sqrt()));
    }

    @Override
    public Scalar density(Vec3 toLight) {
        return normal.dot(toLight).max(0).mul(1 / Math.PI);
    }
}
