package dev.lambent.shading.output;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

/** Shows a value from inside a reflection model, for its author. */
public final class WatchOutput implements Output {
    private static final Parameter<String> SHOW =
            Parameter.word("show", "nDotL", "The name that the model gives the value");
    private static final Parameter<Vec3> TO_LIGHT = Parameter.direction(
            "toLight", new Vector3(-1, 1, 1), "The direction toward the one light that the model sees");
    private static final Parameter<Scalar> GAIN = Parameter.number("gain", 1, "Factor on the value");
    private static final Parameter<Scalar> BIAS = Parameter.number("bias", 0, "Added after the gain");

    @Override
    public String name() {
        return "watch";
    }

    @Override
    public String description() {
        return "A named value from inside the reflection model";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHOW, TO_LIGHT, GAIN, BIAS);
    }

    @Override
    public Encoding encoding() {
        return Encoding.COLOR;
    }

    @Override
    public Vec3 value(Arguments output, VisibleSurface at) {
        return at.named(output.get(SHOW), output.get(TO_LIGHT))
                .mul(output.get(GAIN))
                .add(output.get(BIAS))
                .map(value -> value.lessThan(0).select(Scalar.ZERO, value));
    }
}
