package dev.lambent.shading;

import dev.lambent.display.FogModel;
import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

/** Fog of even density: a surface keeps exp(-density x distance) of its colour, or exp(-(density x distance)²). */
public final class ExponentialFog implements FogModel {
    private static final Parameter<Scalar> DENSITY =
            Parameter.number("density", 0.1, "Extinction per unit of distance").atLeast(0);
    private static final Parameter<Boolean> SQUARED =
            Parameter.flag("squared", false, "Squares the exponent, which keeps near things clearer");

    @Override
    public String name() {
        return "exponential";
    }

    @Override
    public String description() {
        return "Even density, as in real haze";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DENSITY, SQUARED);
    }

    @Override
    public Scalar amount(Arguments fog, Scalar distance) {
        Scalar thickness = fog.get(DENSITY).mul(distance);
        return (fog.get(SQUARED) ? thickness.square() : thickness)
                .min(100)
                .negate()
                .exp()
                .oneMinus();
    }
}
