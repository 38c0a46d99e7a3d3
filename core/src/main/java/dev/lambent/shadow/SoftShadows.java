package dev.lambent.shadow;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.SurfacePoint;

/**
 * Shadows of a rectangle, from the map of its centre, after Fernando's percentage-closer soft shadows (2005). A search
 * finds how far along the way the casters lie; then rays to points of the rectangle are tested at that distance. The
 * points are fixed, so there is no noise.
 */
final class SoftShadows {
    private static final int SEARCH_TAPS = 55;
    private static final int RAYS = 89;

    /** The search finds the whole penumbra of casters that lie at least this share of the way from the light. */
    private static final double NEAREST_CASTER = 0.3;

    /** It looks past the light's edge, or the faint rim of a penumbra would be cut off between taps. */
    private static final double SEARCH_MARGIN = 1.25;

    private final PointShadows maps;
    private final Vec3 receiver;
    private final Vec3 normal;

    private SoftShadows(PointShadows maps, SurfacePoint point) {
        this.maps = maps;
        receiver = maps.local(point.position());
        normal = maps.direction(point.faceNormal());
    }

    static Scalar visibility(Scalar light, SurfacePoint point) {
        return new SoftShadows(new PointShadows(light), point).visibility();
    }

    private Scalar visibility() {
        Vec2 found = Loop.sum(Scalar.of(SEARCH_TAPS), SEARCH_TAPS, Vec2.of(0, 0), tap -> {
            Scalar share = tap.mul(0.7548777).fract().mul(NEAREST_CASTER - 1).add(1);
            Vec2 caster = caster(share, onRectangle(tap, SEARCH_TAPS).mul(SEARCH_MARGIN));
            return Vec2.of(caster.x().mul(caster.y()), caster.y());
        });
        // At contact the rays still span about two texels, which smooths the edge.
        Scalar sharpest = receiver.length()
                .mul(maps.texelAngle())
                .mul(2)
                .div(maps.edge(0).length().min(maps.edge(1).length()).max(1e-30))
                .min(0.5)
                .oneMinus();
        Scalar share = found.x().div(found.y().max(1e-6)).min(sharpest).max(0.02);
        Scalar rays = found.y().greaterThan(0).select(RAYS, 0);
        return Loop.sum(
                        rays,
                        RAYS,
                        Scalar.ZERO,
                        ray -> caster(share, onRectangle(ray, RAYS)).y())
                .div(RAYS)
                .oneMinus();
    }

    /** Returns a point of a Fibonacci lattice. */
    private Vec3 onRectangle(Scalar index, int count) {
        return maps.edge(0)
                .mul(index.add(0.5).div(count).sub(0.5))
                .add(maps.edge(1).mul(index.mul(0.618034).add(0.5).fract().sub(0.5)));
    }

    /**
     * Looks at the point some share of the way from a spot on the light to the receiver. Returns the share of the way at
     * which the map shows something there, and 1 if that stands between the light and the receiver's plane, else 0.
     */
    private Vec2 caster(Scalar share, Vec3 spot) {
        Vec3 direction = spot.mix(receiver, share);
        Vec3 hit = direction.mul(maps.firstHit(direction));
        Scalar along = hit.dot(receiver).div(receiver.lengthSquared().max(1e-36));
        Scalar tolerance = receiver.length().mul(maps.texelAngle()).mul(2.5);
        Bool blocks = hit.sub(receiver).dot(normal).greaterThan(tolerance).and(along.lessThan(1));
        return blocks.select(Vec2.of(along, Scalar.ONE), Vec2.of(0, 0));
    }
}
