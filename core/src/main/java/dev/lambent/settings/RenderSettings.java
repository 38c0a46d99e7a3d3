package dev.lambent.settings;

import dev.lambent.internal.Numbers;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The settings that every backend shares. Plugins declare more of their own. */
@API(status = API.Status.EXPERIMENTAL)
public final class RenderSettings {
    /** The backend's name. */
    public static final Setting<String> BACKEND = Setting.text("backend", "software", "Backend that draws the picture");

    /** The picture's size. */
    public static final Setting<Size> SIZE = Setting.of("size", "1024x768", "Width and height in pixels", Size::parse);

    /** Edge samples per pixel. */
    public static final Setting<Integer> SAMPLES = Setting.integer("samples", 4, 1, 1 << 20, "Edge samples per pixel");

    /** Whether a tracer's noise is filtered away. */
    public static final Setting<String> DENOISE = Setting.choice(
            "denoise", List.of("on", "off"), "Filter a ray tracer's noise: on or off; OpenEXR turns it off unless set");

    /** How much brighter lit surfaces are shown. */
    public static final Setting<Double> EXPOSURE = Setting.number(
            "exposure",
            0,
            -64,
            64,
            "Stops by which light is brightened; plain colours stay. If not given, a model's lamps are metered");

    /** The names of effects that replace the scene's, or {@link #NO_EFFECTS}. */
    public static final Setting<List<String>> EFFECT =
            Setting.list("effect", "", "Effects in their order, such as bloom,outline, or none; replaces a scene's");

    /** The word for an empty list of effects. */
    public static final String NO_EFFECTS = "none";

    /** The name of the picture itself among the passes. */
    public static final String COLOR = "color";

    /** The tone mapper's name; empty text leaves light as it is. */
    public static final Setting<String> TONEMAP =
            Setting.text("tonemap", "neutral", "Tone mapper; OpenEXR takes none unless one is named");

    /** A reflection model that replaces every material's. */
    public static final Setting<String> MODEL = Setting.text("model", "", "Reflection model for every material");

    /** A shading mode that replaces every material's. */
    public static final Setting<String> SHADING = Setting.text("shading", "", "Shading mode for every material");

    /** A filter that replaces every texture's. */
    public static final Setting<String> FILTER = Setting.text("filter", "", "Filter for every texture");

    /** A background that replaces the scene's. */
    public static final Setting<String> BACKGROUND =
            Setting.text("background", "", "Background: a CSS name, #rrggbb, linear r,g,b, transparent or environment");

    /** The parts that are left out, as patterns for {@code PartName.matches}. */
    public static final Setting<List<String>> HIDE =
            Setting.list("hide", "", "Parts or groups to leave out, by the names that info lists; * is any text");

    /** The parts that are drawn alone. {@link #HIDE} wins over it. */
    public static final Setting<List<String>> ONLY =
            Setting.list("only", "", "Parts or groups to draw alone, by the names that info lists; * is any text");

    /** Whether a floor shows the scene's shadow. */
    public static final Setting<Boolean> GROUND = Setting.flag("ground", "Add a floor that shows only the shadow");

    /** How dark that shadow is. */
    public static final Setting<Double> GROUND_STRENGTH =
            Setting.number("ground-strength", 1, 0, 10, "Factor on the darkness of the ground's shadow");

    /** How blurred it is. */
    public static final Setting<Double> GROUND_SOFTNESS =
            Setting.number("ground-softness", 1, 0, 10, "Factor on the blur of the ground's contact shadow");

    /** The side of a shadow map. */
    public static final Setting<Integer> SHADOW_SIZE =
            Setting.integer("shadow-size", 0, 0, 8192, "Side of a shadow map in texels; 0 follows the picture's size");

    /** The most lights in a scene. Each is evaluated at every pixel. A scene file cannot set it. */
    public static final Setting<Integer> MAX_LIGHTS =
            Setting.integer("max-lights", 10_000, 1, Integer.MAX_VALUE, "Most lights in a scene");

    /** How triangles are drawn. */
    public static final Setting<String> DRAW = Setting.choice(
            "draw",
            List.of("solid", "wireframe", "hidden-line", "points", "edges", "line-art"),
            "How triangles are drawn");

    /** The angle between faces from which their edge is a line of a technical drawing. */
    public static final Setting<Double> EDGE_ANGLE = Setting.number(
            "edge-angle", 25, 0.1, 180, "Degrees between faces from which edges and line-art draw a line");

    /** The colour of those lines. */
    public static final Setting<Optional<Color>> EDGE_COLOR = Setting.of(
            "edge-color",
            "",
            "Colour of the lines of edges and line-art: a CSS name or #rrggbb; black, or white on dark paper",
            text -> text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Color.parse(text)
                            .orElseThrow(() -> new IllegalArgumentException("a CSS name or #rrggbb"))));

    /** The width of lines. */
    public static final Setting<Double> LINE_WIDTH =
            Setting.number("line-width", 1.25, 0.01, 1000, "Width of lines in pixels");

    /** The width of points. */
    public static final Setting<Double> POINT_SIZE =
            Setting.number("point-size", 3, 0.01, 1000, "Width of points in pixels");

    /** One term of the lighting, drawn alone. */
    public static final Setting<String> TERM =
            Setting.choice("term", List.of("all", "ambient", "diffuse", "specular"), "Term of the lighting to draw");

    /** The angle above which computed normals leave an edge sharp. */
    public static final Setting<Double> CREASE = Setting.number(
            "crease",
            60,
            0,
            180,
            "Angle above which computed normals leave an edge sharp; if set, it replaces a file's normals too");

    /** What is drawn: {@link #COLOR}, and the names of outputs. */
    public static final Setting<List<String>> PASS = Setting.list(
            "pass",
            COLOR,
            "What to draw: color, or outputs such as depth, normal, id, albedo and mask; several are drawn at once");

    /** The opacity from which a transparent surface counts in outputs. */
    public static final Setting<Double> PASS_OPACITY = Setting.number(
            "pass-opacity", 0.05, 0.001, 1, "Opacity from which a transparent surface counts in data passes");

    /** The side from which the automatic camera looks. */
    public static final Setting<String> VIEW = Setting.choice(
            "view",
            List.of("auto", "front", "back", "left", "right", "top", "bottom", "iso"),
            "Side to look from: front, back, left, right, top, bottom or iso; replaces a scene's camera");

    /** Degrees from +Z toward +X at which the automatic camera stands. It wins over the view's. */
    public static final Setting<Double> AZIMUTH = Setting.number(
            "azimuth", 35, -360, 360, "Degrees from the front toward the right; replaces a scene's camera");

    /** Degrees above the horizon at which the automatic camera stands. It wins over the view's. */
    public static final Setting<Double> ELEVATION =
            Setting.number("elevation", 22, -90, 90, "Degrees above the horizon; replaces a scene's camera");

    /** The camera's field of view. It is short for the parameter of that name. */
    public static final Setting<Double> FOV = Setting.number(
            "fov", 30, 0.01, 360, "Vertical field of view in degrees, of the automatic camera or a scene's own");

    /** How many times larger the automatic camera shows the scene. */
    public static final Setting<Double> ZOOM =
            Setting.number("zoom", 1, 0.001, 1000, "Magnification, from the same place; replaces a scene's camera");

    /** The share of the picture that the automatic camera leaves free at each side. */
    public static final Setting<Double> MARGIN = Setting.number(
            "margin", 0.06, 0, 0.45, "Share of the picture left free at each side; replaces a scene's camera");

    /** Where the camera stands, in the model's coordinates. */
    public static final Setting<Optional<Vector3>> EYE =
            triple("eye", false, "Place of the camera, as x,y,z; replaces a scene's camera");

    /** What the camera looks at, in the model's coordinates. */
    public static final Setting<Optional<Vector3>> TARGET =
            triple("target", false, "Point in the picture's middle, as x,y,z; replaces a scene's camera");

    /** The size of a box that is framed in place of the scene, so that several models get one scale and baseline. */
    public static final Setting<Optional<Vector3>> FRAME_BOX = triple(
            "frame-box",
            true,
            "Frame a box of this width,height,depth, in which the model stands; replaces a scene's camera");

    /** The axis of the model that is turned upward. */
    public static final Setting<String> UP = Setting.choice(
            "up",
            List.of("y", "z", "x", "-y", "-z", "-x"),
            "Axis of the model that points up: y, z, x, -y, -z or -x; replaces a scene's camera");

    /** The camera plugin that replaces that of the scene. */
    public static final Setting<String> PROJECTION = Setting.text(
            "projection", "camera", "A camera plugin, such as orthographic or panorama; camera keeps the scene's own");

    /** How two eyes' views are combined. */
    public static final Setting<String> STEREO =
            Setting.choice("stereo", List.of("off", "side-by-side", "anaglyph"), "Stereo pair");

    /** The distance between two eyes. */
    public static final Setting<Double> EYE_DISTANCE = Setting.number(
            "eye-distance",
            0,
            0,
            Double.POSITIVE_INFINITY,
            "Distance between the eyes in scene units; 0 is 1/30 of the focus distance");

    /** How many times larger the picture is drawn before it is averaged down. */
    public static final Setting<Integer> SUPERSAMPLE =
            Setting.integer("supersample", 1, 1, 8, "Draw this many times as wide and high, then average");

    /** The diameter of the lens. */
    public static final Setting<Double> APERTURE = Setting.number(
            "aperture", 0, 0, Double.POSITIVE_INFINITY, "Diameter of the lens in scene units, for depth of field");

    /** The distance that is sharp. */
    public static final Setting<Double> FOCUS = Setting.number(
            "focus",
            0,
            0,
            Double.POSITIVE_INFINITY,
            "Distance that is sharp, and where a stereo pair meets; 0 is the camera's target");

    /** How many views through the lens are averaged. */
    public static final Setting<Integer> LENS_SAMPLES =
            Setting.integer("lens-samples", 32, 1, 4096, "Views averaged for depth of field");

    /** A stencil. */
    public static final Setting<Optional<Path>> MASK = Setting.path(
            "mask", "Stencil image, stretched over the picture; only the background shows where it is dark or clear");

    /** How many threads work at once; see {@link Parallel}. */
    public static final Setting<Integer> THREADS =
            Setting.integer("threads", 0, 0, 1024, "Threads that read, draw and write; 0 for one on each core");

    /** The folder that references must stay in; see {@link AssetRoot}. A scene cannot set it. */
    public static final Setting<String> ASSET_ROOT =
            Setting.text("asset-root", "", "Folder that all references must stay in, or none");

    /** What a scene file may name when there is no {@link #ASSET_ROOT}; see {@link AssetRoot}. A scene cannot set it. */
    public static final Setting<String> SCENE_ROOT = Setting.text(
            "scene-root",
            "",
            "Folder that a scene file's own references must stay in, or none; what it places stays in its own folder");

    /** Whether the picture is kept in linear floats instead of 8-bit sRGB. */
    public static final Setting<Boolean> FLOAT_PIXELS =
            Setting.flag("float-pixels", "Draw in linear floats; OpenEXR and 16-bit output turn it on");

    /** A folder of plugin jars. It counts only when a renderer is built, so that a scene can never load code. */
    public static final Setting<Optional<Path>> PLUGINS =
            Setting.path("plugins", "A plugin's jar or Java file, or a folder of them");

    /**
     * A setting whose name is one of these and a parameter's, such as {@code material.roughness}, sets that parameter
     * wherever a scene's plugins have it.
     */
    public static final List<String> PARAMETER_PREFIXES =
            List.of("material.", "light.", "map.", "fog.", "camera.", "effect.", "tonemap.", "output.");

    private RenderSettings() {}

    private static Setting<Optional<Vector3>> triple(String name, boolean isSize, String description) {
        return Setting.of(
                name,
                "",
                description,
                text -> text.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Numbers.parseList(text)
                                .filter(row -> isSize
                                        ? (row.size() == 1 || row.size() == 3) && Collections.min(row) > 0
                                        : row.size() == 3)
                                .map(row -> new Vector3(row.get(0), row.get(row.size() / 2), row.get(row.size() - 1)))
                                .orElseThrow(() -> new IllegalArgumentException(
                                        isSize
                                                ? "one or three numbers above 0, such as 2,1,2"
                                                : "three numbers, such as 0,1,5"))));
    }

    /** Returns whether a setting's name starts with one of the {@link #PARAMETER_PREFIXES}. */
    public static boolean setsParameter(String name) {
        return PARAMETER_PREFIXES.stream().anyMatch(name::startsWith);
    }

    /** Returns all of the above. */
    public static List<Setting<?>> all() {
        return List.of(
                BACKEND,
                SIZE,
                SAMPLES,
                DENOISE,
                EXPOSURE,
                TONEMAP,
                EFFECT,
                MODEL,
                SHADING,
                FILTER,
                BACKGROUND,
                HIDE,
                ONLY,
                GROUND,
                GROUND_STRENGTH,
                GROUND_SOFTNESS,
                SHADOW_SIZE,
                MAX_LIGHTS,
                DRAW,
                EDGE_ANGLE,
                EDGE_COLOR,
                LINE_WIDTH,
                POINT_SIZE,
                TERM,
                CREASE,
                PASS,
                PASS_OPACITY,
                VIEW,
                AZIMUTH,
                ELEVATION,
                FOV,
                ZOOM,
                MARGIN,
                EYE,
                TARGET,
                FRAME_BOX,
                UP,
                PROJECTION,
                STEREO,
                EYE_DISTANCE,
                SUPERSAMPLE,
                APERTURE,
                FOCUS,
                LENS_SAMPLES,
                MASK,
                THREADS,
                ASSET_ROOT,
                SCENE_ROOT,
                FLOAT_PIXELS,
                PLUGINS);
    }
}
