package dev.lambent.formats.gltf;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;

/** Converts cameras (section 3.10). The picture's size gives the aspect, and the clipping planes are fitted. */
final class Cameras {
    private Cameras() {}

    /** Returns a camera whose target, about which turntables orbit, is as deep as the middle of the scene. */
    static Camera convert(Element camera, Matrix4 world, Bounds scene) {
        Vector3 position = world.column(3);
        Vector3 forward = world.column(2).mul(-1).normalize();
        double radius = scene.isEmpty() ? 0 : scene.radius();
        double depth = scene.isEmpty() ? 0 : scene.center().sub(position).dot(forward);
        double distance = depth > 1e-3 * radius ? depth : Math.max(1, radius);
        Element type = camera.require("type");
        try {
            Camera placed = Camera.of(position, position.add(forward.mul(distance)))
                    .withUp(world.column(1).normalize());
            return switch (type.text()) {
                case "perspective" ->
                    placed.withFov(StrictMath.toDegrees(
                            camera.require("perspective").require("yfov").number()));
                case "orthographic" ->
                    placed.withOrthographicHeight(2
                            * Math.abs(camera.require("orthographic")
                                    .require("ymag")
                                    .number()));
                default -> throw type.mismatch("perspective or orthographic");
            };
        } catch (IllegalArgumentException unusable) {
            throw camera.origin().error(String.valueOf(unusable.getMessage()), unusable);
        }
    }
}
