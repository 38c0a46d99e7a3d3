package dev.lambent.shadow;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.List;
import java.util.function.UnaryOperator;

/** Finds the objects that can cast a shadow at all, so that maps are not spread over a wide, empty floor. */
final class Casters {
    private Casters() {}

    /**
     * Returns some boxes less those that are flat and have nothing behind them.
     *
     * @param toLight gives the direction to the light from a point
     */
    static List<Bounds> mattering(List<Bounds> boxes, UnaryOperator<Vector3> toLight) {
        Bounds all = boxes.stream().reduce(Bounds.EMPTY, Bounds::union);
        List<Bounds> kept = boxes.stream()
                .filter(box -> !isOuterWall(box, all, toLight.apply(box.center())))
                .toList();
        return kept.isEmpty() ? boxes : kept;
    }

    /** Returns whether a box is flat, and nothing of the box around all objects lies behind it. */
    static boolean isOuterWall(Bounds box, Bounds all, Vector3 toLight) {
        double tolerance = 1e-7 * Math.min(all.radius(), box.radius());
        for (int axis = 0; axis < 3; axis++) {
            Vector3 normal = Matrix4.IDENTITY.column(axis);
            double behind = toLight.dot(normal) > 0
                    ? box.max().sub(all.min()).dot(normal)
                    : all.max().sub(box.min()).dot(normal);
            if (behind <= tolerance) {
                return true;
            }
        }
        return false;
    }
}
