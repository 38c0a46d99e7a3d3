package dev.lambent.plugin;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.scene.TextureMap;
import java.util.List;
import org.apiguardian.api.API;

/** The parameters that every material, map, light or fog takes besides its plugin's own. */
@API(status = API.Status.EXPERIMENTAL)
public final class CommonParameters {
    /** A material's shading mode. */
    public static final Parameter<String> SHADING = Parameter.word("shading", "phong", "Shading mode");

    /** Whether a material's back faces show. */
    public static final Parameter<Boolean> DOUBLE_SIDED =
            Parameter.flag("doubleSided", false, "Whether back faces show");

    /** A material's response to ambient light. */
    public static final Parameter<Vec3> AMBIENT =
            Parameter.color("ambient", 0, "Share of ambient light reflected; by default the surface's colour");

    /** A material's own light. */
    public static final Parameter<Vec3> EMISSION = Parameter.color("emission", 0, "Light that the surface gives off");

    /** How much of what is behind a material it hides. */
    public static final Parameter<Scalar> OPACITY = Parameter.number(
                    "opacity", 1, "Share of the surface in the pixel; the rest is what lies behind")
            .between(0, 1);

    /** The opacity from which a material is solid, and below which it has a hole. */
    public static final Parameter<Scalar> CUTOFF = Parameter.number(
                    "cutoff", 0.5, "If set, the surface is solid from this opacity on and cut out below it")
            .atLeast(0);

    /** How fast light fades inside a closed mesh. */
    public static final Parameter<Vec3> EXTINCTION =
            Parameter.color("extinction", 0, "Beer-Lambert coefficient inside a closed mesh, per unit of length");

    /** What replaces the light that fades inside a closed mesh. */
    public static final Parameter<Vec3> HALO =
            Parameter.color("halo", 0, "Colour that a thick layer of the inside tends to");

    /** The share of ambient and environment light that reaches a material. */
    public static final Parameter<Scalar> OCCLUSION = Parameter.number(
                    "occlusion", 1, "Share of ambient and environment light that reaches the surface")
            .between(0, 1);

    /** How finely a displaced mesh is divided. */
    public static final Parameter<Scalar> TESSELLATION = Parameter.number(
                    "tessellation", 256, "Under displacement, edges are at most the object's diagonal divided by this")
            .between(1, 4096);

    /** How a map is laid on a surface. */
    public static final Parameter<String> MAPPING = Parameter.word(
            "mapping", "", "How the texture is laid on the surface; by default the type's own, mostly uv");

    /** A factor on a map's coordinates. */
    public static final Parameter<Vec3> SCALE =
            Parameter.perAxis("scale", 1, "Factor on the coordinates: how often the texture repeats");

    /** A turn of a map's coordinates. */
    public static final Parameter<Scalar> ROTATION =
            Parameter.number("rotation", 0, "Turns the scaled coordinates counter-clockwise, in degrees");

    /** A move of a map's coordinates. */
    public static final Parameter<Vec3> OFFSET = Parameter.perAxis("offset", 0, "Added to the turned coordinates");

    /** The part of a map that is used. */
    public static final Parameter<String> CHANNEL = Parameter.choice(
            "channel",
            List.of("auto", "r", "g", "b", "a", "luminance"),
            "Part to use; auto is the colour, or red for a number, or alpha for opacity if the image has any");

    /** Whether a map's images are sRGB-encoded. */
    public static final Parameter<String> ENCODING = Parameter.choice(
            "encoding",
            List.of("auto", "srgb", "linear"),
            "Of the image; auto is srgb for a colour and linear for data");

    /** How a map combines with what is under it. */
    public static final Parameter<String> MODE = Parameter.choice(
            "mode", List.of("modulate", "decal", "replace", "add"), "How the map combines with the value under it");

    /** The strength of a map. */
    public static final Parameter<Scalar> AMOUNT =
            Parameter.number("amount", 1, "How much of its effect the map has").between(0, 1);

    /** A map on the strength of a map. */
    public static final Parameter<List<TextureMap>> AMOUNT_MAP =
            Parameter.map("amountMap", "Multiplies amount: a mask for this layer");

    /** A light's colour for the diffuse term. */
    public static final Parameter<Vec3> LIGHT_DIFFUSE =
            Parameter.color("diffuse", 1, "Replaces the colour in the diffuse term");

    /** A light's colour for highlights. */
    public static final Parameter<Vec3> LIGHT_SPECULAR =
            Parameter.color("specular", 1, "Replaces the colour in highlights");

    /** Ambient light that comes with a light. */
    public static final Parameter<Vec3> LIGHT_AMBIENT =
            Parameter.color("ambient", 0, "Ambient light that falls off as this light does");

    /** Whether a light casts shadows. */
    public static final Parameter<Boolean> SHADOWS =
            Parameter.flag("shadows", false, "Whether objects cast shadows from this light");

    /** A light's colour. */
    public static final Parameter<Vec3> COLOR = Parameter.color("color", 1, "Colour of the light");

    /** A light's brightness. */
    public static final Parameter<Scalar> INTENSITY =
            Parameter.number("intensity", 1, "Factor on the colour").atLeast(0);

    /** Whether a light is a model's lamp, whose strength was chosen without this picture in mind. */
    public static final Parameter<Boolean> METERED = Parameter.flag(
            "metered", false, "Whether it is dimmed if it would burn the picture and no exposure is given");

    /** A fog's colour. */
    public static final Parameter<Vec3> FOG_COLOR = Parameter.color("color", 0.5, "Colour of the fog");

    private CommonParameters() {}

    /** Returns those of a material. */
    public static List<Parameter<?>> ofMaterial() {
        return List.of(
                SHADING, DOUBLE_SIDED, AMBIENT, EMISSION, OPACITY, CUTOFF, EXTINCTION, HALO, OCCLUSION, TESSELLATION);
    }

    /** Returns those of a light. */
    public static List<Parameter<?>> ofLight() {
        return List.of(COLOR, INTENSITY, SHADOWS, LIGHT_AMBIENT, LIGHT_DIFFUSE, LIGHT_SPECULAR, METERED);
    }

    /** Returns those of a map. */
    public static List<Parameter<?>> ofMap() {
        return List.of(MAPPING, SCALE, ROTATION, OFFSET, CHANNEL, ENCODING, MODE, AMOUNT, AMOUNT_MAP);
    }

    /** Returns those of a fog. */
    public static List<Parameter<?>> ofFog() {
        return List.of(FOG_COLOR);
    }
}
