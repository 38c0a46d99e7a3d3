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
    static final Field POSITION = next(3);
    static final Field NORMAL = next(3);
    static final Field UV = next(2);
    static final Field UV2 = next(2);
    static final Field TANGENT = next(3);
    static final Field BITANGENT = next(3);
    static final Field OBJECT_POSITION = next(3);
    static final Field OBJECT_NORMAL = next(3);
    static final Field COLOR = next(4);

    static final Field FACE_NORMAL = next(3);

    /** 1 on the front and -1 on the back. */
    static final Field SIDE = next(1);

    // Of the ray: the unit vector back along it, where it starts, and how long it is.
    static final Field VIEW = next(3);
    static final Field FROM = next(3);
    static final Field DISTANCE = next(1);

    static final Field RANDOM = next(3);

    // One light, sampled or met.
    static final Field LAMP_DIRECTION = next(3);
    static final Field LAMP_RADIANCE = next(3);
    static final Field LAMP_DISTANCE = next(1);
    static final Field LAMP_DENSITY = next(1);

    // The light that was picked, and how the surface reflects it.
    static final Field TO_LIGHT = next(3);
    static final Field REFLECTED = next(3);
    static final Field REFLECTED_DENSITY = next(1);

    /** What glass sends on of a point of light behind it. */
    static final Field TRANSMITTED = next(3);

    static final Field FILL = next(3);

    /** The direction that a guide has picked in the BSDF's place, or zero. */
    static final Field GUIDED = next(3);

    // The BSDF sample. Its density is 0 where no light sample could have found it.
    static final Field BSDF_DIRECTION = next(3);
    static final Field BSDF_WEIGHT = next(3);
    static final Field BSDF_DENSITY = next(1);

    /** 1 if the BSDF sample leads through the surface. */
    static final Field THROUGH = next(1);

    static final Field EMISSION = next(3);
    static final Field OPACITY = next(1);

    // The share of light that goes straight on, and how often a path should follow it.
    static final Field PASSED = next(3);
    static final Field PASS_CHANCE = next(1);

    /** The share of light that enters glass which bends or blurs it. */
    static final Field BENT = next(3);

    /** The part of that which passes smooth glass, if its far side is parallel. */
    static final Field PANE = next(3);

    // Of glass: its normal with any relief, and its roughness; the index of refraction inside, 1 for a sheet, and
    // outside.
    static final Field GLASS_NORMAL = next(3);
    static final Field GLASS_BLUR = next(1);
    static final Field INDEX = next(1);
    static final Field OUTER_INDEX = next(1);

    // In what the mesh encloses: the absorption, and the colour that replaces what is absorbed.
    static final Field INSIDE = next(3);
    static final Field HALO = next(3);

    // An unlit colour over the surface, times its alpha, and that alpha.
    static final Field OVERLAY = next(3);
    static final Field OVERLAY_ALPHA = next(1);

    static final Field ALBEDO = next(3);
    static final Field MIRRORED = next(3);
    static final Field MIRROR_DIRECTION = next(3);
    static final Field REFRACTED = next(3);
    static final Field REFRACTION_DIRECTION = next(3);

    // For a shading mode: the direct light that rays found; what it shows anyway; its factors on direct and bounced
    // light.
    static final Field DIRECT = next(3);
    static final Field PAINTED = next(3);
    static final Field DIRECT_GAIN = next(3);
    static final Field BOUNCE_GAIN = next(3);

    // What an output reads beside the surface, and what it gives.
    static final Field DEPTH = next(1);
    static final Field OBJECT_NUMBER = next(1);
    static final Field OUTPUT = next(3);

    /** The share of light that the surface scatters evenly through itself. Only such a material writes it. */
    static final Field TRANSLUCENCY = next(3);

    /** Where in the spectrum a path lies for glass that disperses: about -1 is red, 0 green and 1 blue. */
    static final Field SPECTRUM = next(1);

    static final Field FOG_LEFT = next(1);
    static final Field FOG_ADDED = next(3);

    /** How far the slopes to the right lie from their values. Those downward follow them. */
    static final int DX = FOG_ADDED.at + FOG_ADDED.size;

    static final int DY = DX + FACE_NORMAL.at;
    static final int LENGTH = DY + FACE_NORMAL.at;

    private static Field next(int size) {
        int at = ALL.values().stream().mapToInt(Field::size).sum();
        Field field = new Field("field" + at, at, size);
        ALL.put(field.name, field);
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
