package dev.lambent.light;

import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import java.util.Optional;
import org.apiguardian.api.API;

/** A kind of light. One that arrives from a single direction is simpler to write as a {@link PunctualLight}. */
@API(status = API.Status.STABLE)
public interface LightSource extends Plugin {
    /** The kind of these plugins. */
    Kind<LightSource> KIND = Kind.of("light", LightSource.class).withCommonParameters(CommonParameters.ofLight());

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the radiance that a receiver sends to the eye, for a white light of intensity 1. */
    Vec3 illuminate(Arguments light, Receiver receiver);

    /**
     * Returns whether the light comes from all around, from beyond every object. With {@code shadows: true}, a point then
     * gets the part of it that no object hides.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default boolean surrounds() {
        return false;
    }

    /**
     * Returns the centre and the radius of a sphere outside which it gives no light, if there is one. Of many such lights, a
     * pixel evaluates only those nearby.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Optional<Vec4> reach(Arguments light) {
        return Optional.empty();
    }

    /** Returns where the light's shadows come from. Without it, {@code shadows: true} is an error unless it {@link #surrounds}. */
    default Optional<ShadowOrigin> shadowOrigin(Arguments light) {
        return Optional.empty();
    }

    /** Returns the radiance seen along a unit direction from the eye, if the light can be the background. */
    default Optional<Vec3> background(Arguments light, Vec3 direction) {
        return Optional.empty();
    }
}
