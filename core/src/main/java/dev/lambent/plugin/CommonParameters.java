package dev.lambent.plugin;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import java.util.List;

/** The parameters that every material, light or fog takes besides its plugin's own. */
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

    /** A light's colour. */
    public static final Parameter<Vec3> COLOR = Parameter.color("color", 1, "Colour of the light");

    /** A light's brightness. */
    public static final Parameter<Scalar> INTENSITY =
            Parameter.number("intensity", 1, "Factor on the colour").atLeast(0);

    /** A fog's colour. */
    public static final Parameter<Vec3> FOG_COLOR = Parameter.color("color", 0.5, "Colour of the fog");

    private CommonParameters() {}

    /** Returns those of a material. */
    public static List<Parameter<?>> ofMaterial() {
        return List.of(SHADING, DOUBLE_SIDED, AMBIENT, EMISSION);
    }

    /** Returns those of a light. */
    public static List<Parameter<?>> ofLight() {
        return List.of(COLOR, INTENSITY);
    }

    /** Returns those of a fog. */
    public static List<Parameter<?>> ofFog() {
        return List.of(FOG_COLOR);
    }

    /** Returns those that come with each use of a plugin of some kind; none for most kinds. */
    public static List<Parameter<?>> of(Kind<?> kind) {
        // By name, because the interfaces of the kinds depend on this package.
        return switch (kind.name()) {
            case "reflection model", "shading mode" -> ofMaterial();
            case "light" -> ofLight();
            case "fog" -> ofFog();
            default -> List.of();
        };
    }
}
