package com.example.plugin;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Incident;
import dev.lambent.light.PunctualLight;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

/** A shaft of parallel light with a soft rim, like the sun through a round skylight. */
public final class BeamLight implements PunctualLight {
    private static final Parameter<Vec3> THROUGH = Parameter.point("through", Vector3.ZERO, "A point on the axis");
    private static final Parameter<Vec3> DIRECTION =
            Parameter.direction("direction", new Vector3(0, -1, 0), "The way the light travels");
    private static final Parameter<Scalar> RADIUS =
            Parameter.number("radius", 1, "Half the width").atLeast(0.001);

    @Override
    public String name() {
        return "beam";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(THROUGH, DIRECTION, RADIUS);
    }

    @Override
    public Incident incident(Arguments light, Vec3 position) {
        Vec3 axis = light.get(DIRECTION);
        Scalar offAxis = position.sub(light.get(THROUGH)).cross(axis).length();
        Scalar shade = offAxis.div(light.get(RADIUS)).smoothstep(Scalar.of(0.9), Scalar.ONE);
        return Incident.from(axis.negate(), shade.oneMinus());
    }
}
