package dev.lambent.assembly;

import dev.lambent.backend.AimedLight;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Arrival;
import dev.lambent.light.ExtendedLight;
import dev.lambent.light.Incident;
import dev.lambent.light.LightSource;
import dev.lambent.light.PunctualLight;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import java.util.Optional;

/** A punctual or extended light with its values. */
record BoundLight(LightSource source, Arguments arguments) implements AimedLight {
    static boolean canAim(LightSource source) {
        return source instanceof PunctualLight || source instanceof ExtendedLight;
    }

    @Override
    public boolean isPunctual() {
        return !(source instanceof ExtendedLight);
    }

    @Override
    public Vec3 sample(Vec3 position, Vec2 random) {
        return Guard.call(
                source,
                () -> source instanceof ExtendedLight extended
                        ? extended.sample(arguments, position, random)
                        : incident(position).direction());
    }

    @Override
    public Arrival along(Vec3 position, Vec3 direction) {
        Arrival white = Guard.call(
                source,
                () -> source instanceof ExtendedLight extended
                        ? extended.along(arguments, position, direction)
                        : Arrival.of(incident(position).strength().mul(Math.PI), distance(position), Scalar.ZERO));
        Vec3 color = arguments.get(CommonParameters.COLOR).mul(arguments.get(CommonParameters.INTENSITY));
        return Arrival.of(white.radiance().mul(color), white.distance(), white.density());
    }

    private Incident incident(Vec3 position) {
        return ((PunctualLight) source).incident(arguments, position);
    }

    /** Nothing can come between a surface and a light that does not say where it is. */
    private Scalar distance(Vec3 position) {
        Optional<ShadowOrigin> origin = source.shadowOrigin(arguments);
        if (origin.isEmpty() && arguments.get(CommonParameters.SHADOWS)) {
            throw cannotCastShadows(source, arguments);
        }
        return origin.map(from -> from.isParallel()
                        ? Arrival.FAR
                        : from.position().sub(position).length())
                .orElse(Scalar.ZERO);
    }

    static LambentException cannotCastShadows(LightSource source, Arguments light) {
        return light.origin(CommonParameters.SHADOWS)
                .error("a light of type " + source.name() + " cannot cast shadows");
    }
}
