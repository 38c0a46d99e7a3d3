package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A rectangle, or any parallelogram, as seen from the origin. Its own coordinates run from -1/2 to 1/2. */
record Rectangle(Vec3 center, Vec3 edge, Vec3 otherEdge) {
    private static final int MOST_POINTS = 64;

    Vec3 at(Scalar u, Scalar v) {
        return center.add(edge.mul(u).add(otherEdge.mul(v)));
    }

    Scalar area() {
        return edge.cross(otherEdge).length();
    }

    /** Returns the square of its size, as errors that grow with the fourth power of each edge see it. */
    Scalar sizeSquared() {
        return Vec2.of(edge.lengthSquared(), otherEdge.lengthSquared()).length();
    }

    /** Returns how far the origin is in front of the plane. */
    Scalar height() {
        return center.dot(facing()).negate();
    }

    /** Returns the coordinates where a ray meets the plane, moved inside. A ray that misses it points far away. */
    Vec2 nearest(Vec3 ray) {
        return coordinates(ray.mul(height().div(approach(ray).max(1e-3)))).map(value -> value.clamp(-0.5, 0.5));
    }

    /** Returns the cosine at which a ray meets the plane; negative from behind. */
    Scalar approach(Vec3 ray) {
        return ray.dot(facing()).negate();
    }

    /** Returns the coordinates of a point in the plane. */
    Vec2 coordinates(Vec3 point) {
        Vec3 offset = point.sub(center);
        return Vec2.of(offset.dot(otherEdge.cross(facing())), offset.dot(facing().cross(edge)))
                .div(area().max(1e-18));
    }

    /** Returns the same one for use in a {@link Branch}. */
    Rectangle within(Scalar one) {
        return new Rectangle(center.mul(one), edge, otherEdge);
    }

    /** Returns how far above and below the centre its corners reach, along a unit normal. */
    Scalar reach(Vec3 normal) {
        return edge.dot(normal).abs().add(otherEdge.dot(normal).abs()).mul(0.5);
    }

    /** Returns whether the horizon of a unit normal cuts it. */
    Bool isCut(Vec3 normal) {
        return center.dot(normal).abs().lessThan(reach(normal));
    }

    /** Returns the mean over it of the height above the horizon of a unit normal, with 0 for what lies below. */
    Scalar meanHeight(Vec3 normal) {
        Scalar middle = center.dot(normal);
        Scalar reach = reach(normal);
        // The integral of a ramp over a square is a sum of cubes at its corners, which cancel if a side is level.
        Scalar along = edge.dot(normal).abs().max(reach.mul(0.05));
        Scalar across = otherEdge.dot(normal).abs().max(reach.mul(0.05));
        Scalar top = along.add(across).mul(0.5).sub(middle.abs());
        UnaryOperator<Scalar> cube = value -> value.max(0).mul(value.square());
        Scalar sliver = cube.apply(top).sub(cube.apply(top.sub(along))).sub(cube.apply(top.sub(across)));
        return middle.max(0).add(sliver.div(along.mul(across).mul(6).max(1e-30)));
    }

    /** Returns whether it looks large enough for {@link #irradiance}, whose terms otherwise cancel to noise. */
    Bool isLarge() {
        return area().greaterThan(center.lengthSquared().mul(5e-4));
    }

    /** Returns the irradiance for a radiance of 1 where it is wanted, by Lambert's (1760) sum around the edges. */
    Scalar irradiance(Vec3 normal, Bool wanted) {
        Scalar middle = center.dot(normal);
        return Branch.when(
                        wanted.and(middle.atLeast(reach(normal))),
                        one -> within(one).whole(normal))
                .add(Branch.when(wanted.and(isCut(normal)), one -> within(one).clipped(normal)));
    }

    /** Returns the irradiance from one that is too small or thin for that sum, by a row of points along its longer edge. */
    Scalar thinIrradiance(Vec3 normal) {
        Vec3 longer =
                edge.lengthSquared().greaterThan(otherEdge.lengthSquared()).select(edge, otherEdge);
        Scalar count =
                longer.length().div(center.length()).mul(12).floor().add(1).min(MOST_POINTS);
        return Loop.sum(count, MOST_POINTS, Scalar.ZERO, index -> {
                    Vec3 point = center.add(longer.mul(index.add(0.5).div(count).sub(0.5)));
                    return point.dot(normal)
                            .max(0)
                            .div(point.lengthSquared().square().max(1e-30));
                })
                .mul(area().mul(height()).div(count));
    }

    private Scalar whole(Vec3 normal) {
        List<Vec3> corners = corners();
        Scalar sum = Scalar.ZERO;
        for (int i = 0; i < corners.size(); i++) {
            sum = sum.add(arc(corners.get(i), corners.get((i + 1) % corners.size()), normal));
        }
        return sum.abs().mul(0.5);
    }

    private List<Vec3> corners() {
        return Stream.of(corner(-0.5, -0.5), corner(0.5, -0.5), corner(0.5, 0.5), corner(-0.5, 0.5))
                .map(Vec3::normalize)
                .toList();
    }

    /** Sums around the part above the horizon. */
    private Scalar clipped(Vec3 normal) {
        List<Vec3> corners = corners();
        Scalar sum = Scalar.ZERO;
        Vec3 sets = Vec3.ZERO;
        Vec3 rises = Vec3.ZERO;
        for (int i = 0; i < corners.size(); i++) {
            Vec3 from = corners.get(i);
            Vec3 to = corners.get((i + 1) % corners.size());
            Bool fromAbove = from.dot(normal).greaterThan(0);
            Bool toAbove = to.dot(normal).greaterThan(0);
            Vec3 crossing = from.mix(to, from.dot(normal).div(from.dot(normal).sub(to.dot(normal))))
                    .normalize();
            Scalar visible = arc(fromAbove.select(from, crossing), toAbove.select(to, crossing), normal);
            sum = sum.add(fromAbove.or(toAbove).select(visible, Scalar.ZERO));
            sets = fromAbove.and(toAbove.not()).select(crossing, sets);
            rises = toAbove.and(fromAbove.not()).select(crossing, rises);
        }
        return sum.add(arc(sets, rises, normal)).abs().div(2);
    }

    private Vec3 facing() {
        return edge.normalize().cross(otherEdge.normalize()).normalize();
    }

    private Vec3 corner(double u, double v) {
        return at(Scalar.of(u), Scalar.of(v));
    }

    /** Returns the angle between two unit vectors, times the cosine between their plane's normal and another. */
    private static Scalar arc(Vec3 from, Vec3 to, Vec3 normal) {
        // An angle over its sine is acos(c) / sqrt(1 - c²) / c for the cosine c of its half. The quartic is within
        // 0.04%.
        Scalar cosine = from.add(to).length().mul(0.5).max(1e-6);
        Scalar t = cosine.oneMinus();
        Scalar ratio = t.mul(0.085987)
                .add(0.00535)
                .mul(t)
                .add(0.145581)
                .mul(t)
                .add(1 / 3.0)
                .mul(t)
                .add(1);
        return from.cross(to).dot(normal).mul(ratio.div(cosine));
    }
}
