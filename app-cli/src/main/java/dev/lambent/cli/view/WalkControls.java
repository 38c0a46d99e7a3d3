package dev.lambent.cli.view;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;

/** Moves a camera as a person moves through a room. Nothing stands in its way. */
final class WalkControls {
    /** A step as a share of the scene's radius, since a model's unit is not known. */
    private static final double STEP = 1.0 / 60;

    /** In a room of 3 m, the eyes are at about this share of its height. */
    private static final double EYE_HEIGHT = 0.55;

    /** A narrower view, in degrees, shows too little of a room. */
    private static final double FOV = 60;

    private WalkControls() {}

    /** Returns a camera that is inside a scene's box: the same one, or one in the middle that looks the same way, but level. */
    static Camera enter(Camera camera, Bounds scene) {
        if (scene.isEmpty()
                || scene.radius() == 0
                || (scene.distanceTo(camera.position()) == 0
                        && camera.orthographicHeight().isEmpty())) {
            return camera;
        }
        double height =
                scene.min().y() + EYE_HEIGHT * (scene.max().y() - scene.min().y());
        Vector3 eye = new Vector3(scene.center().x(), height, scene.center().z());
        return Camera.of(eye, eye.add(ahead(camera).mul(scene.radius() / 2))).withFov(FOV);
    }

    /** Returns a camera that has turned on the spot, to the right and upward by some degrees. */
    static Camera look(Camera camera, double right, double up) {
        // Turning on the spot is the target's going round the eye.
        Camera reversed = OrbitControls.orbit(camera.moved(camera.target(), camera.position()), -right, up);
        return camera.moved(camera.position(), reversed.position()).withUp(reversed.up());
    }

    /** Returns a camera that has gone some steps ahead, to the right and up. Looking up or down does not change its height. */
    static Camera step(Camera camera, Bounds scene, double ahead, double right, double up) {
        Vector3 forward = ahead(camera);
        Vector3 shift = forward.mul(ahead)
                .add(forward.cross(Vector3.UP).mul(right))
                .add(Vector3.UP.mul(up))
                .mul(STEP * (scene.radius() > 0 ? scene.radius() : 1));
        return camera.moved(camera.position().add(shift), camera.target().add(shift));
    }

    private static Vector3 ahead(Camera camera) {
        Matrix4 axes = Matrix4.facing(camera.position().sub(camera.target()), camera.up());
        Vector3 level = new Vector3(-axes.column(2).x(), 0, -axes.column(2).z());
        // From straight above, ahead is the top of the picture.
        return (level.length() > 1e-6 ? level : Vector3.UP.cross(axes.column(0))).normalize();
    }
}
