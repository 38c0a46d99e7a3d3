package dev.lambent.lighting;

import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/** Lambert (1760): a matte surface that looks equally bright from every side. The BRDF is kd / pi. */
public final class Lambert implements ReflectionModel {
    static final Parameter<Vec3> DIFFUSE = Parameter.color("diffuse", 0.8, "Colour of the surface");

    @Override
    public String name() {
        return "lambert";
    }

    @Override
    public String description() {
        return "Matte, like paper";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DIFFUSE);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return diffuse(surface, at);
    }

    @Override
    public boolean isPhysical() {
        return true;
    }

    static Vec3 diffuse(Surface surface, Directions at) {
        return surface.get(DIFFUSE).mul(1 / Math.PI).mul(at.nDotL());
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Surface surface, Environment environment) {
        return Optional.of(diffuse(surface, environment));
    }

    static Vec3 diffuse(Surface surface, Environment environment) {
        return surface.get(DIFFUSE).mul(environment.diffuse(surface.point().normal()));
    }

    @Override
    public Optional<Lobe> lobe(Surface surface) {
        return Optional.of(Lobe.cosine(surface.point().normal()));
    }

    /** Returns the lobe of Lambert's term plus a highlight of some albedo. */
    static Lobe lobeWith(Surface surface, Lobe highlight, Vec3 albedo) {
        return WeightedLobe.matte(surface.point(), surface.get(DIFFUSE))
                .plus(WeightedLobe.of(highlight, albedo))
                .lobe();
    }
}
