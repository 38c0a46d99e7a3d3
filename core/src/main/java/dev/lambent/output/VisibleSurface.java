package dev.lambent.output;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Surface;
import org.apiguardian.api.API;

/** The surface that shows in a pixel. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface VisibleSurface {
    /** Returns its material, with maps and relief applied. {@link Surface#point()} has the normal and the coordinates. */
    Surface surface();

    /** Returns where it is, in the scene's coordinates. The point's own position is moved if the scene is far from zero. */
    Vec3 position();

    /** Returns its distance along the camera's axis, in scene units; along the ray if the camera has no matrix. */
    Scalar depth();

    /** Returns its object's place in the scene, from 1. */
    Scalar objectNumber();

    /**
     * Returns a value that its model {@linkplain dev.lambent.expr.Expr#named names} while it reflects the light from a unit
     * direction. A number comes as grey. If the model names no such value, there is a warning and the result is black.
     */
    @API(status = API.Status.EXPERIMENTAL)
    Vec3 named(String name, Vec3 toLight);
}
