package dev.lambent.prepare;

import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.view.View;

/**
 * The settings that change from view to view of one prepared scene.
 *
 * @param samples edge samples for each pixel
 * @param aperture the diameter of the lens, or 0 for a pinhole
 * @param focus the distance that is sharp, or 0 for the camera's target
 * @param eyeDistance 0 follows the focus
 * @param shadowSide the side of a shadow map in texels
 * @param lineWidth in pixels, as is the size of a point
 */
public record ViewOptions(
        Size size,
        int samples,
        int supersample,
        double aperture,
        double focus,
        int lensSamples,
        Stereo stereo,
        double eyeDistance,
        int shadowSide,
        double lineWidth,
        double pointSize) {
    /** How two eyes' views are combined, in the order of the setting's words. */
    public enum Stereo {
        OFF,
        SIDE_BY_SIDE,
        ANAGLYPH
    }

    /** Reads the settings. */
    public static ViewOptions of(Settings settings) {
        Size size = settings.get(RenderSettings.SIZE);
        int side = settings.get(RenderSettings.SHADOW_SIZE);
        return new ViewOptions(
                size,
                settings.get(RenderSettings.SAMPLES),
                settings.get(RenderSettings.SUPERSAMPLE),
                settings.get(RenderSettings.APERTURE),
                settings.get(RenderSettings.FOCUS),
                settings.get(RenderSettings.LENS_SAMPLES),
                Stereo.values()[RenderSettings.STEREO.words().indexOf(settings.get(RenderSettings.STEREO))],
                settings.get(RenderSettings.EYE_DISTANCE),
                side > 0 ? side : Math.max(1024, Math.min(2048, 3 * Math.max(size.width(), size.height()) / 2)),
                settings.get(RenderSettings.LINE_WIDTH),
                settings.get(RenderSettings.POINT_SIZE));
    }

    /** Returns the distance that is sharp in a view. */
    public double focusIn(View view) {
        return focus > 0 ? focus : view.targetDepth();
    }
}
