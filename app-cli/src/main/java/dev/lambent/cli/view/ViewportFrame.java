package dev.lambent.cli.view;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;

/**
 * A picture to draw.
 *
 * @param scene with its camera, its lights and all of the user's changes
 * @param settings all that are still to be applied
 * @param size in pixels
 */
record ViewportFrame(Scene scene, Settings settings, Size size) {
    /** Returns the picture at some quality. */
    Frame draw(Renderer renderer, RefinementLevel quality, Monitor monitor) {
        Size reduced =
                new Size(Math.max(1, size.width() / quality.shrink()), Math.max(1, size.height() / quality.shrink()));
        return renderer.render(
                calibrated(reduced),
                quality.lower(settings).with(RenderSettings.SIZE.name(), reduced.width() + "x" + reduced.height()),
                monitor);
    }

    /** A calibration is in pixels of the size that the settings give. Its picture is fitted to the height, and centred. */
    Scene calibrated(Size actual) {
        Camera camera = scene.camera().orElseThrow();
        Size nominal = settings.get(RenderSettings.SIZE);
        double scale = (double) actual.height() / nominal.height();
        return camera.intrinsics()
                .map(own -> new Intrinsics(
                        own.fx() * scale,
                        own.fy() * scale,
                        (own.cx() - nominal.width() / 2.0) * scale + actual.width() / 2.0,
                        own.cy() * scale))
                .map(fitted ->
                        scene.toBuilder().camera(camera.withIntrinsics(fitted)).build())
                .orElse(scene);
    }
}
