package dev.lambent.pipeline;

import dev.lambent.backend.Job;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.scene.Background;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.view.View;

/** Makes the single views that a {@link Shot} combines. */
interface Painter {
    /**
     * Returns a view in the pixel format that the settings ask for.
     *
     * @param objects false for the background alone
     */
    Image paint(View view, Size size, boolean objects, Monitor monitor);

    /** Returns whether a view has depth of field already. */
    boolean hasLens();

    static boolean isData(Settings settings) {
        return !settings.get(RenderSettings.PASS).equals("color");
    }

    static boolean wantsFloats(Settings settings) {
        return settings.get(RenderSettings.FLOAT_PIXELS)
                || (isData(settings) && !settings.get(RenderSettings.PASS).equals("albedo"));
    }

    static Background background(Job job) {
        return isData(job.settings()) ? Background.TRANSPARENT : job.scene().background();
    }

    static double focus(Settings settings, View view) {
        return settings.get(RenderSettings.FOCUS) > 0 ? settings.get(RenderSettings.FOCUS) : view.targetDepth();
    }
}
