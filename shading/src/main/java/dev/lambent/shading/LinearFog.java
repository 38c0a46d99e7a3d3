package dev.lambent.shading;

import dev.lambent.display.FogModel;
import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

/** Fog that grows evenly from nothing at {@code start} to all at {@code end}. */
public final class LinearFog implements FogModel {
    private static final Parameter<Scalar> START =
            Parameter.number("start", 0, "Distance at which fog begins").atLeast(0);
    private static final Parameter<Scalar> END = Parameter.number("end", 1, "Distance at which nothing else shows")
            .atLeast(0)
            .required();

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String description() {
        return "Grows evenly between two distances";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(START, END);
    }

    @Override
    public Scalar amount(Arguments fog, Scalar distance) {
        Scalar span = fog.get(END).sub(fog.get(START)).max(1e-18);
        return distance.sub(fog.get(START)).mul(span.reciprocal()).saturate();
    }
}
