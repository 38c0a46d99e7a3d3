package dev.lambent.surface;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * What a shading mode works with. Lambent implements it. A function given to {@code perVertex} or {@code perFace} runs
 * in another program than the pixel's, so it may use only its own point and parameters.
 */
@API(status = API.Status.STABLE)
public interface Shading {
    /** Returns the material's values for the mode's parameters. */
    Arguments arguments();

    /** Returns the light from all sources that the material reflects toward the eye at a point. */
    Vec3 light(SurfacePoint point);

    /** Returns a function's value at the pixel. */
    Vec3 perPixel(Function<SurfacePoint, Vec3> function);

    /** Returns a function's values at the triangle's vertices, interpolated to the pixel. */
    Vec3 perVertex(Function<SurfacePoint, Vec3> function);

    /** Returns a function's value at the triangle's centroid, with the face's normal. */
    Vec3 perFace(Function<SurfacePoint, Vec3> function);
}
