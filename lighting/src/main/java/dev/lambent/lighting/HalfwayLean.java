package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Surface;

/**
 * The squares of the halfway vector's parts in the surface. They keep their digits in a sharp highlight, where
 * 1 - (N·H)² does not.
 *
 * @param along the tangent
 * @param across it
 */
record HalfwayLean(Scalar along, Scalar across) {
    /** For a round highlight, which then does not depend on the tangent. */
    static HalfwayLean round(Directions at) {
        return new HalfwayLean(at.halfway().flattenedAlong(at.normal()).lengthSquared(), Scalar.ZERO);
    }

    static HalfwayLean of(Surface surface, Directions at) {
        Vec3 tangent = Anisotropy.inSurface(surface.point().tangent(), at.normal());
        return new HalfwayLean(
                at.halfway().dot(tangent).square(),
                at.halfway().dot(at.normal().cross(tangent)).square());
    }

    /** Returns the sum of the squares, each times a weight. */
    Scalar weighted(Scalar alongWeight, Scalar acrossWeight) {
        return along.mul(alongWeight).add(across.mul(acrossWeight));
    }
}
