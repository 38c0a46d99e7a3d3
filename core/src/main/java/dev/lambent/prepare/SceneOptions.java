package dev.lambent.prepare;

import dev.lambent.math.Color;
import dev.lambent.scene.Background;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The settings that a prepared scene depends on.
 *
 * @param term the one term of the lighting that is drawn, or all
 * @param crease the angle at which normals are computed anew; nothing keeps those of a mesh
 * @param occlusionSide the texels across the scene in the depth maps for occlusion
 */
public record SceneOptions(
        String term, Style style, OptionalDouble crease, Optional<Ground> ground, int occlusionSide, Ink ink) {
    private static final int OCCLUSION_SIDE = 160;

    /** How triangles are drawn, in the order of the setting's words. */
    public enum Style {
        SOLID,
        WIREFRAME,
        HIDDEN_LINE,
        POINTS,
        EDGES,
        LINE_ART;

        /** Returns whether surfaces are blank paper that only hides. */
        boolean hasPaper() {
            return this == HIDDEN_LINE || this == LINE_ART;
        }

        /** Returns the colour of that paper, if there is any. */
        Optional<Color> paperOn(Background background) {
            return hasPaper()
                    ? Optional.of(background.alpha() > 0 ? background.color() : Color.WHITE)
                    : Optional.empty();
        }

        /** Returns whether triangles are drawn in their own material. */
        boolean isSolid() {
            return this == SOLID || this == EDGES;
        }

        /** Returns whether outlines and feature edges are drawn. */
        public boolean hasFeatureLines() {
            return this == EDGES || this == LINE_ART;
        }
    }

    /**
     * Which edges a technical drawing shows, and in what colour.
     *
     * @param angle in degrees
     */
    public record Ink(double angle, Optional<Color> color) {}

    /** Reads the settings. */
    public static SceneOptions of(Settings settings) {
        int side = settings.get(RenderSettings.SHADOW_SIZE);
        return new SceneOptions(
                settings.get(RenderSettings.TERM),
                Style.values()[RenderSettings.DRAW.words().indexOf(settings.get(RenderSettings.DRAW))],
                settings.has(RenderSettings.CREASE)
                        ? OptionalDouble.of(settings.get(RenderSettings.CREASE))
                        : OptionalDouble.empty(),
                Ground.of(settings),
                side > 0 ? Math.max(16, side / 8) : OCCLUSION_SIDE,
                new Ink(settings.get(RenderSettings.EDGE_ANGLE), settings.get(RenderSettings.EDGE_COLOR)));
    }
}
