package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.program.Input;
import java.util.HashMap;
import java.util.Map;

/**
 * Some numbers of a {@link PathState} that kernels read or write.
 *
 * @param name what programs call it
 * @param at where it starts in the path's array
 * @param size how many numbers it has
 */
record Field(String name, int at, int size) {
    private static final Map<String, Field> ALL = new HashMap<>();

    // Of the surface. These have screen slopes too.
    static final Field POSITION = next("position", 3);
    static final Field NORMAL = next("normal", 3);
    static final Field UV = next("uv", 2);
    static final Field UV2 = next("uv2", 2);
    static final Field TANGENT = next("tangent", 3);
    static final Field BITANGENT = next("bitangent", 3);
    static final Field OBJECT_POSITION = next("objectPosition", 3);
    static final Field OBJECT_NORMAL = next("objectNormal", 3);
    static final Field COLOR = next("color", 4);

    static final Field FACE_NORMAL = next("faceNormal", 3);

    /** 1 on the front and -1 on the back. */
    static final Field SIDE = next("side", 1);

    // Of the ray: the unit vector back along it, where it starts, and how long it is.
    static final Field VIEW = next("view", 3);
    static final Field FROM = next("from", 3);
    static final Field DISTANCE = next("distance", 1);

    static final Field RANDOM = next("random", 3);

    // One light, sampled or met.
    static final Field LAMP_DIRECTION = next("lampDirection", 3);
    static final Field LAMP_RADIANCE = next("lampRadiance", 3);
    static final Field LAMP_DISTANCE = next("lampDistance", 1);
    static final Field LAMP_DENSITY = next("lampDensity", 1);

    // The light that was picked, and how the surface reflects it.
    static final Field TO_LIGHT = next("toLight", 3);
    static final Field REFLECTED = next("reflected", 3);
    static final Field REFLECTED_DENSITY = next("reflectedDensity", 1);
    static final Field FILL = next("fill", 3);

    // The BSDF sample. Its density is 0 where no light sample could have found it.
    static final Field BSDF_DIRECTION = next("onward", 3);
    static final Field BSDF_WEIGHT = next("onwardFactor", 3);
    static final Field BSDF_DENSITY = next("onwardDensity", 1);

    /** 1 if the BSDF sample leads through the surface. */
    static final Field THROUGH = next("through", 1);

    static final Field EMISSION = next("emission", 3);
    static final Field OPACITY = next("opacity", 1);

    // The share of light that goes straight on, and how often a path should follow it.
    static final Field PASSED = next("passed", 3);
    static final Field PASS_CHANCE = next("passChance", 1);

    /** The share of light that enters glass which bends or blurs it. */
    static final Field BENT = next("bent", 3);

    // In what the mesh encloses: the absorption, and the colour that replaces what is absorbed.
    static final Field INSIDE = next("inside", 3);
    static final Field HALO = next("halo", 3);

    static final Field ALBEDO = next("albedo", 3);
    static final Field MIRRORED = next("mirrored", 3);
    static final Field MIRROR_DIRECTION = next("mirrorDirection", 3);
    static final Field REFRACTED = next("refracted", 3);
    static final Field REFRACTION_DIRECTION = next("refractionDirection", 3);

    static final Field FOG_LEFT = next("fogLeft", 1);
    static final Field FOG_ADDED = next("fogAdded", 3);

    /** How far the slopes to the right lie from their values. Those downward follow them. */
    static final int DX = FOG_ADDED.at + FOG_ADDED.size;

    static final int DY = DX + FACE_NORMAL.at;
    static final int LENGTH = DY + FACE_NORMAL.at;

    private static Field next(String name, int size) {
        Field field =
                new Field(name, ALL.values().stream().mapToInt(Field::size).sum(), size);
        ALL.put(name, field);
        return field;
    }

    static Field of(Input input) {
        return requireNonNull(ALL.get(input.name()));
    }

    static int indexOf(Input input) {
        int slope = switch (input.form()) {
            case VALUE -> 0;
            case DX -> DX;
            case DY -> DY;
        };
        return of(input).at + input.component() + slope;
    }

    Scalar component(int index) {
        Scalar value = Programs.input(name, index);
        return at < FACE_NORMAL.at ? value : value.withoutSlopes();
    }

    Scalar scalar() {
        return component(0);
    }

    Vec2 pair() {
        return Vec2.of(component(0), component(1));
    }

    Vec3 vector() {
        return Vec3.generate(this::component);
    }
}
