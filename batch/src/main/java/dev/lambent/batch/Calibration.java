package dev.lambent.batch;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.settings.Size;

/**
 * A camera as computer vision describes it, with the axes of OpenCV: x to the right, y down and z ahead.
 *
 * @param lens in pixels, with the centre of the top left one at (0.5, 0.5)
 */
record Calibration(Intrinsics lens, Matrix4 toWorld, Matrix4 toCamera) {
    /** Takes a camera without a plugin. */
    static Calibration of(Camera camera, Size size) {
        double height = camera.orthographicHeight().orElse(2 * StrictMath.tan(StrictMath.toRadians(camera.fov() / 2)));
        double focal = size.height() / height;
        Matrix4 toWorld = Matrix4.scaling(new Vector3(1, -1, -1))
                .then(Matrix4.facing(camera.position().sub(camera.target()), camera.up()))
                .then(Matrix4.translation(camera.position()));
        // A rotation is undone by its transpose.
        Matrix4 toCamera = Matrix4.translation(camera.position().mul(-1))
                .then(Matrix4.ofAxes(row(toWorld, 0), row(toWorld, 1), row(toWorld, 2), Vector3.ZERO));
        return new Calibration(
                camera.intrinsics().orElse(new Intrinsics(focal, focal, size.width() / 2.0, size.height() / 2.0)),
                toWorld,
                toCamera);
    }

    private static Vector3 row(Matrix4 matrix, int row) {
        return new Vector3(matrix.get(row, 0), matrix.get(row, 1), matrix.get(row, 2));
    }

    /** Returns the point in the world that a pinhole shows at a place in the picture and a depth. */
    Vector3 point(double x, double y, double depth) {
        return toWorld.point(new Vector3((x - lens.cx()) / lens.fx(), (y - lens.cy()) / lens.fy(), 1).mul(depth));
    }
}
