package dev.lambent.scene;

import org.apiguardian.api.API;

/**
 * A pinhole camera's calibration, in pixels of the picture. The picture's top left corner is 0, 0, so the first pixel's
 * centre is 0.5, 0.5: add 0.5 to the cx and cy of OpenCV.
 *
 * @param fx the horizontal focal length
 * @param fy the vertical focal length
 * @param cx where the camera's axis meets the picture, from the left
 * @param cy the same, from the top
 */
@API(status = API.Status.STABLE)
public record Intrinsics(double fx, double fy, double cx, double cy) {
    /** Checks the values. */
    public Intrinsics {
        if (!(fx > 0 && fy > 0 && Double.isFinite(fx + fy + cx + cy))) {
            throw new IllegalArgumentException("a camera's fx and fy must be above 0, and all intrinsics finite");
        }
    }
}
