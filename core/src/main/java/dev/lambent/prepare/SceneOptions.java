package dev.lambent.prepare;

import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.OptionalDouble;

/**
 * The settings that a prepared scene depends on.
 *
 * @param term the one term of the lighting that is drawn, or all
 * @param crease the angle at which normals are computed anew; nothing keeps those of a mesh
 */
public record SceneOptions(String term, Style style, OptionalDouble crease, boolean ground) {
    /** How triangles are drawn, in the order of the setting's words. */
    public enum Style {
        SOLID,
        WIREFRAME,
        HIDDEN_LINE,
        POINTS
    }

    /** Reads the settings. */
    public static SceneOptions of(Settings settings) {
        return new SceneOptions(
                settings.get(RenderSettings.TERM),
                Style.values()[RenderSettings.DRAW.words().indexOf(settings.get(RenderSettings.DRAW))],
                settings.has(RenderSettings.CREASE)
                        ? OptionalDouble.of(settings.get(RenderSettings.CREASE))
                        : OptionalDouble.empty(),
                settings.get(RenderSettings.GROUND));
    }
}
