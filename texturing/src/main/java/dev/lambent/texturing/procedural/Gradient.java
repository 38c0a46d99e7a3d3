package dev.lambent.texturing.procedural;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A 1D texture: a ramp through evenly spaced colours from u = 0 to u = 1, which go on beyond its ends. */
public final class Gradient implements TextureSource {
    private static final Parameter<List<Double>> COLORS = Parameter.table(
                    "colors", "Linear colours, three numbers each; by default black and white")
            .atLeast(0);

    @Override
    public String name() {
        return "gradient";
    }

    @Override
    public String description() {
        return "A ramp of colours along u";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COLORS);
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        List<Double> numbers = map.get(COLORS).isEmpty() ? List.of(0.0, 0.0, 0.0, 1.0, 1.0, 1.0) : map.get(COLORS);
        if (numbers.size() % 3 != 0) {
            throw map.origin(COLORS).error("colors must be a list of colours like [[1, 0, 0], [0, 0, 1]]");
        }
        float[] values = new float[numbers.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers.get(i).floatValue();
        }
        UnaryOperator<Scalar> table = map.resources().table(values);
        Scalar place = at.point().x().saturate().mul(map.resources().uniform(values.length / 3.0 - 1));
        Function<Scalar, Vec3> color =
                index -> Vec3.generate(channel -> table.apply(index.mul(3).add(channel)));
        return Patterns.blend(
                color.apply(place.floor()), color.apply(place.floor().add(1)), place.fract());
    }
}
