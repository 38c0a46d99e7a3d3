package com.example.pipeline;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

public final class Height implements Output {
    private static final Parameter<Scalar> TOP =
            Parameter.number("top", 1, "The height that is white").atLeast(1e-6);

    @Override
    public String name() {
        return "height";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TOP);
    }

    @Override
    public Encoding encoding() {
        return Encoding.UNIT;
    }

    @Override
    public Vec3 value(Arguments output, VisibleSurface at) {
        return Vec3.all(at.position().y().div(output.get(TOP)).saturate());
    }
}
