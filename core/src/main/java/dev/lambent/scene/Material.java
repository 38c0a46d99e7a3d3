package dev.lambent.scene;

import org.apiguardian.api.API;

/**
 * A reflection model with its parameters. Besides the model's own, every material takes the common ones, such as {@code
 * shading}, {@code emission} and {@code opacity}, and {@code xMap} for any number or colour {@code x}.
 */
@API(status = API.Status.STABLE)
public final class Material extends Configured<Material> {
    /** For objects that name none: light grey plastic, seen from both sides. */
    public static final Material DEFAULT =
            of("blinn-phong").with("diffuse", 0.7).with("specular", 0.15).with("doubleSided", true);

    private Material(String model, Values values) {
        super(model, values);
    }

    /** Returns a material with every parameter of a model at its default. */
    public static Material of(String model) {
        return new Material(model, Values.NONE);
    }

    @Override
    public Material withValues(Values replacement) {
        return new Material(type(), replacement);
    }
}
