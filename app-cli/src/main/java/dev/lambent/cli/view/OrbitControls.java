package dev.lambent.cli.view;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.settings.Size;

/** Moves a camera as the mouse and the keys ask. Distances on the screen are in heights of the picture. */
final class OrbitControls {
    /** Radians that are kept between the line of sight and a pole, where the picture would spin. */
    private static final double POLE = 0.01;

    /** Below this share of its coordinates, the way from the target to the eye would be lost in rounding. */
    private static final double NEAREST = 1e-6;

    private static final double FARTHEST = 1e4;

    private OrbitControls() {}

    /** Returns a camera that has gone round its target, to the right and upward by some degrees. */
    static Camera orbit(Camera camera, double right, double up) {
        Vector3 offset = camera.position().sub(camera.target());
        // A view from straight above has a horizontal up, but should still turn as a turntable does.
        boolean steep = Math.abs(offset.normalize().y()) > 1 - 1e-9;
        Vector3 pole = steep ? Vector3.UP : camera.up().normalize();
        double polar = Math.acos(Math.max(-1, Math.min(1, offset.normalize().dot(pole))));
        double wanted = Math.max(POLE, Math.min(Math.PI - POLE, polar - Math.toRadians(up)));
        Vector3 level = right(camera).cross(pole).normalize();
        double turn = Math.toRadians(right);
        Vector3 heading = level.mul(Math.cos(turn)).add(pole.cross(level).mul(Math.sin(turn)));
        Vector3 back = pole.mul(Math.cos(wanted)).add(heading.mul(Math.sin(wanted)));
        return camera.moved(camera.target().add(back.mul(offset.length())), camera.target())
                .withUp(pole);
    }

    /**
     * Returns a camera in whose picture the target has slid to the right and upward.
     *
     * @param nominal the size that a calibration refers to
     */
    static Camera pan(Camera camera, Size nominal, double right, double up) {
        Vector3 offset = camera.position().sub(camera.target());
        double slope = camera.intrinsics()
                .map(calibration -> nominal.height() / calibration.fy())
                .orElse(2 * Math.tan(Math.toRadians(camera.fov() / 2)));
        double height = camera.orthographicHeight().orElse(slope * offset.length());
        Vector3 across = right(camera);
        Vector3 shift =
                across.mul(right).add(offset.normalize().cross(across).mul(up)).mul(-height);
        return camera.moved(camera.position().add(shift), camera.target().add(shift));
    }

    /** Returns a camera in whose picture the target is some times larger, unless it would lose the scene. */
    static Camera zoom(Camera camera, Bounds scene, double factor) {
        Vector3 offset = camera.position().sub(camera.target()).mul(1 / factor);
        double radius = scene.radius() > 0 ? scene.radius() : 1;
        boolean lost = factor > 1
                ? offset.length() < NEAREST * Math.max(radius, camera.target().length())
                : offset.length() > FARTHEST * radius;
        if (lost) {
            return camera;
        }
        Camera moved = camera.moved(camera.target().add(offset), camera.target());
        return camera.orthographicHeight().isPresent()
                ? moved.withOrthographicHeight(camera.orthographicHeight().getAsDouble() / factor)
                : moved;
    }

    private static Vector3 right(Camera camera) {
        return Matrix4.facing(camera.position().sub(camera.target()), camera.up())
                .column(0);
    }
}
