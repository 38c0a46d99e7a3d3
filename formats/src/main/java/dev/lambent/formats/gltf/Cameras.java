package dev.lambent.formats.gltf;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;

/** Converts cameras (section 3.10). The picture's size gives the aspect, and the far plane is fitted. */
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
            Camera projected = switch (type.text()) {
                case "perspective" -> placed.withFov(StrictMath.toDegrees(required(camera, "yfov")));
                case "orthographic" -> placed.withOrthographicHeight(2 * Math.abs(required(camera, "ymag")));
                default -> throw type.mismatch("perspective or orthographic");
            };
            return projected.withNear(Math.max(0, camera.require(type.text()).number("znear", 0)));
        } catch (IllegalArgumentException unusable) {
            throw camera.origin().error(String.valueOf(unusable.getMessage()), unusable);
        }
    }

    private static double required(Element camera, String key) {
        Element lens = camera.require(camera.require("type").text());
        return lens.number(key, lens.require(key).number());
    }
}
