package dev.lambent.shadow;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Vec3;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.program.Evaluator;
import java.util.List;
import java.util.function.Function;

/**
 * A light's {@link ShadowOrigin} as plain numbers.
 *
 * @param kind which code reads its shadows
 * @param position the point, or the rectangle's centre
 * @param axis the unit direction in which the light mainly travels
 * @param halfAngle how far from the axis it spreads, in degrees
 * @param edges the rectangle's two edges, which are zero for other lights
 */
public record ShadowSource(Kind kind, Vector3 position, Vector3 axis, double halfAngle, List<Vector3> edges) {
    /** Lights of one kind can share a loop. */
    public enum Kind {
        PARALLEL,
        POINT,
        RECTANGLE;

        /** Returns the kind of a light's shadows. */
        public static Kind of(ShadowOrigin origin) {
            return origin.isParallel() ? PARALLEL : origin.edges().isEmpty() ? POINT : RECTANGLE;
        }
    }

    /** Evaluates an origin whose uniforms the bindings give. */
    public static ShadowSource of(ShadowOrigin origin, Bindings bindings) {
        Function<Vec3, Vector3> plain = vector -> {
            float[] xyz = new Evaluator(Programs.of(vector.components()).bind(bindings)).evaluate();
            return new Vector3(xyz[0], xyz[1], xyz[2]);
        };
        boolean soft = !origin.edges().isEmpty();
        Vector3 axis = plain.apply(origin.axis()).normalize();
        return new ShadowSource(
                Kind.of(origin),
                plain.apply(origin.position()),
                axis.length() > 0 ? axis : Vector3.UP,
                plain.apply(Vec3.all(origin.halfAngle())).x(),
                soft ? origin.edges().stream().map(plain).toList() : List.of(Vector3.ZERO, Vector3.ZERO));
    }
}
