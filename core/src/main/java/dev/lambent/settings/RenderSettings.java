package dev.lambent.settings;

import java.util.List;

/** The settings that every backend shares. Plugins declare more of their own. */
public final class RenderSettings {
    /** The backend's name. */
    public static final Setting<String> BACKEND = Setting.text("backend", "software", "Backend that draws the picture");

    /** The picture's size. */
    public static final Setting<Size> SIZE = Setting.of("size", "1024x768", "Width and height in pixels", Size::parse);

    /** Edge samples per pixel. */
    public static final Setting<Integer> SAMPLES = Setting.integer("samples", 4, 1, 64, "Edge samples per pixel");

    /** The tone mapper's name. */
    public static final Setting<String> TONEMAP = Setting.text("tonemap", "neutral", "Tone mapper");

    /** A reflection model that replaces every material's. */
    public static final Setting<String> MODEL = Setting.text("model", "", "Reflection model for every material");

    /** A shading mode that replaces every material's. */
    public static final Setting<String> SHADING = Setting.text("shading", "", "Shading mode for every material");

    /** A filter that replaces every texture's. */
    public static final Setting<String> FILTER = Setting.text("filter", "", "Filter for every texture");

    /** A background that replaces the scene's. */
    public static final Setting<String> BACKGROUND =
            Setting.text("background", "", "Background: #rrggbb, linear r,g,b or transparent");

    /** A folder of plugin jars. It counts only when a renderer is built, so that a scene can never load code. */
    public static final Setting<String> PLUGINS = Setting.text("plugins", "", "Folder of plugin jars, or one jar");

    /**
     * A setting whose name is one of these and a parameter's, such as {@code material.roughness}, sets that parameter
     * wherever a scene's plugins have it.
     */
    public static final List<String> PARAMETER_PREFIXES = List.of("material.", "light.", "map.", "fog.");

    private RenderSettings() {}

    /** Returns all of the above. */
    public static List<Setting<?>> all() {
        return List.of(BACKEND, SIZE, SAMPLES, TONEMAP, MODEL, SHADING, FILTER, BACKGROUND, PLUGINS);
    }
}
