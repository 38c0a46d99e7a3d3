package dev.lambent.scene;

import org.apiguardian.api.API;

/** A light source with its parameters. Besides its own, every light takes {@code color} and {@code intensity}. */
@API(status = API.Status.STABLE)
public final class Light extends Configured<Light> {
    private Light(String type, Values values) {
        super(type, values);
    }

    /** Returns a light of a type, such as {@code point}, with every parameter at its default. */
    public static Light of(String type) {
        return new Light(type, Values.NONE);
    }

    @Override
    public Light withValues(Values replacement) {
        return new Light(type(), replacement);
    }
}
