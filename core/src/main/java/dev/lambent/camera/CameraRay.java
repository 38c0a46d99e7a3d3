package dev.lambent.camera;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Vec3;
import org.apiguardian.api.API;

/** A line of sight, in the camera's own axes. */
@API(status = API.Status.STABLE)
public final class CameraRay {
    private final Vec3 origin;
    private final Vec3 direction;
    private final Bool exists;

    private CameraRay(Vec3 origin, Vec3 direction, Bool exists) {
        this.origin = origin;
        this.direction = direction;
        this.exists = exists;
    }

    /** Returns a ray from the camera's position. The direction may have any length. */
    public static CameraRay toward(Vec3 direction) {
        return of(Vec3.ZERO, direction);
    }

    /** Returns a ray from a point, in scene units from the camera's position. */
    public static CameraRay of(Vec3 origin, Vec3 direction) {
        return new CameraRay(origin, direction, Bool.TRUE);
    }

    /** Returns this ray where a condition holds. Elsewhere there is none, and the picture is transparent. */
    public CameraRay onlyIf(Bool condition) {
        return new CameraRay(origin, direction, exists.and(condition));
    }

    /** Returns where it starts. */
    public Vec3 origin() {
        return origin;
    }

    /** Returns the way that it goes. */
    public Vec3 direction() {
        return direction;
    }

    /** Returns whether there is a ray. */
    public Bool exists() {
        return exists;
    }
}
