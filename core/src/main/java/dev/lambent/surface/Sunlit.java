package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import java.util.List;
import org.apiguardian.api.API;

/** An environment that can give its small, bright sources apart, so that a model is evaluated toward them exactly. */
@API(status = API.Status.EXPERIMENTAL)
public interface Sunlit extends Environment {
    /**
     * A small source.
     *
     * @param direction the unit vector toward it
     * @param irradiance on a surface that faces it
     * @param deviation the standard deviation of its light about the direction, in radians
     */
    record Sun(Vec3 direction, Vec3 irradiance, Scalar deviation) {}

    /** Returns the sources, of which there are few or none. */
    List<Sun> suns();

    /** Returns all other light. */
    Environment sky();
}
