package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/** The layers of a map, ready to be read at any point. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface Pattern {
    /** Returns the linear colour. */
    Vec3 color(SurfacePoint point);

    /** Returns the layers laid over each other by their alphas: a linear colour times its alpha, and that alpha. */
    @API(status = API.Status.EXPERIMENTAL)
    Vec4 composite(SurfacePoint point);

    /** Returns values that are no colour, such as a height in x. */
    Vec3 data(SurfacePoint point);

    /**
     * Returns the point's normal as the layers tilt it, taken as tangent-space normal maps with green along growing v.
     *
     * @param strength a factor on the tilt
     */
    Vec3 normal(SurfacePoint point, Scalar strength);

    /** Returns the mean square of the slopes that {@link #normal} averages away within the pixel. */
    @API(status = API.Status.EXPERIMENTAL)
    Scalar slopeVariance(SurfacePoint point, Scalar strength);

    /** Returns the {@link Surface#stretch} of those slopes, from the first layer that has grooves. */
    @API(status = API.Status.EXPERIMENTAL)
    Optional<Vec3> stretch(SurfacePoint point, Scalar strength);

    /** Returns how many texels of the first layer a pixel spans; 1 if it has no texels. */
    Scalar texelsPerPixel(SurfacePoint point);

    /** Returns what a function gives for the first layer's coordinates; a mapping may blend several such results. */
    Vec4 project(SurfacePoint point, Function<Vec3, Vec4> function);
}
