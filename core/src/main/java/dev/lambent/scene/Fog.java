package dev.lambent.scene;

import org.apiguardian.api.API;

/** A fog model with its parameters. */
@API(status = API.Status.STABLE)
public final class Fog extends Configured<Fog> {
    private Fog(String type, Values values) {
        super(type, values);
    }

    /** Returns fog of a type, such as {@code linear}, with every parameter at its default. */
    public static Fog of(String type) {
        return new Fog(type, Values.NONE);
    }

    @Override
    public Fog withValues(Values replacement) {
        return new Fog(type(), replacement);
    }
}
