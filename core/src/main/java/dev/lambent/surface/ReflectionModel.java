package dev.lambent.surface;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;

/**
 * How a surface reflects light. {@link #reflect} alone is enough for every light and every backend.
 *
 * <p>The first colour among the parameters is the colour of the surface: vertex colours multiply it, {@code ambient}
 * defaults to it, and it is carried over when one model replaces another.
 */
public interface ReflectionModel extends Plugin {
    /** The kind of these plugins. */
    Kind<ReflectionModel> KIND = new Kind<>("reflection model", ReflectionModel.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /**
     * Returns the BRDF times N·L, per steradian: {@code kd (N·L) / pi} for Lambert. It is called while a program is
     * assembled, not for each pixel. The result is ignored where the light is below the horizon.
     */
    Vec3 reflect(Surface surface, Directions at);

    /** Returns whether the model claims to be reciprocal and to reflect no more light than it receives. */
    default boolean isPhysical() {
        return false;
    }
}
