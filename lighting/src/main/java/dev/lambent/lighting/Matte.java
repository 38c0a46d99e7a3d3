package dev.lambent.lighting;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/** A preset: {@link Lambert}, with its colour named as in the other presets. */
public final class Matte implements ReflectionModel {
    static final Parameter<Vec3> COLOR = Parameter.color("color", 0.8, "Colour of the surface");

    @Override
    public String name() {
        return "matte";
    }

    @Override
    public String description() {
        return "Preset: a colour with no highlight";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COLOR);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return surface.get(COLOR).mul(at.nDotL().div(Math.PI));
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Surface surface, Environment environment) {
        return Optional.of(
                surface.get(COLOR).mul(environment.diffuse(surface.point().normal())));
    }

    @Override
    public boolean isPhysical() {
        return true;
    }

    @Override
    public Optional<Lobe> lobe(Surface surface) {
        return Optional.of(Lobe.cosine(surface.point().normal()));
    }
}
