package dev.lambent.view;

import dev.lambent.math.Ray3;
import dev.lambent.math.Vector3;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import java.util.Optional;

/** Evaluates the rays of a camera plugin, in the camera's own axes. Thread-safe. */
public final class CameraRays {
    /** The input that holds the point of the picture. */
    public static final String POINT = "filmPoint";

    private final Evaluator evaluator;

    /** Creates the rays of a program that gives the origin, the direction, and 1 where there is a ray. */
    public CameraRays(BoundProgram program) {
        evaluator = new Evaluator(program);
    }

    /** Returns the ray at x and y, each from -1 to 1, as the plugin gave it: it need not be finite. */
    public Optional<Ray3> unchecked(double x, double y) {
        float[] ray = evaluator.evaluate(input -> input.component() == 0 ? x : y);
        return ray[6] > 0
                ? Optional.of(
                        new Ray3(new Vector3(ray[0], ray[1], ray[2]), new Vector3(ray[3], ray[4], ray[5]).normalize()))
                : Optional.empty();
    }

    /** Returns the ray at x and y, if there is one that can be followed. */
    public Optional<Ray3> at(double x, double y) {
        return unchecked(x, y)
                .filter(ray -> ray.origin().isFinite() && ray.direction().length() > 0.5);
    }
}
