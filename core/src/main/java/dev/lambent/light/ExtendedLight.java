package dev.lambent.light;

import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import org.apiguardian.api.API;

/**
 * A light that covers some of a point's sky, such as a panel or an environment. A ray tracer can shadow it exactly,
 * show it in reflections and let it bounce. Of a plain {@link LightSource} it only adds what {@link #illuminate} gives.
 */
@API(status = API.Status.STABLE)
public interface ExtendedLight extends LightSource {
    /** Returns a unit direction from a position toward the light, for two numbers from 0 to 1. */
    Vec3 sample(Arguments light, Vec3 position, Vec2 random);

    /** Returns what a ray from a position meets of the light, along a unit direction. */
    Arrival along(Arguments light, Vec3 position, Vec3 direction);
}
