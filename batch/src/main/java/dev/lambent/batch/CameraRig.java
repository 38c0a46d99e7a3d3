package dev.lambent.batch;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.stream.IntStream;

/** Places the cameras of a data set: all at one distance from one target, with one lens. */
final class CameraRig {
    /** The share of the picture that the sphere around the model fills. */
    private static final double FILL = 0.96;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - StrictMath.sqrt(5));

    private CameraRig() {}

    /**
     * Returns a completed scene's camera, moved along its line of sight so that all fits from every side.
     *
     * @param plain the same camera without a plugin
     */
    static Camera framing(Scene scene, Size size, Camera plain) {
        Camera camera = scene.camera().orElseThrow();
        Vector3 center = scene.bounds().center();
        double radius = 0;
        for (SceneObject object : scene.objects()) {
            for (int vertex : object.mesh().indices()) {
                Vector3 point = object.transform().point(object.mesh().position(vertex));
                radius = Math.max(radius, point.sub(center).length());
            }
        }
        radius = radius > 0 ? radius : 1;
        Vector3 back = camera.position().sub(camera.target()).normalize();
        if (camera.projection().isPresent()) {
            // A plugin's picture cannot be widened, so only its distance is chosen.
            double distance = radius
                    * plain.intrinsics()
                            .map(lens -> 1 / sineOfNarrowest(lens, size))
                            .orElse(4.0);
            return camera.moved(center.add(back.mul(distance)), center);
        }
        double share = FILL * Math.min(1, size.aspect());
        if (camera.orthographicHeight().isPresent()) {
            return camera.moved(center.add(back.mul(4 * radius)), center).withOrthographicHeight(2 * radius / share);
        }
        double slope = share * StrictMath.tan(StrictMath.toRadians(camera.fov() / 2));
        return camera.moved(center.add(back.mul(radius / StrictMath.sin(StrictMath.atan(slope)))), center);
    }

    /** Returns the views. A ring starts at the given camera; the other layouts are Fibonacci spirals from the top. */
    static List<Camera> around(Camera first, String layout, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> layout.equals("ring")
                        ? first.orbited(360.0 * index / count)
                        : onSpiral(first, index, 1 - (layout.equals("sphere") ? 2 : 1) * (index + 0.5) / count))
                .toList();
    }

    /** Even steps of height are even steps of area on a sphere. */
    private static Camera onSpiral(Camera first, int index, double height) {
        Vector3 offset = first.position().sub(first.target());
        double azimuth = StrictMath.atan2(offset.x(), offset.z()) + index * GOLDEN_ANGLE;
        double level = StrictMath.sqrt(1 - height * height);
        Vector3 direction = new Vector3(level * StrictMath.sin(azimuth), height, level * StrictMath.cos(azimuth));
        return first.moved(first.target().add(direction.mul(offset.length())), first.target())
                .withUp(Vector3.UP);
    }

    /** Returns the sine of the angle from the axis to the nearest edge. A shifted picture may not hold the axis at all. */
    private static double sineOfNarrowest(Intrinsics lens, Size size) {
        double across = Math.max(Math.min(lens.cx(), size.width() - lens.cx()), size.width() / 8.0) / lens.fx();
        double down = Math.max(Math.min(lens.cy(), size.height() - lens.cy()), size.height() / 8.0) / lens.fy();
        return StrictMath.sin(StrictMath.atan(FILL * Math.min(across, down)));
    }
}
