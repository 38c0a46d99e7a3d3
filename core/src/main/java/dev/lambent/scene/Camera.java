package dev.lambent.scene;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;

/** Where the picture is taken from. The near and far planes are fitted to the scene. */
public final class Camera {
    private final Vector3 position;
    private final Vector3 target;
    private Vector3 up = Vector3.UP;
    private double fov = 40;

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
        copy.fov = fov;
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

    /** Returns a copy with another vertical field of view, in degrees. */
    public Camera withFov(double degrees) {
        if (!(degrees > 0 && degrees < 180)) {
            throw new IllegalArgumentException("a camera's fov must be between 0 and 180 degrees");
        }
        Camera copy = moved(position, target);
        copy.fov = degrees;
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

    /** Returns the vertical field of view, in degrees. */
    public double fov() {
        return fov;
    }
}
