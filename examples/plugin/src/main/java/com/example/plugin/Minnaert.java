package com.example.plugin;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/** Minnaert (1941): k below 1 brightens the limb, as on the Moon or velvet. */
public final class Minnaert implements ReflectionModel {
    private static final Parameter<Vec3> DIFFUSE = Parameter.color("diffuse", 0.8, "Colour of the surface");
    private static final Parameter<Scalar> K =
            Parameter.number("k", 0.7, "1 is Lambert").between(0, 2);

    @Override
    public String name() {
        return "minnaert";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DIFFUSE, K);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        // The floor keeps a negative power finite at the horizon.
        Scalar limb = at.nDotL().mul(at.nDotV()).max(1e-6).pow(surface.get(K).sub(1));
        return surface.get(DIFFUSE).mul(limb).mul(at.nDotL()).div(Math.PI);
    }
}
