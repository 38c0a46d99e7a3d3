package dev.lambent.assembly;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/**
 * What something partly transparent does to the light behind it.
 *
 * @param color the light that it adds
 * @param transmittance the factor on the light from behind
 */
record Layer(Vec3 color, Vec3 transmittance) {
    static final Layer CLEAR = new Layer(Vec3.ZERO, Vec3.ONE);

    static Layer of(Vec3 color, Scalar opacity) {
        return new Layer(color.mul(opacity), Vec3.all(opacity.oneMinus()));
    }

    Layer over(Layer behind) {
        return new Layer(color.add(transmittance.mul(behind.color)), transmittance.mul(behind.transmittance));
    }

    static Layer select(Bool condition, Layer yes, Layer no) {
        return new Layer(condition.select(yes.color, no.color), condition.select(yes.transmittance, no.transmittance));
    }

    /** Returns this layer with some more of the light from behind let through. */
    Layer passing(Vec3 more) {
        return new Layer(color, transmittance.add(more));
    }
}
