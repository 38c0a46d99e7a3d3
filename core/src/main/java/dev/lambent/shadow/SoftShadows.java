package dev.lambent.shadow;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.ViewUniforms;
import java.util.function.Function;

/**
 * Shadows of a rectangle, from the map of its centre, after Fernando's percentage-closer soft shadows (2005). A search
 * finds how far along the way the casters lie; then rays to points of the rectangle are tested at that distance. The
 * points turn from pixel to pixel, or each would draw its own copy of a thin caster.
 */
final class SoftShadows {
    private static final int SEARCH_TAPS = 89;
    private static final int RAYS = 89;

    /** From its first tap to its last, the search halves its reach this many times. */
    private static final double SEARCH_OCTAVES = 7;

    /** The search finds the whole penumbra of casters that lie at least this share of the way from the light. */
    private static final double NEAREST_CASTER = 0.3;

    /** It looks past the light's edge, or the faint rim of a penumbra would be cut off between taps. */
    private static final double SEARCH_MARGIN = 1.25;

    private final PointShadows maps;
    private final Vec3 receiver;
    private final Vec3 normal;
    private final Scalar dither;

    /** Whether the casters that let light through count, instead of the solid ones. */
    private final boolean translucent;

    private SoftShadows(PointShadows maps, SurfacePoint point, boolean translucent) {
        this.translucent = translucent;
        this.maps = maps;
        receiver = maps.local(point.position());
        dither = ViewUniforms.dither(point.position());
        normal = maps.direction(point.faceNormal());
    }

    static Vec3 visibility(Scalar light, SurfacePoint point, boolean tinted) {
        PointShadows maps = new PointShadows(light);
        Vec3 solid = new SoftShadows(maps, point, false).visibility();
        return tinted ? solid.mul(new SoftShadows(maps, point, true).visibility()) : solid;
    }

    private Vec3 visibility() {
        Vec2 found = Loop.sum(Scalar.of(SEARCH_TAPS), SEARCH_TAPS, Vec2.of(0, 0), this::search);
        // At contact the rays still span about two texels, which smooths the edge.
        Scalar sharpest = receiver.length()
                .mul(maps.texelAngle())
                .mul(2)
                .div(maps.edge(0).length().min(maps.edge(1).length()).max(1e-30))
                .min(0.5)
                .oneMinus();
        Scalar share = found.x()
                .div(found.y().max(1e-20))
                .exp2()
                .add(1)
                .reciprocal()
                .min(sharpest)
                .max(0.02);
        Scalar rays = found.y().greaterThan(0).select(RAYS, 0);
        Function<Scalar, Vec3> lost = ray -> {
            Caster caster =
                    caster(share, onRim(ray).mul(ray.add(dither).div(RAYS).sqrt()));
            return caster.blocks.select(Vec3.ONE.sub(caster.passed), Vec3.ZERO);
        };
        Vec3 sum = translucent
                ? Loop.sum(rays, RAYS, Vec3.ZERO, lost)
                : Vec3.all(
                        Loop.sum(rays, RAYS, Scalar.ZERO, ray -> lost.apply(ray).x()));
        return Vec3.ONE.sub(sum.div(RAYS));
    }

    /**
     * Returns a weight times the logarithm of a caster's spread, and the weight: about the share of the light that the tap
     * stands for. The spread is the size of the light, as the map sees it at the caster, over its real size.
     */
    private Vec2 search(Scalar tap) {
        Scalar reach =
                tap.add(dither).mul(-SEARCH_OCTAVES / SEARCH_TAPS).exp2().mul(SEARCH_MARGIN * (1 / NEAREST_CASTER - 1));
        Caster caster = caster(reach.add(1).reciprocal(), onRim(tap));
        Scalar spread = caster.share.max(0.02).reciprocal().sub(1).max(1e-6);
        Scalar out = reach.div(spread);
        // A caster that the tap finds beside the light's cone counts only where there is no other.
        Scalar weight = out.square()
                .div(out.square().square().square().square().min(1e12).add(1))
                .add(1e-4);
        return caster.blocks.select(Vec2.of(spread.log2().mul(weight), weight), Vec2.of(0, 0));
    }

    /**
     * Returns a point on the rectangle's rim, a golden angle on from the last, for Vogel's spiral. A lattice would have
     * straight rows, which a straight edge crosses all at once.
     */
    private Vec3 onRim(Scalar index) {
        Scalar turn = index.mul(0.618034).add(dither);
        return maps.edge(0)
                .mul(aroundSquare(turn))
                .add(maps.edge(1).mul(aroundSquare(turn.add(0.25))))
                .mul(0.5);
    }

    /** The cosine's counterpart for a point that goes round a square at an even speed. */
    private static Scalar aroundSquare(Scalar turns) {
        return turns.fract().mul(8).sub(4).abs().sub(2).clamp(-1, 1);
    }

    /**
     * What a map shows in one direction.
     *
     * @param share how far along the way from the light to the receiver it lies
     * @param blocks whether it stands between the light and the receiver's plane
     * @param passed the light that it lets through
     */
    private record Caster(Scalar share, Bool blocks, Vec3 passed) {}

    /** Looks at the point some share of the way from a spot on the light to the receiver. */
    private Caster caster(Scalar share, Vec3 spot) {
        Vec3 direction = spot.mix(receiver, share);
        Vec4 first = maps.firstHit(direction, translucent);
        Vec3 hit = direction.mul(first.w());
        Scalar along = hit.dot(receiver).div(receiver.lengthSquared().max(1e-36));
        Scalar tolerance = receiver.length().mul(maps.texelAngle()).mul(translucent ? 2.5 * Atlas.TINT_STEP : 2.5);
        Bool blocks = hit.sub(receiver).dot(normal).greaterThan(tolerance).and(along.lessThan(1));
        return new Caster(along, blocks, first.xyz());
    }
}
