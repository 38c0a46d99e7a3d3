package dev.lambent.shadow;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A receiver as one shadow map sees it, lifted a texel along its normal. That keeps a curved surface and the bottom of a
 * crease out of their own shadow.
 *
 * @param map the map's number
 * @param at the position in texels
 * @param depth the depth there
 * @param slope the change of the receiver's depth from one texel to the next
 * @param normal the receiver's unit normal, along the map's x and y and toward the light
 * @param unit the change of depth over the width of a texel
 */
record MapPoint(Atlas atlas, Scalar map, Vec2 at, Scalar depth, Vec2 slope, Vec3 normal, Scalar unit) {
    /** A caster within this many texels of the receiver may be a wall that stands on it. */
    private static final double CONTACT = 12;

    /** Returns the share of the light that reaches it. */
    Vec3 visibility(boolean tinted) {
        Scalar lit = filtered(
                at,
                slope,
                (texel, limit) -> atlas.depth(map, texel).atMost(limit).select(1, 0));
        // The loop spares the test to all but the edges of shadows.
        Scalar onEdge = lit.greaterThan(0).and(lit.lessThan(0.9999)).select(1, 0);
        Scalar sealed = Loop.repeat(
                onEdge, 1, lit, (turn, share) -> share.mul(behindWall().oneMinus()));
        if (!tinted) {
            return Vec3.all(sealed);
        }
        Vec3 tint = filtered(atlas.inTints(at), slope.mul(Atlas.TINT_STEP), (texel, limit) -> {
            Vec4 stored = atlas.tint(map, texel);
            return stored.w().atMost(limit.add(unit.mul(Atlas.TINT_STEP))).select(Vec3.ONE, stored.xyz());
        });
        return tint.mul(sealed);
    }

    /**
     * Percentage-closer filtering (Reeves et al. 1987) over 3x3 texels with quadratic B-spline weights. Each texel is
     * compared with the receiver's plane at that texel, so a flat surface cannot shadow itself at any angle or scale.
     *
     * @param test gives the light in a texel, given the depth above which a caster is in the way
     */
    private <T extends Expr<T>> T filtered(Vec2 position, Vec2 step, BiFunction<Vec2, Scalar, T> test) {
        Vec2 center = position.map(Scalar::floor).add(0.5);
        Vec2 offset = position.sub(center);
        // Vertices snap to 1/256 of a texel, and a float has 24 bits.
        Scalar limit = depth.max(0)
                .mul(1 + 4e-6)
                .add(step.map(Scalar::abs).reduce(Scalar::add).mul(0.05));
        List<T> rows = new ArrayList<>();
        for (int y = -1; y <= 1; y++) {
            List<T> row = new ArrayList<>();
            for (int x = -1; x <= 1; x++) {
                Scalar rise = step.dot(Vec2.of(x, y).sub(offset)).max(0);
                row.add(test.apply(center.add(Vec2.of(x, y)), limit.add(rise)));
            }
            rows.add(spline(row, offset.x()));
        }
        return spline(rows, offset.y());
    }

    /** Written about the middle value, so that three equal ones give exactly that. */
    private static <T extends Expr<T>> T spline(List<T> values, Scalar offset) {
        T middle = values.get(1);
        T before = middle.mix(values.get(0), offset.sub(0.5).square().mul(0.5));
        Scalar after = offset.add(0.5).square().mul(0.5);
        return before.zip(values.get(2).zip(middle, (last, own) -> last.sub(own).mul(after)), Scalar::add);
    }

    /**
     * Returns 1 where a wall stands on the receiver, between it and the light. The filter reaches past a thin one, and would
     * light the inside of every corner. Further along the normal, the four texels around show the wall alone, and their
     * plane tells on which side of it the receiver lies.
     */
    private Scalar behindWall() {
        Scalar lift = Scalar.of(1.5).div(normal.xy().length().max(0.1));
        Vec2 probe = at.add(normal.xy().mul(lift));
        Scalar probeDepth = depth.add(normal.z().mul(lift).mul(unit));
        Vec2 first = probe.add(-0.5).map(Scalar::floor).add(0.5);
        List<Scalar> stored = new ArrayList<>();
        Bool wall = Bool.TRUE;
        for (int corner = 0; corner < 4; corner++) {
            Vec2 texel = first.add(Vec2.of(corner % 2, corner < 2 ? 0 : 1));
            stored.add(atlas.depth(map, texel));
            wall = wall.and(stored.get(corner).greaterThan(depth.add(slope.dot(texel.sub(at)))));
        }
        Vec2 within = probe.sub(first);
        Scalar gap = stored.get(0)
                .mix(stored.get(1), within.x())
                .mix(stored.get(2).mix(stored.get(3), within.x()), within.y())
                .sub(probeDepth)
                .div(unit);
        // Depths are a little off, and a dark dot in a lit crease shows less than a bright one in a dark corner.
        return wall.and(gap.greaterThan(-0.02))
                .select(
                        gap.smoothstep(Scalar.of(CONTACT / 2), Scalar.of(CONTACT))
                                .oneMinus(),
                        Scalar.ZERO);
    }
}
