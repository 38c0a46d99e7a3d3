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

/** A point light times cos^exponent of the angle from its axis, and dark beyond a half-angle, as in classic OpenGL. */
public final class SpotLight implements PunctualLight {
    private static final Parameter<Vec3> DIRECTION =
            Parameter.direction("direction", new Vector3(0, -1, 0), "The axis of the cone");
    private static final Parameter<Scalar> ANGLE =
            Parameter.number("angle", 45, "Half-angle of the cone, in degrees").between(0, 90);
    private static final Parameter<Scalar> INNER_ANGLE = Parameter.number(
                    "innerAngle", 0, "If set, the light fades smoothly from this half-angle to the edge, in degrees")
            .between(0, 90);
    private static final Parameter<Scalar> EXPONENT = Parameter.number(
                    "exponent", 0, "Higher values gather the light on the axis")
            .atLeast(0);

    @Override
    public String name() {
        return "spot";
    }

    @Override
    public String description() {
        return "A cone of light from a point";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                PointLight.POSITION,
                DIRECTION,
                ANGLE,
                INNER_ANGLE,
                EXPONENT,
                PointLight.ATTENUATION,
                PointLight.RANGE,
                Profile.IES,
                Profile.ROTATION);
    }

    @Override
    public Optional<ShadowOrigin> shadowOrigin(Arguments light) {
        return Optional.of(ShadowOrigin.cone(light.get(PointLight.POSITION), light.get(DIRECTION), light.get(ANGLE)));
    }

    @Override
    public Optional<Vec4> reach(Arguments light) {
        return PointLight.withinRange(light);
    }

    @Override
    public Incident incident(Arguments light, Vec3 position) {
        Incident incident = PointLight.fromPoint(light, position);
        Scalar cosine = incident.direction().dot(light.get(DIRECTION)).negate();
        Scalar edge = light.get(ANGLE).toRadians().cos();
        Scalar cone = cosine.atLeast(edge).select(1, 0);
        if (light.has(INNER_ANGLE)) {
            // The falloff that glTF's KHR_lights_punctual recommends.
            Scalar width = light.get(INNER_ANGLE).toRadians().cos().sub(edge).max(1e-6);
            cone = cosine.sub(edge).div(width).saturate().square();
        }
        Scalar luminaire =
                Profile.fromIes(light, DIRECTION, incident.direction().negate());
        return incident.times(cone.mul(cosine.min(1).pow(light.get(EXPONENT))).mul(luminaire));
    }
}
