package dev.lambent.backend;

import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Arrival;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.plugin.Arguments;
import java.util.Optional;
import org.apiguardian.api.API;

/** A light toward which rays can be aimed, with its colour and intensity applied. Lambent implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface AimedLight {
    /** Returns the light's values. */
    Arguments arguments();

    /**
     * Returns a light like this one whose colour is what highlights get beyond this one's, if that can differ from 0. It may
     * be negative. A light's own colour is that of its diffuse term.
     */
    Optional<AimedLight> specularExcess();

    /** Returns whether it reaches each position from one direction only, so that no ray meets it by chance. */
    boolean isPunctual();

    /** Returns where it is, if it says. */
    Optional<ShadowOrigin> origin();

    /** Returns a unit direction from a position toward it, for two numbers from 0 to 1. */
    Vec3 sample(Vec3 position, Vec2 random);

    /** Returns what a ray meets of it. For a punctual light that is its irradiance, with a density of 0. */
    Arrival along(Vec3 position, Vec3 direction);
}
