package dev.lambent.lighting.lobe;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/** Directions about an axis. */
final class Polar {
    private Polar() {}

    /** Returns the unit vector at an angle from a unit axis, and a share of a full turn around it. */
    static Vec3 direction(Vec3 axis, Scalar cosine, Scalar sine, Scalar turn) {
        Scalar angle = turn.mul(2 * Math.PI);
        Vec3 tangent = axis.perpendicular();
        return tangent.mul(sine.mul(angle.cos()))
                .add(axis.cross(tangent).mul(sine.mul(angle.sin())))
                .add(axis.mul(cosine))
                .normalize();
    }

    /** Returns -ln(1 - u), which is exponentially distributed if u is even from 0 to 1. */
    static Scalar exponential(Scalar random) {
        return random.oneMinus().max(0x1p-25).log().negate().max(0);
    }
}
