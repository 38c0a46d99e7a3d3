package dev.lambent.light;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import java.util.List;
import org.apiguardian.api.API;

/** Where a light's shadows come from. Its values may depend on the light's parameters, and on nothing else. */
@API(status = API.Status.STABLE)
public final class ShadowOrigin {
    private final boolean parallel;
    private final Vec3 position;
    private final Vec3 axis;
    private final Scalar halfAngle;
    private final List<Vec3> edges;

    private ShadowOrigin(boolean parallel, Vec3 position, Vec3 axis, Scalar halfAngle, List<Vec3> edges) {
        this.parallel = parallel;
        this.position = position;
        this.axis = axis;
        this.halfAngle = halfAngle;
        this.edges = edges;
    }

    /** Returns the origin of light that travels along one direction. */
    public static ShadowOrigin parallel(Vec3 direction) {
        return parallel(direction, Scalar.ZERO);
    }

    /** Returns the origin of light from a distant disc, whose radius is some degrees. Shadows are soft. */
    @API(status = API.Status.EXPERIMENTAL)
    public static ShadowOrigin parallel(Vec3 direction, Scalar halfAngle) {
        return new ShadowOrigin(true, Vec3.ZERO, direction, halfAngle, List.of());
    }

    /** Returns the origin of light that leaves a point in all directions. */
    public static ShadowOrigin point(Vec3 position) {
        return cone(position, Vec3.of(0, -1, 0), Scalar.of(180));
    }

    /** Returns the origin of light that leaves a point within some degrees of an axis. */
    public static ShadowOrigin cone(Vec3 position, Vec3 axis, Scalar halfAngle) {
        return new ShadowOrigin(false, position, axis, halfAngle, List.of());
    }

    /** Returns the origin of light that leaves a rectangle, toward the cross product of its edges. Shadows are soft. */
    public static ShadowOrigin rectangle(Vec3 center, Vec3 edge, Vec3 otherEdge) {
        return new ShadowOrigin(
                false, center, edge.normalize().cross(otherEdge.normalize()), Scalar.of(90), List.of(edge, otherEdge));
    }

    /** Returns whether the light comes from infinitely far away. */
    public boolean isParallel() {
        return parallel;
    }

    /** Returns the point, or the rectangle's centre. */
    public Vec3 position() {
        return position;
    }

    /** Returns the way the light mainly travels. */
    public Vec3 axis() {
        return axis;
    }

    /** Returns how far from its axis light leaves the point, in degrees. */
    public Scalar halfAngle() {
        return halfAngle;
    }

    /** Returns the rectangle's two edges, or none. */
    public List<Vec3> edges() {
        return edges;
    }
}
