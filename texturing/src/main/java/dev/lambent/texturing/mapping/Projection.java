package dev.lambent.texturing.mapping;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.SurfacePoint;
import java.util.List;

/** What mappings that project a texture share: the space, and the axis that they turn to +Z or +Y. */
final class Projection {
    static final Parameter<String> SPACE = Parameter.choice(
            "space", List.of("object", "world"), "Whether the texture moves and stretches with the object");
    static final Parameter<String> AXIS = Parameter.choice("axis", List.of("y", "x", "z"), "Axis of the projection");

    private Projection() {}

    static Vec3 position(Arguments map, SurfacePoint point) {
        return map.get(SPACE).equals("object") ? point.objectPosition() : point.position();
    }

    /** Returns a vector as seen from the far end of an axis: x to the right, y up and z toward the viewer. */
    static Vec3 seenFrom(String axis, Vec3 v) {
        return switch (axis) {
            case "x" -> Vec3.of(v.z().negate(), v.y(), v.x());
            case "y" -> Vec3.of(v.x(), v.z().negate(), v.y());
            default -> v;
        };
    }

    static Vec3 alongAxis(Arguments map, SurfacePoint point) {
        return seenFrom(map.get(AXIS), position(map, point));
    }

    /** Returns coordinates from 0 to 1 for x and y from -1 to 1. */
    static Vec3 flat(Scalar x, Scalar y) {
        return Vec3.of(x.mul(0.5).add(0.5), y.mul(0.5).add(0.5), Scalar.ZERO);
    }

    /** Returns the turn about the axis, from -1 to 1. Its slopes come from the formula, so they do not jump with it. */
    static Scalar longitude(Vec3 alongAxis) {
        return alongAxis.x().atan2(alongAxis.y().negate()).div(Math.PI);
    }
}
