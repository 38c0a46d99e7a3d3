package dev.lambent.formats.mesh;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import java.util.function.IntPredicate;

/** Keeps the detail of a model that lies far from the origin, as surveys do, when its points become floats. */
public final class Recentering {
    /** At this many times its own size from the origin, a model has lost 7 of a float's 24 bits. */
    private static final double FAR = 128;

    private Recentering() {}

    /** Returns the point to subtract from the chosen points and put in the transform: zero for an ordinary model. */
    public static Vector3 offset(Triples points, IntPredicate chosen) {
        double[] min = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] max = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int i = 0; i < points.size(); i++) {
            if (!chosen.test(i)) {
                continue;
            }
            for (int axis = 0; axis < 3; axis++) {
                double value = points.get(i, axis);
                if (value < min[axis]) {
                    min[axis] = value;
                }
                if (value > max[axis]) {
                    max[axis] = value;
                }
            }
        }
        Bounds box = new Bounds(new Vector3(min[0], min[1], min[2]), new Vector3(max[0], max[1], max[2]));
        return !box.isEmpty() && box.center().length() > FAR * box.radius() ? box.center() : Vector3.ZERO;
    }
}
