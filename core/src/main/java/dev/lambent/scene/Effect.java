package dev.lambent.scene;

import org.apiguardian.api.API;

/** An effect on the picture, with its parameters. */
@API(status = API.Status.STABLE)
public final class Effect extends Configured<Effect> {
    private Effect(String type, Values values) {
        super(type, values);
    }

    /** Returns an effect of a type, such as {@code bloom}, with every parameter at its default. */
    public static Effect of(String type) {
        return new Effect(type, Values.NONE);
    }

    @Override
    public Effect withValues(Values replacement) {
        return new Effect(type(), replacement);
    }
}
