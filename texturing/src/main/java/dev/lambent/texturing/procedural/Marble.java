package dev.lambent.texturing.procedural;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.math.Color;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.List;

/** Veins: a wave across the stone, pushed about by fractal noise (Perlin 1985). */
public final class Marble implements TextureSource {
    private static final Parameter<Vec3> FIRST = Patterns.first(new Color(0.85, 0.83, 0.8));
    private static final Parameter<Vec3> SECOND = Patterns.second(new Color(0.1, 0.11, 0.14));
    private static final Parameter<Scalar> VEINS =
            Parameter.number("veins", 3, "Veins in a unit").atLeast(0);
    private static final Parameter<Scalar> TURBULENCE =
            Parameter.number("turbulence", 1, "How far noise bends the veins").atLeast(0);

    /** A vein is a triangle wave to this power, whose mean is 1 / (power + 1). */
    private static final int THINNESS = 6;

    @Override
    public String name() {
        return "marble";
    }

    @Override
    public String description() {
        return "Veined stone";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIRST, SECOND, VEINS, TURBULENCE, Noise.OCTAVES);
    }

    @Override
    public String defaultMapping() {
        return "solid";
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        Scalar straight = at.point().dot(Vec3.of(0.8, 0.48, 0.36)).mul(map.get(VEINS));
        Scalar wave = straight.add(Noise.fractal(map, at.point().mul(3)).mul(map.get(TURBULENCE)))
                .fract()
                .mul(2)
                .sub(1)
                .abs();
        Scalar periods = Patterns.footprint(at.point())
                .mul(map.get(VEINS).add(map.get(TURBULENCE).mul(3)));
        return Patterns.blend(
                map.get(FIRST),
                map.get(SECOND),
                Scalar.of(1.0 / (THINNESS + 1)).mix(wave.pow(THINNESS), Patterns.visibility(periods.mul(2))));
    }
}
