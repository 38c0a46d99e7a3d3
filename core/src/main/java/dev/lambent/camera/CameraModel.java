package dev.lambent.camera;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Camera;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Gives the ray for each point of the picture. It works in the camera's own axes: +X is right, +Y is up, and the camera
 * looks along -Z from the origin.
 *
 * <p>If the rays are those of a projection matrix, Lambent finds that matrix and the camera works on every backend. That is
 * so if every point has a ray, all rays start at one point or are parallel, and the picture is neither bent nor mirrored.
 * Any other camera needs a tracer.
 */
@API(status = API.Status.STABLE)
public interface CameraModel extends Plugin {
    /** The kind of these plugins. */
    Kind<CameraModel> KIND = Kind.of("camera", CameraModel.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /**
     * Returns the ray for a point of the picture.
     *
     * @param point from -1, -1 at the bottom left corner to 1, 1
     * @param aspect the picture's width over its height
     */
    CameraRay ray(Arguments camera, Vec2 point, Scalar aspect);

    /**
     * Returns a camera with the same rays in terms of a field of view, an orthographic height or a calibration, if there is
     * one. This is optional, and saves only the rounding of a matrix that is found from rays.
     *
     * @param placed where the camera stands
     */
    default Optional<Camera> asPlain(PlainArguments camera, Camera placed) {
        return Optional.empty();
    }
}
