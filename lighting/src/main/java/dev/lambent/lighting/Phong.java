package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/** Phong (1975): Lambert plus a highlight ks (R·V)^n around the mirror direction. It conserves no energy. */
public final class Phong implements ReflectionModel {
    static final Parameter<Vec3> SPECULAR = Parameter.color("specular", 0.2, "Colour of the highlight");
    static final Parameter<Scalar> SHININESS = Parameter.number(
                    "shininess", 32, "Higher values make the highlight smaller")
            .between(0, 100_000);

    @Override
    public String name() {
        return "phong";
    }

    @Override
    public String description() {
        return "Matte with a round highlight";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, SPECULAR, SHININESS);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return Lambert.diffuse(surface, at).add(highlight(surface, at.rDotV()));
    }

    static Vec3 highlight(Surface surface, Scalar cosine) {
        return surface.get(SPECULAR).mul(1 / Math.PI).mul(cosine.min(1).pow(surface.get(SHININESS)));
    }
}
