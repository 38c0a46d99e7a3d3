package dev.lambent.scene;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Where the picture is taken from. Nothing is clipped, unless it is given a near plane. */
@API(status = API.Status.STABLE)
public final class Camera {
    private final Vector3 position;
    private final Vector3 target;
    private Vector3 up = Vector3.UP;
    private double fov = 40;
    private double orthographicHeight;
    private double near;
    private @Nullable Intrinsics intrinsics;
    private @Nullable Projection projection;

    private Camera(Vector3 position, Vector3 target) {
        if (!position.isFinite() || !target.isFinite() || target.sub(position).length() == 0) {
            throw new IllegalArgumentException("a camera's position and target must be two different, finite points");
        }
        this.position = position;
        this.target = target;
    }

    /** Returns a camera at a position that looks at a target, with +Y up and a field of view of 40 degrees. */
    public static Camera of(Vector3 position, Vector3 target) {
        return new Camera(position, target);
    }

    /** Returns the same camera with another position and target. */
    public Camera moved(Vector3 newPosition, Vector3 newTarget) {
        Camera copy = new Camera(newPosition, newTarget);
        copy.up = up;
        copy.near = near;
        copy.fov = fov;
        copy.orthographicHeight = orthographicHeight;
        copy.intrinsics = intrinsics;
        copy.projection = projection;
        return copy;
    }

    /** Returns a copy with another direction shown upward. */
    public Camera withUp(Vector3 direction) {
        if (!direction.isFinite() || direction.length() == 0) {
            throw new IllegalArgumentException("a camera's up must be a finite direction that is not zero");
        }
        Camera copy = moved(position, target);
        copy.up = direction;
        return copy;
    }

    /** Returns a copy that does not show what is nearer than a depth; 0 shows everything. */
    public Camera withNear(double depth) {
        if (!(depth >= 0 && Double.isFinite(depth))) {
            throw new IllegalArgumentException("a camera's near must be a finite depth of at least 0");
        }
        Camera copy = moved(position, target);
        copy.near = depth;
        return copy;
    }

    /** Returns a copy with parallel lines of sight, whose picture is some scene units high. */
    public Camera withOrthographicHeight(double height) {
        if (!(height > 0 && Double.isFinite(height))) {
            throw new IllegalArgumentException("an orthographic camera's height must be above 0");
        }
        Camera copy = withFov(fov);
        copy.orthographicHeight = height;
        return copy;
    }

    /** Returns a copy whose perspective is given by a calibration. */
    public Camera withIntrinsics(Intrinsics calibration) {
        Camera copy = withFov(fov);
        copy.intrinsics = calibration;
        return copy;
    }

    /** Returns a copy whose perspective is given by a vertical field of view, in degrees. */
    public Camera withFov(double degrees) {
        if (!(degrees > 0 && degrees < 180)) {
            throw new IllegalArgumentException("a camera's fov must be between 0 and 180 degrees");
        }
        Camera copy = moved(position, target);
        copy.fov = degrees;
        copy.orthographicHeight = 0;
        copy.intrinsics = null;
        copy.projection = null;
        return copy;
    }

    /** Returns a copy whose rays come from a camera plugin, instead of a field of view, a height or a calibration. */
    public Camera withProjection(Projection plugin) {
        Camera copy = withFov(fov);
        copy.projection = plugin;
        return copy;
    }

    /** Returns a copy turned about the vertical axis through the target, counter-clockwise seen from above. */
    public Camera orbited(double degrees) {
        Matrix4 turn = Matrix4.rotation(new Vector3(0, degrees, 0));
        return degrees % 360 == 0
                ? this
                : moved(target.add(turn.direction(position.sub(target))), target)
                        .withUp(turn.direction(up));
    }

    /** Returns the position of the eye. */
    public Vector3 position() {
        return position;
    }

    /** Returns the point in the middle of the picture. */
    public Vector3 target() {
        return target;
    }

    /** Returns the direction shown upward. */
    public Vector3 up() {
        return up;
    }

    /** Returns the depth before which nothing shows, or 0. */
    public double near() {
        return near;
    }

    /** Returns the height of the picture in scene units, if the lines of sight are parallel. */
    public OptionalDouble orthographicHeight() {
        return orthographicHeight > 0 ? OptionalDouble.of(orthographicHeight) : OptionalDouble.empty();
    }

    /** Returns the calibration, if the camera has one. */
    public Optional<Intrinsics> intrinsics() {
        return Optional.ofNullable(intrinsics);
    }

    /** Returns the plugin that gives the rays, if there is one. */
    public Optional<Projection> projection() {
        return Optional.ofNullable(projection);
    }

    /** Returns the vertical field of view in degrees. It applies without a calibration, an orthographic height or a plugin. */
    public double fov() {
        return fov;
    }
}
