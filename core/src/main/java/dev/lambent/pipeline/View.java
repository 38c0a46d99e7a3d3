package dev.lambent.pipeline;

import dev.lambent.assembly.Uniforms;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Camera;
import dev.lambent.settings.Size;

/** A camera's projection, with its near plane fitted to a scene. */
final class View {
    private final Vector3 eye;
    private final Matrix4 worldToClip;

    View(Camera camera, Size size, PreparedScene scene) {
        eye = camera.position().sub(scene.origin());
        double scaleY = 1 / StrictMath.tan(StrictMath.toRadians(camera.fov() / 2));
        double scaleX = scaleY / size.aspect();
        double cornerCosine = 1 / Math.sqrt(1 + 1 / (scaleX * scaleX) + 1 / (scaleY * scaleY));
        double nearest = scene.boxes().stream()
                .mapToDouble(box -> box.distanceTo(eye))
                .min()
                .orElse(0);
        double near = Math.max(0.9 * nearest * cornerCosine, leastNear(camera, scene));
        // Depth is near / distance: a float holds it with even relative precision, and no far plane is needed.
        worldToClip = Basis.of(camera)
                .from(eye)
                .then(Matrix4.ofRows(scaleX, 0, 0, 0, 0, scaleY, 0, 0, 0, 0, 0, near, 0, 0, -1, 0));
    }

    /** For an eye inside an object's box, where the nearest surface is not known. */
    private static double leastNear(Camera camera, PreparedScene scene) {
        double toTarget = camera.target().sub(camera.position()).length();
        double radius = scene.bounds().radius();
        return radius > 0 ? Math.min(1e-3 * toTarget, 1e-4 * radius) : 1e-3 * toTarget;
    }

    Matrix4 worldToClip() {
        return worldToClip;
    }

    Bindings.Builder bindings() {
        return Uniforms.eyeAt(eye);
    }
}
