package dev.lambent.scene;

import org.apiguardian.api.API;

/** A mesh that a plugin makes, with its parameters. {@code Renderer.mesh} makes it. */
@API(status = API.Status.STABLE)
public final class Shape extends Configured<Shape> {
    private Shape(String type, Values values) {
        super(type, values);
    }

    /** Returns a shape of a type, such as {@code torus}, with every parameter at its default. */
    public static Shape of(String type) {
        return new Shape(type, Values.NONE);
    }

    @Override
    public Shape withValues(Values replacement) {
        return new Shape(type(), replacement);
    }
}
