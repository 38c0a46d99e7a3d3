package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.Optional;

/** A model that only says how its parameters make a {@link MetallicRoughness} material. */
abstract class MetallicRoughnessModel implements ReflectionModel {
    static final Parameter<Scalar> ROUGHNESS = Parameter.number("roughness", 0.5, "0 is polished and 1 is dull")
            .as(Gloss.ROUGHNESS)
            .between(0, 1);

    abstract Layers material(Surface surface);

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        Layers material = material(surface);
        return material.diffuse(at).add(material.specular(at));
    }

    @Override
    public Vec3 specular(Surface surface, Directions at) {
        return material(surface).specular(at);
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Surface surface, Environment environment) {
        return Optional.of(material(surface).reflect(surface, environment));
    }

    @Override
    public Optional<Vec3> directionalAlbedo(Surface surface) {
        return Optional.of(material(surface).albedo(surface));
    }

    @Override
    public Vec3 emit(Surface surface) {
        return ReflectionModel.super.emit(surface).mul(material(surface).emissionShare(surface));
    }

    @Override
    public boolean isReciprocal() {
        return true;
    }

    @Override
    public Optional<Lobe> lobe(Surface surface) {
        return Optional.of(material(surface).lobe(surface).lobe());
    }

    @Override
    public Vec3 multipleScattering(Surface surface) {
        return material(surface).multipleScattering(surface);
    }
}
