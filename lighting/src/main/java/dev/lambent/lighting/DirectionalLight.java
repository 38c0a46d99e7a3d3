package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Incident;
import dev.lambent.light.PunctualLight;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;
import java.util.Optional;

/** Parallel light that does not fall off, as from the sun. */
public final class DirectionalLight implements PunctualLight {
    private static final Parameter<Vec3> DIRECTION =
            Parameter.direction("direction", new Vector3(0, -1, 0), "The way the light travels");
    private static final Parameter<Scalar> SPREAD = Parameter.number(
                    "spread", 0, "Angular radius of the source in degrees, which softens its shadows")
            .between(0, 30);

    @Override
    public String name() {
        return "directional";
    }

    @Override
    public String description() {
        return "Parallel light, as from the sun";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DIRECTION, SPREAD);
    }

    @Override
    public Optional<ShadowOrigin> shadowOrigin(Arguments light) {
        return Optional.of(ShadowOrigin.parallel(light.get(DIRECTION), light.get(SPREAD)));
    }

    @Override
    public Incident incident(Arguments light, Vec3 position) {
        return Incident.from(light.get(DIRECTION).negate(), Scalar.ONE);
    }
}
