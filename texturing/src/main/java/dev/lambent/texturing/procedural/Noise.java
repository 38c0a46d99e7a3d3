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

/** Fractal gradient noise in three dimensions, with four cells to a unit: clouds, stains, rough stone. */
public final class Noise implements TextureSource {
    static final Parameter<Scalar> OCTAVES =
            Parameter.number("octaves", 4, "Layers of ever finer detail").between(1, GradientNoise.MOST_OCTAVES);
    private static final Parameter<Vec3> FIRST = Patterns.first(Color.BLACK);
    private static final Parameter<Vec3> SECOND = Patterns.second(Color.WHITE);

    @Override
    public String name() {
        return "noise";
    }

    @Override
    public String description() {
        return "Fractal noise";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIRST, SECOND, OCTAVES);
    }

    @Override
    public String defaultMapping() {
        return "solid";
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        return Patterns.blend(
                map.get(FIRST),
                map.get(SECOND),
                fractal(map, at.point().mul(4)).mul(0.5).add(0.5));
    }

    static Scalar fractal(Arguments map, Vec3 point) {
        return GradientNoise.fractal(point, map.get(OCTAVES), Patterns.footprint(point));
    }
}
