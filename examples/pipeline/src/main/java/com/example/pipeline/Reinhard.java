package com.example.pipeline;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

public final class Reinhard implements ToneMapper {
    private static final Parameter<Scalar> WHITE =
            Parameter.number("white", 4, "The light that is shown as white").between(0.1, 1000);

    @Override
    public String name() {
        return "reinhard";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WHITE);
    }

    @Override
    public Vec3 map(Arguments mapper, Vec3 color) {
        return color.mul(color.div(mapper.get(WHITE).square()).add(1)).div(color.add(1));
    }
}
