package dev.lambent.assembly;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/**
 * What something partly transparent does to the light behind it.
 *
 * @param added the light that it adds
 * @param transmittance the factor on the light from behind
 */
record Layer(Radiance added, Vec3 transmittance) {
    static Layer of(Radiance surface, Scalar opacity) {
        return new Layer(surface.mul(Vec3.all(opacity)), Vec3.all(opacity.oneMinus()));
    }

    Layer over(Layer behind) {
        return new Layer(added.add(behind.added.mul(transmittance)), transmittance.mul(behind.transmittance));
    }

    static Layer select(Bool condition, Layer yes, Layer no) {
        return new Layer(
                Radiance.select(condition, yes.added, no.added), condition.select(yes.transmittance, no.transmittance));
    }

    /** Returns this layer with some more of the light from behind let through. */
    Layer passing(Vec3 more) {
        return new Layer(added, transmittance.add(more));
    }
}
