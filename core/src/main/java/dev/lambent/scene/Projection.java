package dev.lambent.scene;

import org.apiguardian.api.API;

/** The plugin that gives a {@link Camera} its rays, with its parameters. */
@API(status = API.Status.STABLE)
public final class Projection extends Configured<Projection> {
    private Projection(String type, Values values) {
        super(type, values);
    }

    /** Returns a projection of a type, such as {@code fisheye}, with every parameter at its default. */
    public static Projection of(String type) {
        return new Projection(type, Values.NONE);
    }

    @Override
    public Projection withValues(Values replacement) {
        return new Projection(type(), replacement);
    }
}
