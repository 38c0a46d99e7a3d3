package dev.lambent.formats.gltf;

import dev.lambent.formats.mesh.Poses;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.scene.Camera;

/** Converts cameras (section 3.10). The picture's size gives the aspect, and the far plane is fitted. */
final class Cameras {
    private Cameras() {}

    static Camera convert(Element camera, Matrix4 world, Bounds scene) {
        Element type = camera.require("type");
        try {
            Camera placed = Poses.camera(world.column(3), world.column(2).mul(-1), world.column(1), scene);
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
