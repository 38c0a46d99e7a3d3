package dev.lambent.light;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import org.apiguardian.api.API;

/** A light that reaches each point from one direction. */
@API(status = API.Status.STABLE)
public interface PunctualLight extends LightSource {
    /** Returns the light that arrives at a position. */
    Incident incident(Arguments light, Vec3 position);

    @Override
    default Vec3 illuminate(Arguments light, Receiver receiver) {
        Incident incident = incident(light, receiver.point().position());
        return receiver.reflect(incident.direction()).mul(incident.strength().mul(Math.PI));
    }
}
