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

/** A chequerboard with two squares each way in a unit, or cubes under a solid mapping. It is box-filtered exactly. */
public final class Checker implements TextureSource {
    private static final Parameter<Vec3> FIRST = Patterns.first(Color.BLACK);
    private static final Parameter<Vec3> SECOND = Patterns.second(Color.WHITE);

    @Override
    public String name() {
        return "checker";
    }

    @Override
    public String description() {
        return "A chequerboard";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIRST, SECOND);
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        // A face that lies on the boundary between two cubes, as w = 0 does, must belong to one of them.
        Vec3 point = at.point().add(Vec3.of(0, 0, 0.25));
        Scalar sign = point.map(x -> Patterns.pulses(x, Scalar.of(0.5), Patterns.spread(x))
                        .mul(2)
                        .sub(1))
                .reduce(Scalar::mul);
        return Patterns.blend(map.get(FIRST), map.get(SECOND), sign.oneMinus().mul(0.5));
    }
}
