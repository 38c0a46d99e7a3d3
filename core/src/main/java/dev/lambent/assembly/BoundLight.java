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
import dev.lambent.plugin.Parameter;
import java.util.Optional;

/** A punctual or extended light with its values. */
record BoundLight(LightSource source, Arguments arguments, Vec3 color) implements AimedLight {
    BoundLight(LightSource source, Arguments arguments) {
        this(source, arguments, colorOf(arguments, CommonParameters.LIGHT_DIFFUSE));
    }

    /** Returns the colour that a light gives one term. */
    static Vec3 colorOf(Arguments light, Parameter<Vec3> term) {
        return light.get(light.has(term) ? term : CommonParameters.COLOR);
    }

    @Override
    public Optional<AimedLight> specularExcess() {
        return arguments.has(CommonParameters.LIGHT_DIFFUSE) || arguments.has(CommonParameters.LIGHT_SPECULAR)
                ? Optional.of(new BoundLight(
                        source,
                        arguments,
                        colorOf(arguments, CommonParameters.LIGHT_SPECULAR).sub(color)))
                : Optional.empty();
    }

    static boolean canAim(LightSource source, Arguments light) {
        return source instanceof PunctualLight || source instanceof ExtendedLight || isOccludedAmbient(source, light);
    }

    /** Ambient light can be hidden only if it has directions, so with shadows it becomes a sky. */
    static boolean isOccludedAmbient(LightSource source, Arguments light) {
        return !(source instanceof ExtendedLight)
                && DistantLight.Kind.ofShadows(source, light) == DistantLight.Kind.SKY;
    }

    @Override
    public boolean isPunctual() {
        return !(source instanceof ExtendedLight) && !isOccludedAmbient(source, arguments);
    }

    @Override
    public Optional<ShadowOrigin> origin() {
        return Guard.call(source, () -> source.shadowOrigin(arguments));
    }

    @Override
    public Vec3 sample(Vec3 position, Vec2 random) {
        if (isOccludedAmbient(source, arguments)) {
            return inCone(Vec3.of(0, 1, 0), Scalar.of(-1), random);
        }
        return Guard.call(
                source,
                () -> source instanceof ExtendedLight extended
                        ? extended.sample(arguments, position, random)
                        : towardDisc(incident(position).direction(), random));
    }

    private Vec3 towardDisc(Vec3 middle, Vec2 random) {
        return DistantLight.Kind.of(source, arguments) == DistantLight.Kind.LAMP
                ? inCone(
                        middle,
                        source.shadowOrigin(arguments)
                                .orElseThrow()
                                .halfAngle()
                                .toRadians()
                                .cos(),
                        random)
                : middle;
    }

    /** Every direction whose cosine with a unit axis is above a least one is equally likely. */
    private static Vec3 inCone(Vec3 axis, Scalar leastCosine, Vec2 random) {
        Scalar cosine = Scalar.ONE.mix(leastCosine, random.x());
        Scalar azimuth = random.y().mul(2 * Math.PI);
        Vec3 tangent = axis.perpendicular();
        return tangent.mul(azimuth.cos())
                .add(axis.cross(tangent).mul(azimuth.sin()))
                .mul(cosine.square().oneMinus().max(0).sqrt())
                .add(axis.mul(cosine));
    }

    @Override
    public Arrival along(Vec3 position, Vec3 direction) {
        Arrival white = Guard.call(
                source,
                () -> source instanceof ExtendedLight extended
                        ? extended.along(arguments, position, direction)
                        : isOccludedAmbient(source, arguments)
                                ? Arrival.of(
                                        source.illuminate(arguments, new LightMeter(direction)),
                                        Arrival.FAR,
                                        Scalar.of(0.25 / Math.PI))
                                : Arrival.of(
                                        incident(position).strength().mul(Math.PI), distance(position), Scalar.ZERO));
        Vec3 scale = color.mul(arguments.get(CommonParameters.INTENSITY));
        return Arrival.of(white.radiance().mul(scale), white.distance(), white.density());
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
