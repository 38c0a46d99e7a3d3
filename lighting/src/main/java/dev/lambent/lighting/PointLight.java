package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.Incident;
import dev.lambent.light.PunctualLight;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;
import java.util.Optional;

/** Light from a point, falling off as 1 / (a + b d + c d²) with the distance d. */
public final class PointLight implements PunctualLight {
    static final Parameter<Vec3> POSITION = Parameter.point("position", Vector3.ZERO, "Where the light is");
    static final Parameter<Vec3> ATTENUATION = Parameter.vector(
                    "attenuation", new Vector3(0, 0, 1), "a, b and c of the falloff 1 / (a + b d + c d^2)")
            .atLeast(0);

    static final Parameter<Scalar> RANGE = Parameter.number(
                    "range", 1, "If set, the light fades to nothing at this distance")
            .atLeast(0);

    /** Keeps the falloff finite at the light itself. */
    private static final double LEAST_DIVISOR = 1e-18;

    @Override
    public String name() {
        return "point";
    }

    @Override
    public String description() {
        return "Light from a point, as from a bare bulb";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                POSITION,
                ATTENUATION,
                RANGE,
                Profile.DIRECTION,
                Profile.TABLE,
                Profile.FILE,
                Profile.IES,
                Profile.ROTATION);
    }

    @Override
    public Optional<ShadowOrigin> shadowOrigin(Arguments light) {
        return Optional.of(ShadowOrigin.point(light.get(POSITION)));
    }

    @Override
    public Incident incident(Arguments light, Vec3 position) {
        Incident incident = fromPoint(light, position);
        return incident.times(Profile.toward(light, incident.direction().negate()));
    }

    @Override
    public Optional<Vec4> reach(Arguments light) {
        return withinRange(light);
    }

    static Optional<Vec4> withinRange(Arguments light) {
        return light.has(RANGE) ? Optional.of(Vec4.of(light.get(POSITION), light.get(RANGE))) : Optional.empty();
    }

    static Incident fromPoint(Arguments light, Vec3 position) {
        Vec3 offset = light.get(POSITION).sub(position);
        Scalar divisor = light.get(ATTENUATION).dot(Vec3.of(Scalar.ONE, offset.length(), offset.lengthSquared()));
        // The window that glTF's KHR_lights_punctual recommends.
        Scalar window = light.has(RANGE)
                ? offset.length().div(light.get(RANGE).max(1e-18)).min(1).pow(4).oneMinus()
                : Scalar.ONE;
        // The inverse square shares its root and its division with the direction.
        Scalar inverseDistance =
                offset.lengthSquared().add(LEAST_DIVISOR).sqrt().reciprocal();
        Scalar falloff = light.has(ATTENUATION) ? divisor.max(LEAST_DIVISOR).reciprocal() : inverseDistance.square();
        return Incident.from(offset.mul(inverseDistance), window.mul(falloff));
    }
}
