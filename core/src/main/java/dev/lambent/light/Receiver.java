package dev.lambent.light;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Environment;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;
import org.apiguardian.api.API;

/** A surface point as a light sees it. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface Receiver {
    /** Returns the point. */
    SurfacePoint point();

    /** Returns the BRDF times N·L for a unit vector toward the light; zero below the horizon, unless it {@link #wraps()}. */
    Vec3 reflect(Vec3 toLight);

    /** Returns whether light from below the horizon counts too. */
    default boolean wraps() {
        return false;
    }

    /** Returns the share of ambient light that the surface reflects. */
    Vec3 ambient();

    /** Returns how finely a light of some size must sum {@link #reflect}. */
    @API(status = API.Status.EXPERIMENTAL)
    default Smoothness smoothness() {
        return new Smoothness(Optional.empty(), Scalar.of(0.01), Scalar.of(0.1));
    }

    /** Returns the radiance toward the eye under an environment, if the surface's model has a quick way to it. */
    Optional<Vec3> reflectEnvironment(Environment environment);
}
