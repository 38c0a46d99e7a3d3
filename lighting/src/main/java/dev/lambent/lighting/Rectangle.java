package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import java.util.List;

/** A rectangle, or any parallelogram, as seen from the origin. Its own coordinates run from -1/2 to 1/2. */
record Rectangle(Vec3 center, Vec3 edge, Vec3 otherEdge) {
    Vec3 at(Scalar u, Scalar v) {
        return center.add(edge.mul(u)).add(otherEdge.mul(v));
    }

    Scalar area() {
        return edge.cross(otherEdge).length();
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

    /** Returns the irradiance for a radiance of 1, by Lambert's (1760) sum around the part above the horizon. */
    Scalar irradiance(Vec3 normal) {
        List<Vec3> corners = List.of(corner(-0.5, -0.5), corner(0.5, -0.5), corner(0.5, 0.5), corner(-0.5, 0.5));
        Scalar sum = Scalar.ZERO;
        Vec3 sets = Vec3.ZERO;
        Vec3 rises = Vec3.ZERO;
        for (int i = 0; i < corners.size(); i++) {
            Vec3 from = corners.get(i);
            Vec3 to = corners.get((i + 1) % corners.size());
            Bool fromAbove = from.dot(normal).greaterThan(0);
            Bool toAbove = to.dot(normal).greaterThan(0);
            Vec3 crossing = from.mix(to, from.dot(normal).div(from.dot(normal).sub(to.dot(normal))));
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

    private static Scalar arc(Vec3 from, Vec3 to, Vec3 normal) {
        Vec3 axis = from.cross(to.sub(from));
        return axis.length().atan2(from.dot(to)).mul(axis.normalize().dot(normal));
    }
}
