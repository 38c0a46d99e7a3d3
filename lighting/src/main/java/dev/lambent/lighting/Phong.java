package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.PowerLobe;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/** Phong (1975): Lambert plus a highlight ks (R·V)^n around the mirror direction. It conserves no energy. */
public final class Phong implements ReflectionModel {
    static final Parameter<Vec3> SPECULAR = Parameter.color("specular", 0.2, "Colour of the highlight");
    static final Parameter<Scalar> SHININESS = Parameter.number(
                    "shininess", 32, "Higher values make the highlight smaller")
            .as(Gloss.EXPONENT)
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
        return Lambert.diffuse(surface, at).add(specular(surface, at));
    }

    @Override
    public Vec3 specular(Surface surface, Directions at) {
        return highlight(surface, at.rDotV());
    }

    @Override
    public Optional<Lobe> lobe(Surface surface) {
        Scalar n = surface.get(SHININESS);
        Vec3 normal = surface.point().normal();
        // With an exponent of 0 the highlight is the same in all directions, even behind the mirror direction.
        Vec3 axis = n.greaterThan(0).select(surface.point().view().mirrorAbout(normal), normal);
        return Optional.of(Lambert.lobeWith(
                surface, new PowerLobe(axis, n), surface.get(SPECULAR).mul(2).div(n.add(1))));
    }

    /** Returns 1 - (N·V)². */
    static Scalar sineSquared(Surface surface) {
        return surface.point()
                .normal()
                .dot(surface.point().view())
                .square()
                .oneMinus()
                .max(0);
    }

    static Vec3 highlight(Surface surface, Scalar cosine) {
        return surface.get(SPECULAR).mul(1 / Math.PI).mul(cosine.min(1).pow(surface.get(SHININESS)));
    }
}
