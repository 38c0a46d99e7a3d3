package dev.lambent.light;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import org.apiguardian.api.API;

/** Light that arrives at a point from one direction. */
@API(status = API.Status.STABLE)
public final class Incident {
    private final Vec3 direction;
    private final Vec3 strength;

    private Incident(Vec3 direction, Vec3 strength) {
        this.direction = direction;
        this.strength = strength;
    }

    /**
     * Returns white light.
     *
     * @param direction the unit vector toward the light
     * @param strength 1 makes a white Lambert surface that faces the light exactly 1
     */
    public static Incident from(Vec3 direction, Scalar strength) {
        return new Incident(direction, Vec3.all(strength));
    }

    /** Returns this light dimmed. */
    public Incident times(Scalar factor) {
        return times(Vec3.all(factor));
    }

    /** Returns this light tinted. */
    public Incident times(Vec3 color) {
        return new Incident(direction, strength.mul(color));
    }

    /** Returns the unit vector toward the light. */
    public Vec3 direction() {
        return direction;
    }

    /** Returns the irradiance on a surface that faces the light, divided by pi. */
    public Vec3 strength() {
        return strength;
    }
}
