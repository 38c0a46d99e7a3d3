package dev.lambent.texturing.procedural;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.math.Color;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.List;

/** Growth rings around a trunk along u, bent by noise, with fine fibres (Peachey 1985). */
public final class Wood implements TextureSource {
    private static final Parameter<Vec3> FIRST = Patterns.first(new Color(0.56, 0.33, 0.15));
    private static final Parameter<Vec3> SECOND = Patterns.second(new Color(0.2, 0.085, 0.03));
    private static final Parameter<Scalar> RINGS =
            Parameter.number("rings", 14, "Rings in a unit").atLeast(0);
    private static final Parameter<Scalar> TURBULENCE =
            Parameter.number("turbulence", 1, "How far noise bends the rings").atLeast(0);

    /** The mean of a ring's profile, 27/4 t² (1 - t) squared. */
    private static final double MEAN_RING = 27.0 * 27 / 16 / 105;

    @Override
    public String name() {
        return "wood";
    }

    @Override
    public String description() {
        return "Growth rings";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIRST, SECOND, RINGS, TURBULENCE, Noise.OCTAVES);
    }

    @Override
    public String defaultMapping() {
        return "solid";
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        Vec3 point = at.point();
        Scalar rings = Vec2.of(point.y(), point.z()).add(-0.4).length().mul(map.get(RINGS));
        Scalar t = rings.add(Noise.fractal(map, point.mul(Vec3.of(0.8, 3, 3))).mul(map.get(TURBULENCE)))
                .fract();
        Scalar ring = Scalar.of(MEAN_RING)
                .mix(
                        t.square().mul(t.oneMinus()).mul(27.0 / 4).square(),
                        Patterns.visibility(Patterns.spread(rings).mul(1.5)));
        Vec3 fibres = point.mul(Vec3.of(4, 110, 110));
        Scalar grain = GradientNoise.at(fibres).mul(Patterns.visibility(Patterns.footprint(fibres)));
        return Patterns.blend(
                map.get(FIRST),
                map.get(SECOND),
                ring.mul(0.7).add(grain.mul(0.2)).add(0.12));
    }
}
