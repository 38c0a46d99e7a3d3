package dev.lambent.backend.raytrace.transport;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/**
 * A direction sampled from a BSDF.
 *
 * @param direction a unit vector
 * @param factor what the path's weight is multiplied by
 * @param density per steradian, or 0 if no light sample could have found it
 * @param through 1 if it leads through the surface, else 0
 */
record BsdfSample(Vec3 direction, Vec3 factor, Scalar density, Scalar through) {
    static BsdfSample select(Bool condition, BsdfSample yes, BsdfSample no) {
        return new BsdfSample(
                condition.select(yes.direction, no.direction),
                condition.select(yes.factor, no.factor),
                condition.select(yes.density, no.density),
                condition.select(yes.through, no.through));
    }
}
